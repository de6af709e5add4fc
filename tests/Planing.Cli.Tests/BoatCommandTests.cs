using System.Text.Json;
using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

public sealed class BoatCommandTests : IDisposable
{
    public const string Runabout = "boat --weight 3t --beam 2.2m --deadrise 18 --lcg 2.8m --vcg 0.6m --loa 7.5m";

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    /// <summary>Savitsky's example, which an independent script balances at 2.242°, λ 3.439 and 8,790 lb.</summary>
    [Fact]
    public void SavitskysExampleIsAnsweredInItsOwnUnits()
    {
        const string line =
            "boat --weight 60000lb --beam 14ft --deadrise 10 --lcg 29ft --vcg 2ft --speed 67.5ft/s --thrust-angle 4 --tow-height -0.5ft --density 1.94slug/ft3 --viscosity 1e-5ft2/s";
        var savitsky = Succeed($"{line} --format json").Json.GetProperty("speeds")[0].Model("models", "savitsky");
        Near.Equal(2.242, savitsky.Number("trim_deg"), 1e-3);
        Near.Equal(3.439, savitsky.Number("lm_b"), 1e-3);
        Near.Equal(8790 * 4.448222, savitsky.Number("resistance_n"), 1e-3);
        Near.Equal(8790 * 4.448222 * 67.5 * 0.3048, savitsky.Number("power_w"), 1e-3);

        // 8,790 lb at 67.5 ft/s is 1,079 hp.
        Assert.Matches("Speed, ft/s .* Resistance, lb.*\n +67.5 .* 2.24 .* 879\\d .* 1079", Succeed(line).Output);
    }

    [Fact]
    public void ASpeedWithNoBalanceDoesNotLoseTheOthers()
    {
        var outcome = Succeed($"{Runabout} --speed 2..32kn --steps 3 --format json --out", _temp["boat"]);
        var speeds = outcome.Json.GetProperty("speeds").EnumerateArray().ToList();
        Assert.Equal(
            [("displacement", false), ("hump", true), ("planing", true)],
            speeds.Select(speed => (speed.Text("regime"), speed.GetProperty("models").GetArrayLength() > 0))
        );
        Assert.Contains("too slow to plane", outcome.Error);
        Assert.Equal(3, Directory.GetFiles(_temp["boat/plots"]).Length);
    }

    [Fact]
    public void TheDefaultsAreSaidAndSprayAddsDrag()
    {
        static double Resistance(string more) =>
            Succeed($"{Runabout} --speed 35kn --format json {more}").Json.GetProperty("speeds")[0].Model("models", "savitsky").Number("resistance_n");

        Assert.Matches("parallel to the keel, through the center(.|\n)*sea water at 15 °C.*0.0004", Succeed($"{Runabout} --speed 35kn").Output);
        Assert.True(Resistance("--spray") > Resistance("") && Resistance("") > Resistance("--allowance 0"));
    }

    [Fact]
    public void AVerdictAmongNamedTheoriesSaysSo()
    {
        Assert.Contains("Only the theories that you named", Succeed($"{Runabout} --speed 15kn --model savitsky").Output);
        Assert.DoesNotContain("that you named", Succeed($"{Runabout} --speed 15kn").Output);
    }

    /// <summary>The tanks' hulls ran at 3.8° and more. This boat runs at 3.5°, 2.1° and 1.7°.</summary>
    [Theory]
    [InlineData("30kn", true, false)]
    [InlineData("45kn", true, true)]
    [InlineData("53kn", false, false)]
    public void ATrimFarFromTheTanksIsFlaggedAndThenHasNoInterval(string speed, bool hasInterval, bool isFlagged)
    {
        var answer = Succeed($"{Runabout} --speed {speed} --format json").Json.GetProperty("speeds")[0].Model("models", "savitsky");
        Assert.Equal(
            (hasInterval, isFlagged),
            (answer.GetProperty("trim_low").ToString() != "", answer.GetProperty("flags").ToString().Contains("untested-trim"))
        );
    }

    [Fact]
    public void FarFromTheTanksThereIsNoInterval()
    {
        var speed = Succeed($"{Runabout} --speed 90kn --format json").Json.GetProperty("speeds")[0];
        Assert.Equal(("no-evidence", JsonValueKind.Null), (speed.Text("verdict"), speed.GetProperty("models")[0].GetProperty("trim_low").ValueKind));
    }

    [Theory]
    [InlineData("--lcg 2.8m", "--lcg 8m", "off the hull")]
    [InlineData("--lcg 2.8m", "--lcg 2.8m --viscosity 1.19m2/s", "--viscosity cannot be")]
    [InlineData("--lcg 2.8m", "--lcg 2.8m --density 1.025kg/m3", "--density cannot be")]
    [InlineData("--lcg 2.8m", "--lcg 2.8m --allowance 0.4", "--allowance cannot be")]
    [InlineData("--lcg 2.8m", "--lcg -1m", "off the hull")]
    [InlineData("--lcg 2.8m", "--lcg 40%", "from the bow or the transom")]
    [InlineData("--weight 3t", "--weight 3000", "N, kN, lb, kgf, t")]
    [InlineData("--beam 2.2m", "--beam 2.2", "m, cm, mm, ft, in")]
    [InlineData("--vcg 0.6m", "--vcg -0.6m", "above the keel")]
    [InlineData("--vcg 0.6m", "", "--vcg LENGTH is needed")]
    [InlineData("30kn", "3kn", "too slow to plane")]
    [InlineData("30kn", "30kn --model schnitzer", "no center of pressure")]
    [InlineData("30kn", "20..30kn --steps 1", "--steps")]
    [InlineData("30kn", "20,25,30kn", "a range with two points")]
    [InlineData("30kn", "30kn --tab-angle 15 --tab-chord 0.4m --tab-span 1.2m --model savitsky", "The tabs may lift too much")]
    [InlineData("30kn", "20-30kn", "as in 20..30kn")]
    [InlineData("30kn", "30kn --windage -3m2", "An area is not negative")]
    [InlineData("30kn", "30kn --windage 3", "m2, ft2")]
    [InlineData("30kn", "30kn --air-cd 0.5", "needs --windage")]
    [InlineData("30kn", "30kn --efficiency 55", "at most 1, as in 0.55")]
    [InlineData("30kn", "30kn --tab-angle 5", "Add --tab-chord LENGTH and --tab-span LENGTH")]
    [InlineData("30kn", "30kn --tab-angle 5 --tab-chord 0.2m --tab-span 3m", "at most --beam")]
    [InlineData("30kn", "30kn --tab-angle -5 --tab-chord 0.2m --tab-span 1m", "from 0° to 45°")]
    [InlineData("30kn", "30kn --power 200hp --efficiency 0.5", "cannot go with --speed")]
    [InlineData("--speed 30kn", "--power 200hp", "needs --efficiency")]
    [InlineData("--speed 30kn", "--power 200 --efficiency 0.5", "kW, hp")]
    [InlineData("--speed 30kn", "--power 200000kW --efficiency 0.5", "no balance that uses so much power")]
    [InlineData("--speed 30kn", "", "or --power with --efficiency")]
    [InlineData("2.8m --vcg 0.6m --loa 7.5m --speed 30kn", "2.4..3m --vcg 0.6m --speed 20..30kn", "cannot both be ranges")]
    public void ABadBoatExitsTwoWithTheRemedy(string sound, string bad, string remedy)
    {
        var outcome = Run($"{Runabout} --speed 30kn".Replace(sound, bad));
        Assert.Equal((2, ""), (outcome.Exit, outcome.Output));
        Assert.Contains(remedy, outcome.Error);
    }

    [Fact]
    public void AdviseAndSizeUseTheFreeRunningEvidence()
    {
        var advice = Succeed("advise --trim 4 --length-beam 3 --deadrise 20 --cv 3.5 --format json").Json;
        Assert.NotEqual("no-evidence", advice.Text("verdict"));
        Assert.Matches("savitsky|brown-1971|shuford-buoyant", advice.GetProperty("models")[0].Text("model"));
        Assert.Equal((true, false), (Supported("brown-1971"), Supported("shuford")));
        Assert.Contains("Free-running hulls were tested nearby", Succeed("size --weight 5t --speed 30kn --deadrise 20 --aspect-ratio 0.35").Output);

        bool Supported(string model) => advice.GetProperty("free_running").Model("models", model).GetProperty("supported").GetBoolean();
    }

    /// <summary>Stand-in rows of a small model. The boat's center of gravity would lie ahead of its bow.</summary>
    [Fact]
    public void ADatasetAddsEvidenceAndTakesNothingFromTheBoat()
    {
        var file = _temp.Write("tank.csv", "V (m/s),Mass (kg),LCG (mm),Trim (deg),RT (N)\n5.5,25,600,4.0,46\n6.5,25,600,3.4,53\n");
        Succeed("import --beam 0.4m --deadrise 18 --loa 1.6m --density 999kg/m3", file, "--out", _temp["my-hull"]);
        Assert.Matches("my-hull \\(2\\)(.|\n)*other hulls: my-hull. .* --align", Succeed($"{Runabout} --speed 30kn --verbose", _temp["my-hull"]).Output);
    }

    /// <summary>Stand-in rows, for this test only.</summary>
    [Fact]
    public void ATanksSpreadsheetIsScoredAndGated()
    {
        const string runs = "V (m/s),Trim (deg),RT (N)\n0.5,0.1,2\n4,4.1,11\n5,3.9,13\n6,3.5,15\n";
        const string hull = "--deadrise 20 --beam 9in --density 1000kg/m3 --viscosity 1e-6m2/s --weight 71N --lcg 0.47m";
        var file = _temp.Write("tank.csv", runs);
        Assert.Contains("1 displacement", Succeed($"validate {hull}", file, "--out", _temp["baseline"]).Output);
        Assert.Equal(5, File.ReadAllLines(_temp["baseline/points.csv"]).Length);
        Assert.StartsWith("No drift", Succeed($"drift {hull}", file, "--baseline", _temp["baseline"]).Output);

        string[] Kinds(string options, params string[] more) =>
            [
                .. Run($"drift {options} --format json", [file, "--baseline", _temp["baseline"], .. more])
                    .Json.GetProperty("changes")
                    .EnumerateArray()
                    .Select(change => $"{change.Text("kind")} {change.Text("column")}"),
            ];

        Assert.Equal(["data-changed lcg_b"], Kinds(hull.Replace("0.47m", "0.48m")));
        Assert.Equal(
            ["budget-exceeded trim_deg"],
            Kinds(hull, "--budgets", _temp.Write("b.csv", "dataset,status,quantity,model,max_rms\ntank,planing,trim_deg,savitsky,0.001"))
        );
        _temp.Write("tank.csv", runs.Replace(",13", ",14"));
        Assert.Equal(["data-changed drag_weight"], Kinds(hull));
    }
}
