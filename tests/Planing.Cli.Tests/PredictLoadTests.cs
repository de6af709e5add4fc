using System.Text.Json;
using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

public sealed class PredictLoadTests : IDisposable
{
    private const string Float = "predict --beam 0.5m --density 1000kg/m3 --deadrise 20";
    private const string One = $"{Float} --trim 8 --speed 20m/s";

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("--crossflow 1.7")]
    public void EachPrintedLiftReturnsItsLength(string section)
    {
        foreach (var given in Succeed($"{One} {section} --length-beam 2.7 --viscosity 1.19e-6m2/s --format json").Json.GetProperty("predictions").EnumerateArray())
        {
            var id = given.Text("model")!;
            var back = Succeed($"{One} {section} --weight {given.Number("lift_n")}N --model {id} --format json").Json.Model("predictions", id);
            Near.Equal(2.7, back.Number("lm_b"), 1e-5);
            Near.Equal(1.35, back.Number("lm_m"), 1e-5);
            if (given.GetProperty("cd_area").ValueKind == JsonValueKind.Number)
            {
                Near.Equal(given.Number("lift_n") * given.Number("cd_area") / given.Number("cl_area"), back.Number("drag_n"), 1e-5);
            }
        }
    }

    [Fact]
    public void AChineFitGivesAnIntervalOfLength()
    {
        var fit = Succeed("fit shuford-1e --format json --save", _temp["rounded.json"]).Json;
        JsonElement Shuford(double trim, params string[] section) =>
            Succeed($"predict --beam 0.5m --density 1000kg/m3 --deadrise 0 --cv 18 --trim {trim} --weight 80kN --format json", section)
                .Json.Model("predictions", "shuford");

        var fitted = Shuford(12, "--chine", _temp["rounded.json"]);
        foreach (var (crossflow, length) in new[] { ("crossflow", "lm_b"), ("high", "lm_b_low"), ("low", "lm_b_high") })
        {
            Near.Equal(Shuford(12, "--crossflow", $"{fit.Number(crossflow)}").Number("lm_b"), fitted.Number(length), 1e-5);
        }

        Assert.True(fitted.GetProperty("in_range").GetBoolean());
        Assert.False(Shuford(10, "--chine", _temp["rounded.json"]).GetProperty("in_range").GetBoolean());
    }

    /// <summary>Each is 4,903.325 N: CΔ 4 with this beam and water, and CLb 0.0980665 at this speed.</summary>
    [Theory]
    [InlineData("load [kN]", "4.90332500", "")]
    [InlineData("weight (lb)", "1102.3113", "")]
    [InlineData("mass [kg]", "500", "")]
    [InlineData("lift [N]", "4903.3250", "")]
    [InlineData("c_delta", "4", "")]
    [InlineData("cl_beam", "0.0980665", "")]
    [InlineData("run", "1", "--weight 500kg")]
    public void ATableGivesItsLoadInAnyForm(string header, string cell, string option)
    {
        var table = _temp.Write("run.csv", $"trim,speed [m/s],{header}\n8,20,{cell}\n");
        var row = Succeed($"{Float} {option} --strict --format json --conditions", table).Json.GetProperty("conditions")[0];
        var alone = Succeed($"{One} --weight 4903.325N --format json").Json;
        Near.Equal(alone.Model("predictions", "savitsky").Number("lm_b"), row.Model("predictions", "savitsky").Number("lm_b"), 1e-6);
    }

    [Fact]
    public void NoRowOfATakeOffRunIsLostInAnyFormat()
    {
        var table = _temp.Write("run.csv", "trim,speed [m/s],load [kN]\n8,0,7\n8,2,7\n8,20,5\n8,25,0.5\n8,28,0\n8,30,-1\n8,31,\n");
        string[] statuses = ["quarantined", "no-length", "pure", "chines-dry", "airborne", "quarantined", "quarantined"];
        var line = $"{Float} --model shuford --conditions";

        var csv = Succeed(line, table);
        var lines = csv.Output.TrimEnd().Split('\n').Select(text => text.Split(',')).ToList();
        Assert.Equal(statuses, lines.Skip(1).Select(cells => cells[Array.IndexOf(lines[0], "status")]));
        Assert.Equal(("0", "0"), (lines[5][Array.IndexOf(lines[0], "lm_b.shuford")], lines[5][Array.IndexOf(lines[0], "drag_n.shuford")]));
        Assert.Contains("no prediction for row 1, 6–7", csv.Error);
        Assert.Contains("no wetted length carries the load of row 2", csv.Error);
        Assert.Contains("the chines would be dry in row 4", csv.Error);

        var json = Succeed(line, table, "--format", "json").Json.GetProperty("conditions");
        Assert.Equal(statuses, json.EnumerateArray().Select(row => row.Text("status")));
        Assert.Contains("too heavy", json[1].Model("no_number", "shuford").Text("reason"));

        var text = Succeed(line, table, "--format", "text").Output.Split('\n');
        Assert.Equal("1234567", string.Concat(text[1..8].Select(row => row.Trim()[0])));
        Assert.Contains("airborne", text[5]);
    }

    [Fact]
    public void AColumnOfLcgDoesNotChangeTheWater()
    {
        double Drag(string table) =>
            Succeed($"{Float} --model shuford --format json --conditions", _temp.Write("run.csv", table))
                .Json.GetProperty("conditions")[0]
                .Model("predictions", "shuford")
                .Number("drag_n");

        Assert.Equal(Drag("trim,speed [m/s],load [kN]\n8,20,5\n"), Drag("trim,speed [m/s],load [kN],lcg [m]\n8,20,5,1\n"));
    }

    /// <summary>The same file would be refused as measurements, since samples of one run are not runs.</summary>
    [Fact]
    public void ATakeOffRunMayBeSampledAgainstTime()
    {
        var samples = Enumerable.Range(0, 30).Select(step => $"{0.1 * step:F1},8,{15 + 0.2 * step:F1},{6000 - 50 * step}\n");
        var table = _temp.Write("run.csv", "time [s],trim,speed [m/s],load [N]\n" + string.Concat(samples));
        Assert.Equal(31, Succeed($"{Float} --strict --model savitsky --conditions", table).Output.TrimEnd().Split('\n').Length);
    }

    [Theory]
    [InlineData($"{One} --weight 5kN --length-beam 3", "only one of --weight and --length-beam")]
    [InlineData($"{One} --weight 5kN --length 1m", "only one of --weight and --length")]
    [InlineData($"{One} --weight 5kN --aspect-ratio 1", "only one of --weight and --aspect-ratio")]
    [InlineData($"{One} --weight 5kN --flow airfoil", "planing surfaces")]
    [InlineData($"{One} --weight 0N", "above zero")]
    [InlineData($"{One} --weight 5000", "kN")]
    [InlineData(One, "or give --weight")]
    [InlineData("predict --trim 8 --deadrise 20 --cv 9 --beam 1m --weight 5kN", "--density")]
    public void BadUsageSaysWhatToGive(string line, string message)
    {
        var outcome = Run(line);
        Assert.Equal((2, ""), (outcome.Exit, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData("trim,cv,lm_b\n8,9,3\n", "--weight 5kN --beam 1m --density 1000kg/m3", "gives the wetted length")]
    [InlineData("trim,cv,load\n8,9,3\n", "--beam 1m --density 1000kg/m3", "no unit")]
    [InlineData("trim,cv,load [kN]\n8,9,3\n", "--beam 1m", "--density")]
    [InlineData("trim,cv\n8,9\n", "--beam 1m --weight 5kN", "--density")]
    [InlineData("cv,c_delta\n9,3\n", "", "--trim")]
    [InlineData("trim,cv\n8,9\n", "", "from the load")]
    public void ATableThatCannotBeSolvedSaysWhatToGive(string table, string options, string message)
    {
        var outcome = Run($"predict --deadrise 20 {options} --conditions", _temp.Write("run.csv", table));
        Assert.Equal((2, ""), (outcome.Exit, outcome.Output));
        Assert.Contains(message, outcome.Error.Split("error:")[1]);
    }

    [Fact]
    public void ATableWithLengthsIsPredictedAtThoseLengths()
    {
        var outcome = Succeed("predict --deadrise 20 --strict --format json --conditions", _temp.Write("run.csv", "trim,cv,lm_b,c_delta\n8,9,3,1\n"));
        Assert.Equal(3, outcome.Json.GetProperty("conditions")[0].GetProperty("condition").Number("lm_b"));
        Assert.Contains("'c_delta' is not used", outcome.Error);
    }
}
