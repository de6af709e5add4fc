using System.Text.RegularExpressions;
using Planing.Validation;

namespace Planing.Cli.Tests;

/// <summary>One free-running test, with particulars outside its columns, with mistakes that only a theory shows, and as other programs save it.</summary>
public sealed partial class TankSheetTests : IDisposable
{
    private const string Hull = "--beam 9in --deadrise 20 --loa 45in --vcg 2.646in --thrust-angle horizontal --density 1000kg/m3 --viscosity 1e-6m2/s";

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData("column-306.xlsx", 7)]
    [InlineData("last-cell.xlsx", 7)]
    [InlineData("stacked-blocks.xlsx", 7)]
    [InlineData("conditions-in-comments.csv", 7)]
    [InlineData("particulars-above.xlsx", 2)]
    public void ItGivesTheLastOfTheCleanRuns(string name, int runs)
    {
        AssertRuns(Tank(name), runs);
        Assert.Equal(0, Tank(name, "--strict").Run().Exit);
    }

    [Theory]
    [InlineData("half-drag.csv", "the drag is that of half of a symmetric model")]
    [InlineData("ship-speed.csv", "the speed is that of the full-scale ship")]
    [InlineData("lcg-datum-unsaid.csv", "the LCG is measured aft from midship")]
    public void EveryTheoryIsFarOff(string name, string cause)
    {
        var outcome = Validate(Tank(name));
        Assert.Equal(1, outcome.Exit);
        Assert.Contains($"would follow if {cause}", outcome.Error);
    }

    [Fact]
    public void AnImportKeepsThatItIsMeant()
    {
        Assert.Equal(0, Tank("half-drag.csv", $"--allow-far-off --out \"{_temp["kept"]}\"").Run("import").Exit);
        Assert.Equal(0, Validate(new(_temp["kept"], "")).Exit);
    }

    [Theory]
    [InlineData("particulars-above.xlsx", "--weight 7.2633kg --lcg 480.06mm", 1, "'Displacement (kg)' on line 2 is 10.8949 kg, but an option gives another")]
    [InlineData("conditions-in-comments.csv", "--weight 10.8949kg --lcg 480.06mm", 1, "the single value of weight is not used")]
    [InlineData("half-model-comment.csv", "", 1, "line 1 speaks of a half model")]
    [InlineData("hidden-true.xlsx", "", 1, "1 hidden row (line 3)")]
    [InlineData("lfs-pointer.csv", "", 2, "Git LFS pointer")]
    public void ItsFaultIsNamed(string name, string options, int exit, string words)
    {
        var outcome = Tank(name, $"--strict {options}").Run();
        Assert.Equal(exit, outcome.Exit);
        Assert.Contains(words, outcome.Error);
    }

    [Fact]
    public void TheRemedyForAHalfModelGivesTheCleanRuns()
    {
        var remedies = Mapping().Matches(Tank("half-model-comment.csv").Run().Error).Select(match => match.Value);
        var doubled = Tank("half-model-comment.csv", string.Join(' ', remedies));
        AssertRuns(doubled, 7);
        Assert.Equal(0, Validate(doubled).Exit);
    }

    private static Export Tank(string name, string options = "") => new(Repository.Path($"tests/Planing.Cli.Tests/Tanks/{name}"), $"{Hull} {options}");

    private static void AssertRuns(Export export, int runs)
    {
        static IEnumerable<double> Numbers(IEnumerable<Measurement> rows) =>
            rows.OrderBy(row => Math.Round(row.Lcg!.Value, 3))
                .ThenBy(row => row.SpeedCoefficient)
                .SelectMany(row => new[] { row.SpeedCoefficient, row.Load, row.Lcg, row.Trim?.Degrees, row.DragWeight })
                .Select(value => value!.Value);

        var rows = export.Rows();
        Assert.Equal(runs, rows.Count);
        Assert.All(Numbers(Tank("clean.csv").Rows().TakeLast(runs)).Zip(Numbers(rows)), pair => Near.Equal(pair.First, pair.Second, 0.005));
    }

    private Outcome Validate(Export export) => export.With($"--strict --out \"{_temp["report"]}\"").Run("validate");

    [GeneratedRegex("--column \"[^\"]*\"")]
    private static partial Regex Mapping();
}
