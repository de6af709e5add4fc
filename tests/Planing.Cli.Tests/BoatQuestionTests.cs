using System.Text.Json;
using static Planing.Cli.Tests.BoatCommandTests;
using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

/// <summary>What designers ask of a boat, as they type it. The runs here are stand-ins, for these tests only.</summary>
public sealed class BoatQuestionTests : IDisposable
{
    private const double Knot = 1852.0 / 3600;

    /// <summary>Of the runabout at one fifth of its size.</summary>
    private const string ModelRuns =
        "Beam (m),Mass (kg),LCG (m),Speed (m/s),Trim (deg),Resistance (N)\n0.44,23.4,0.56,5,4.4,41\n0.44,23.4,0.56,6.5,3.3,47\n0.44,23.4,0.56,8,2.5,57\n";

    private const string Model = "boat --weight 23.4kg --beam 0.44m --deadrise 18 --lcg 0.56m --vcg 0.12m --density 1000kg/m3 --viscosity 1e-6m2/s --allowance 0";

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void SevenSpeedsWithEveryAdditionFitInThirtyLines()
    {
        const string additions = "--speed 12..50kn --windage 3m2 --efficiency 0.55 --tab-chord 0.3m --tab-span 0.6m --tab-angle 2 --align";
        var output = Succeed($"{Runabout} {additions}", _temp.Write("model.csv", ModelRuns)).Output;
        Assert.InRange(output.TrimEnd().Split('\n').Length, 20, 30);
        Assert.Equal(8, output.Split('\n').Count(line => line.StartsWith("  ", StringComparison.Ordinal)));
        Assert.All(["Correction", "each run held out", "outside-runs:", "promised saving in resistance was not there"], words => Assert.Contains(words, output));
    }

    [Fact]
    public void TheShortAnswerSaysHowFarToTrustItAndVerboseKeepsEveryTheory()
    {
        var (brief, verbose) = (Succeed($"{Runabout} --speed 40kn").Output, Succeed($"{Runabout} --speed 40kn --verbose").Output);
        Assert.All(["by convention", "usually higher than theory", "tank models", "--spray would add 23 % at 40 kn"], words => Assert.Contains(words, brief));
        Assert.DoesNotContain("brown-1971", brief);
        Assert.All(["brown-1971", "shuford ", "Where the drag goes"], words => Assert.Contains(words, verbose));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheTopSpeedAndItsLimitsUseUpThePower(bool isAligned)
    {
        string[] align = isAligned ? ["--align", _temp.Write("model.csv", ModelRuns)] : [];
        var top = Entries($"{Runabout} --power 250hp --efficiency 55%", align).Single();
        double PowerAt(string speed, string resistance) => top.Number(speed) * First($"{Runabout} --speed {top.Number(speed)}m/s", align).Number(resistance);

        const double shaft = 250 * 745.69987;
        Near.Equal(shaft, top.GetProperty("models")[0].Number("shaft_power_w"), 1e-5);
        Near.Equal(0.55 * shaft, PowerAt("speed_m_s", "resistance_n"), 1e-5);
        Near.Equal(0.55 * shaft, PowerAt("speed_low", "resistance_high"), 1e-5);
        Near.Equal(0.55 * shaft, PowerAt("speed_high", "resistance_low"), 1e-5);
    }

    [Theory]
    [InlineData("60kW", "hump")]
    [InlineData("5kW", "displacement")]
    public void TooLittlePowerToPlaneIsAnAnswer(string power, string regime)
    {
        var line = $"{Runabout} --power {power} --efficiency 0.55";
        Assert.Contains("Too little power to plane", Succeed($"{line} --out", _temp["boat"]).Output);
        var json = Succeed($"{line} --format json").Json;
        Assert.Equal((regime, false), (json.GetProperty("speeds")[0].Text("regime"), json.GetProperty("speeds")[0].GetProperty("planes").GetBoolean()));
    }

    [Fact]
    public void TheBestLcgHasTheLeastResistanceOfThoseThatDoNotRiskPorpoising()
    {
        var json = Succeed($"{Runabout.Replace("2.8m", "1.6..3m")} --speed 30kn --steps 8 --format json --out", _temp["boat"]).Json;
        var entries = json.GetProperty("speeds").EnumerateArray().Select(entry => (Lcg: entry.Number("lcg_m"), Answer: entry.GetProperty("models")[0])).ToList();
        var steady = entries.FindAll(entry => !entry.Answer.GetProperty("flags").ToString().Contains("may-porpoise"));
        Assert.Equal([1.6, 1.8, 2, 2.2, 2.4, 2.6, 2.8, 3], entries.Select(entry => entry.Lcg));
        Assert.Equal(steady.MinBy(entry => entry.Answer.Number("resistance_n")).Lcg, json.GetProperty("best_lcg").Number("lcg_m"));
        Assert.DoesNotContain(entries.MinBy(entry => entry.Answer.Number("resistance_n")), steady);
        Assert.Equal(2, Directory.GetFiles(_temp["boat/plots"]).Length);
    }

    [Theory]
    [InlineData("2.4..3m", "2.4 m, at the end of the range: 7")]
    [InlineData("2.7..2.9m", "a slight gain")]
    [InlineData("1.2..1.6m", "Every one also risks porpoising")]
    public void TheChoiceOfLcgSaysWhatItIsWorth(string range, string words) =>
        Assert.Contains(words, Succeed($"{Runabout.Replace("2.8m", range)} --speed 30kn").Output);

    [Fact]
    public void TheRiskOfPorpoisingDoesNotTurnUnknownAsItGrows() =>
        Assert.All(
            Entries("boat --weight 1.5t --beam 2.2m --deadrise 12 --lcg 1.3m --vcg 0.6m --speed 25..30kn"),
            entry => Assert.Contains("may-porpoise", entry.GetProperty("models")[0].GetProperty("flags").ToString())
        );

    [Fact]
    public void ThePartsOfTheDragAddUp()
    {
        var line = $"{Runabout} --speed 40kn --spray --windage 40ft2 --tab-chord 0.2m --tab-span 0.5m --tab-angle 2 --align";
        var answer = First(line, _temp.Write("model.csv", ModelRuns));
        double[] parts = [.. "pressure friction spray air tabs correction".Split(' ').Select(part => answer.Number($"{part}_n"))];
        Assert.DoesNotContain(0, parts);
        Near.Equal(answer.Number("resistance_n"), parts.Sum(), 1e-6);
        Near.Equal(0.5 * 1.225 * Math.Pow(40 * Knot, 2) * 40 * 0.3048 * 0.3048 * 0.7, answer.Number("air_n"), 1e-6);
    }

    [Fact]
    public void CsvHasALineForEachEntryAndModelUnderTheNamesOfTheJson()
    {
        const string line = $"{Runabout} --speed 4..40kn --steps 3 --efficiency 0.5";
        var csv = Succeed($"{line} --format csv").Output.TrimEnd().Split('\n').Select(cells => cells.Split(',')).ToList();
        var entries = Entries(line);
        Assert.Equal(entries.Sum(entry => Math.Max(1, entry.GetProperty("models").GetArrayLength())), csv.Count - 1);
        var first = entries[1].GetProperty("models")[0];
        foreach (var name in "model trim_low resistance_n shaft_power_w".Split(' '))
        {
            Assert.Equal(first.GetProperty(name).ToString(), csv[2][Array.IndexOf(csv[0], name)]);
        }
    }

    [Theory]
    [InlineData("--beam 10ft 6in")]
    [InlineData("--beam 10'6\"")]
    [InlineData("--beam 10'-6\"")]
    [InlineData("--beam 10ft6in")]
    public void FeetAndInchesAndLongTonsAreRead(string beam)
    {
        var line = $"boat --weight 10LT {beam} --deadrise 18 --lcg 12' --vcg 30\" --speed 35kn";
        var boat = Succeed($"{line} --format json").Json.GetProperty("boat");
        Assert.Equal([3.2004, 3.6576, 0.762], "beam_m lcg_m vcg_m".Split(' ').Select(key => boat.Number(key)));
        Near.Equal(22400 * 4.448222, boat.Number("weight_n"), 1e-6);
        Assert.Contains("Resistance, lb", Succeed(line).Output);
    }

    [Theory]
    [InlineData("20,25kn", 20.25, true)]
    [InlineData("20,5kn", 20.5, false)]
    public void ACommaIsADecimalMarkWithAWarningWhereItMayBeAList(string speed, double knots, bool warns)
    {
        var outcome = Run($"{Runabout} --speed {speed} --strict --format json");
        Assert.Equal(warns ? 1 : 0, outcome.Exit);
        Near.Equal(knots * Knot, outcome.Json.GetProperty("speeds")[0].Number("speed_m_s"), 1e-6);
        Assert.Equal(warns, outcome.Error.Contains("is read as 20.25kn", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Speed (m/s),Trim (deg),Resistance (N)\n5,4.4,41\n6.5,3.3,47\n8,2.5,57\n")]
    [InlineData("Mass (kg),LCG (m),Speed (m/s),Trim (deg),Resistance (N)\n23.4,0.56,5,4.4,41\n23.4,0.56,6.5,3.3,47\n23.4,0.56,8,2.5,57\n")]
    [InlineData("Beam (m),Speed (m/s),Trim (deg),Resistance (N)\n0.44,5,4.4,41\n0.44,6.5,3.3,47\n0.44,8,2.5,57\n")]
    public void ALooseFileTakesTheBoatsSizeOnlyIfItIsOfThatSize(string runs)
    {
        var file = _temp.Write("model.csv", runs);
        Near.Equal(47, First($"{Model} --speed 6.5m/s --align", file).Number("resistance_n"), 0.01);
        var outcome = Run($"{Runabout} --speed 30kn --align", file);
        Assert.Equal((2, ""), (outcome.Exit, outcome.Output));
        Assert.Matches("model.csv.*cannot take the boat's.*planing import", outcome.Error);
        Assert.Contains("adds no evidence", Succeed($"{Runabout} --speed 30kn", file).Error);
    }

    /// <summary>The runabout has 4.8 kN at 30 kn. The last two are of it at nine tenths and eight tenths of its size.</summary>
    [Theory]
    [InlineData("Mass (kg),LCG (m),", "3000,2.1,30,4.2,4900", true)]
    [InlineData("Mass (kg),LCG (m),", "4700,2.8,30,4.6,7000", true)]
    [InlineData("", "30,3.4,5400", true)]
    [InlineData("Mass (kg),LCG (m),", "2187,2.52,28.5,3.4,3940", false)]
    [InlineData("", "26.8,3.4,2760", false)]
    public void AnotherLoadingOfTheBoatIsToldFromALargeModel(string loading, string run, bool isTheBoat)
    {
        var outcome = Run($"{Runabout} --speed 30kn --align", _temp.Write("runs.csv", $"{loading}Speed (kn),Trim (deg),Resistance (N)\n{run}\n"));
        Assert.Equal(isTheBoat ? 0 : 2, outcome.Exit);
        Assert.Matches(isTheBoat ? "taken to be of the boat's size(.|\n)*--allowance 0" : "cannot take the boat's", outcome.Error);
    }

    [Fact]
    public void ARangeOfLcgIsNotLentToRuns()
    {
        var file = _temp.Write("runs.csv", "Speed (kn),Trim (deg),Resistance (N)\n30,3.4,5400\n");
        Assert.Contains("the boat's LCG is a range", Run($"{Runabout.Replace("2.8m", "2.4..3m")} --speed 30kn --align", file).Error);
    }

    [Fact]
    public void ATrimFarFromTheRunsHasNoIntervalThoughItIsAligned()
    {
        var line = $"{Runabout} --speed 40kn --tab-chord 0.3m --tab-span 0.9m --tab-angle 6 --align";
        Assert.Equal("no-evidence", Entries(line, _temp.Write("model.csv", ModelRuns))[0].Text("verdict"));
    }

    /// <summary>The first boat is too fast for the limit, and the second too deep. At a speed or dead rise that it covers, their aftmost LCGs may porpoise.</summary>
    [Theory]
    [InlineData("--weight 3t --deadrise 18 --lcg 1.8..3m --speed 38kn", 2.2)]
    [InlineData("--weight 3t --deadrise 22 --lcg 1.2..3m --speed 30kn", 2.2)]
    public void AnUnknownLimitDoesNotPassForASafeOne(string boat, double aftmost)
    {
        var json = Succeed($"boat --beam 2.2m --vcg 0.6m {boat} --format json").Json;
        Assert.InRange(json.GetProperty("best_lcg").Number("lcg_m"), aftmost, 3.4);
        Assert.Contains("Porpoising is unknown here", json.GetProperty("remarks").ToString());
    }

    [Fact]
    public void OnlyTheFeetOfARangeServeBothEnds() =>
        Assert.Equal([2.4384, 2.8956], Entries($"{Runabout.Replace("2.8m", "8..9ft 6in")} --speed 30kn --steps 2").Select(entry => entry.Number("lcg_m")));

    [Fact]
    public void RunsThatCannotBeRightAreDoubtedBeforeTheySteerTheAnswer()
    {
        var half = _temp.Write("half.csv", ModelRuns.Replace(",41\n", ",17\n").Replace(",47\n", ",20\n").Replace(",57\n", ",25\n"));
        Assert.Contains("every theory is far off", Succeed($"{Runabout} --speed 30kn --align", half).Error);
        Assert.DoesNotContain("far off", Succeed($"{Runabout} --speed 30kn --allow-far-off --align", half).Error);
    }

    [Fact]
    public void AModelsParticularsMayStandAboveItsRuns()
    {
        var above = _temp.Write("above.csv", "Beam,0.44 m\nMass,23.4 kg\nLCG,0.56 m\n\nSpeed (m/s),Trim (deg),Resistance (N)\n5,4.4,41\n6.5,3.3,47\n8,2.5,57\n");
        double Resistance(string file) => First($"{Runabout} --speed 30kn --align", file).Number("resistance_n");

        Assert.Equal(Resistance(_temp.Write("model.csv", ModelRuns)), Resistance(above));
    }

    [Fact]
    public void CoefficientsAloneShowNoSize()
    {
        var file = _temp.Write("model.csv", "c_delta,lcg_b,cv,trim_deg,drag_weight\n0.275,1.27,3,3.5,0.19\n");
        Assert.Contains("does not give its beam,", Run($"{Runabout} --speed 30kn --align", file).Error);
        Succeed($"{Runabout} --speed 30kn", file);
    }

    /// <summary>The model ran at 47 N, or 0.2048 of its weight. At full size friction is a smaller share, even with the allowance.</summary>
    [Fact]
    public void AModelTestIsCarriedToFullSizeInFreshWater()
    {
        var outcome = Succeed($"{Runabout} --speed {6.5 * Math.Sqrt(5)}m/s --format json --align", _temp.Write("model.csv", ModelRuns));
        var answer = outcome.Json.GetProperty("speeds")[0].GetProperty("models")[0];
        var theory = First($"{Model} --speed 6.5m/s").Number("resistance_n");
        Near.Equal((47 - theory) / 23.4 * 3000, answer.Number("correction_n"), 0.03);
        Assert.Equal(3.3, answer.Number("trim_deg"), 0.1);
        Assert.Matches("assumes them: dead rise 18°, water density 1000", outcome.Error);
        Assert.DoesNotMatch("differ|--vcg|--viscosity", outcome.Error);
    }

    private static List<JsonElement> Entries(string line, params string[] more) =>
        [.. Succeed(line, [.. more, "--format", "json"]).Json.GetProperty("speeds").EnumerateArray()];

    private static JsonElement First(string line, params string[] more) => Entries(line, more)[0].GetProperty("models")[0];
}
