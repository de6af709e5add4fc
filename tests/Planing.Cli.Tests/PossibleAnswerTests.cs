using System.Text.Json;
using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

/// <summary>Questions whose answer could easily be impossible, or say more than its row allows. The runs here are made up.</summary>
public sealed class PossibleAnswerTests : IDisposable
{
    private const double Pound = 4.448222;
    private const string DeepV = "boat --weight 5500lb --beam 2.21m --deadrise 24 --vcg 0.71m --lcg 2.85m";
    private const string Hull = "boat --beam 2.2m --deadrise 18 --vcg 0.6m";

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    /// <summary>An independent script gives about 590 and 1,570 lb. The pressure drag at 20 kn is 473 lb.</summary>
    [Fact]
    public void AnErrorAtTopSpeedIsCarriedToLowSpeedAsARatio()
    {
        var run = _temp.Write("run.csv", "Weight (lb),Speed (kn),Resistance (lb)\n5500,57.6,1563\n");
        var line = $"{DeepV} --allowance 0 --speed 20..57.6kn --steps 2 --format json --align";
        var (plain, sprayed) = (Succeed(line, run), Succeed(line, run, "--spray"));
        Near.Equal(590 * Pound, Answers(plain)[0].Number("resistance_n"), 0.01);
        Near.Equal(1570 * Pound, Answers(plain)[1].Number("resistance_n"), 0.01);
        Near.Equal(473 * Pound, Answers(sprayed)[0].Number("resistance_n"), 0.005);
        Assert.Contains("far from theory", sprayed.Error);
        Assert.DoesNotContain("far from theory", plain.Error + Succeed(line, run, "--spray", "--allow-far-off").Error);
    }

    [Fact]
    public void RunsThatMeasureOnlyTrimDrawNoAdviceAboutTheAllowance()
    {
        var line = $"{Hull} --weight 3t --lcg 2.8m --speed 35kn --align";
        Assert.DoesNotContain("--allowance", Succeed(line, _temp.Write("a.csv", "Weight (kg),Speed (kn),Trim (deg)\n3000,35,2.9\n")).Error);
        Assert.Matches("--trial.*--allowance 0", Succeed(line, _temp.Write("b.csv", "Weight (kg),Speed (kn),Resistance (N)\n3000,35,6000\n")).Error);
    }

    /// <summary>The wetted length is about three beams, so the Reynolds number is about 1.657 × 0.21 / 1e-6.</summary>
    [Fact]
    public void ATinyModelDrawsAWarningOfLaminarFlow()
    {
        const string line = "boat --weight 131kN --beam 2.8m --deadrise 20 --lcg 4.48m --vcg 0.8m --speed 30kn --align";
        var run = _temp.Write("run.csv", "Beam (mm),Weight (N),LCG (mm),Speed (m/s),Trim (deg),Resistance (N)\n70,2.045,112,1.657,7.29,0.3034\n");
        Assert.Matches("Reynolds number.* 0.35 million.*laminar", Succeed(line, run).Error);
        Assert.DoesNotContain("laminar", Succeed(line, _temp.Write("large.csv", "Beam (m),Weight (N),LCG (m),Speed (m/s),Resistance (N)\n0.7,2045,1.12,5.24,300\n")).Error);
    }

    [Fact]
    public void AnLcgIsChosenAndComparedOnlyWhereTheTheoryApplies()
    {
        var output = Succeed($"{Hull} --weight 3t --lcg 2..4m --loa 7.5m --speed 14kn").Output;
        Assert.Matches("least resistance is 3 m: .* less than at 2.333 m.*sides-wet", output);
        Assert.Contains("leaves out 2, 3.333, 3.667 and 4 m", output);

        var none = $"{Hull} --weight 3t --lcg 3.5..4m --loa 7.5m --speed 14kn";
        Assert.Contains("the theory applies to none", Succeed(none).Output);
        Assert.Equal(JsonValueKind.Null, Succeed($"{none} --format json").Json.GetProperty("best_lcg").ValueKind);
    }

    /// <summary>The limit is known up to √(W/ρV²b²) = 0.30, which this boat has at 22.3 kn. It is then 10.3°, and the run is 2° steeper than theory.</summary>
    [Fact]
    public void ASlowBoatIsCheckedForPorpoisingAtTheNearestSpeedWithAKnownLimit()
    {
        const string line = $"{Hull} --weight 6t --lcg 2.4..3m --speed 20kn";
        var steep = _temp.Write("run.csv", "Weight (kg),LCG (m),Speed (kn),Trim (deg)\n6000,2.5,20,12.5\n");
        Assert.Matches("trim at 22.3 kn, against the limit for 18° .* rules out none", Succeed(line).Output);
        Assert.Matches("trim at 22.3 kn, .* porpoising rules out 2.4, 2.5", Succeed(line, "--align", steep).Output);
    }

    [Fact]
    public void ThePowerToPlaneIsThatAtTheTopOfTheHump()
    {
        const string boat = "boat --weight 4t --beam 2.2m --deadrise 12 --lcg 1.5m --vcg 0.6m --efficiency 0.55";
        var greatest = Answers(Succeed($"{boat} --speed 10..18kn --steps 81 --format json")).Max(answer => answer.Number("shaft_power_w"));
        var needed = Succeed($"{boat} --power 146.5kW --format json").Json.GetProperty("top_speed").Number("power_to_plane_w");
        Near.Equal(greatest, needed, 5e-4);
        Assert.Contains("top of the hump", Succeed($"{boat} --power 146.5kW").Output);
        Assert.Contains("Top speed:", Succeed($"{boat} --power {needed + 1:F0}W").Output);
    }

    [Fact]
    public void AFastBoatsTopSpeedNamesItsDoubtsAndHasRoomAboveIt()
    {
        const string line = $"{DeepV} --power 500hp --efficiency 0.55";
        var top = Succeed($"{line} --format json").Json.GetProperty("speeds")[0];
        Assert.InRange(top.Number("speed_high") / top.Number("speed_m_s"), 1.05, 1.2);

        var output = Succeed(line).Output;
        var headline = output.Split('\n').Single(text => text.StartsWith("Top speed", StringComparison.Ordinal));
        Assert.NotEmpty(top.GetProperty("models")[0].GetProperty("flags").EnumerateArray());
        Assert.All(top.GetProperty("models")[0].GetProperty("flags").EnumerateArray(), flag => Assert.Contains($"({flag})", headline));
        Assert.Contains("Strakes, pads and steps", output);
    }

    [Fact]
    public void ThePageOpensWithTheAnswerAndItsPlot()
    {
        Succeed($"{Hull} --weight 3t --lcg 2.8m --speed 20..40kn --out", _temp["boat"]);
        var blocks = File.ReadAllText(_temp["boat/boat.md"]).Split("\n\n");
        Assert.Matches(@"^At 40\skn, .*effective power", blocks[1]);
        Assert.Contains("plots/boat-power.png", blocks[2]);
    }

    [Fact]
    public void AHeldOutErrorIsNotPrintedTwice()
    {
        const string line = "boat --weight 12.9t --beam 9ft --deadrise 20 --lcg 5.4m --vcg 0.8m --speed 30kn --align";
        const string runs = "Beam (m),Mass (kg),LCG (m),Speed (m/s),Trim (deg)\n0.2286,7.2,0.44,3,4\n0.2286,7.2,0.47,4,4\n";
        int HeldOutLines(string text) => Succeed(line, _temp.Write("runs.csv", text)).Output.Split('\n').Count(each => each.StartsWith("With each", StringComparison.Ordinal));

        Assert.Equal((1, 2), (HeldOutLines(runs), HeldOutLines($"{runs}0.2286,7.2,0.47,5,3.8\n")));
    }

    private static List<JsonElement> Answers(Outcome outcome) => [.. outcome.Json.GetProperty("speeds").EnumerateArray().Select(entry => entry.GetProperty("models")[0])];
}
