using Planing.Validation;
using static Planing.Cli.Tests.Export;

namespace Planing.Cli.Tests;

/// <summary>One test, as other programs export it.</summary>
public class ExportTests
{
    [Theory]
    [InlineData("clean.csv", Vee, null)]
    [InlineData("average-from-b2.xlsx", Vee, "left out line 9 as a summary of other rows")]
    [InlineData("excel-subtotal.csv", Vee, "left out lines 5, 9–10 as a summary of other rows")]
    [InlineData("filtered-rows.xlsx", $"{Vee} --skip-hidden", null)]
    [InlineData("merged-stale.xlsx", Vee, null)]
    [InlineData("two-row-header.xlsx", Tank, null)]
    [InlineData("pandas-agg.csv", Vee, null)]
    [InlineData("units-above.csv", Tank, null)]
    [InlineData("units-in-cells.csv", Tank, null)]
    [InlineData("fz-comma-kn.tsv", $"{Tank} --column \"Fz, kN=lift\"", null)]
    [InlineData("fz-down.csv", $"{Tank} --column \"Fz=-lift [N]\"", null)]
    [InlineData("r-subset-text.txt", Vee, null)]
    [InlineData("r-rownames.tsv", Vee, null)]
    [InlineData("r-dotted.csv", Tank, null)]
    [InlineData("hull-l-over-b.csv", Tank, "'L/B' disagrees")]
    [InlineData("ittc-scale-lambda.csv", Tank, "'λ' disagrees")]
    [InlineData("ittc-cr.csv", $"{Tank} --viscosity 1e-6m2/s", "residuary resistance")]
    [InlineData("labview.lvm", Tank, null)]
    [InlineData("tecplot-comma.dat", Vee, null)]
    [InlineData("fortran-d.dat", Vee, null)]
    [InlineData("engauge-spaces.txt", Figure, null)]
    [InlineData("engauge-gnuplot.csv", Figure, null)]
    [InlineData("engauge-relations.csv", Figure, null)]
    [InlineData("wpd-empty-set.csv", Figure, null)]
    public void ItGivesTheSixRuns(string name, string options, string? warning)
    {
        var export = Stored(name, options);
        export.AssertSixRuns();
        var outcome = export.With("--strict").Run();
        Assert.Matches(@" 6 +6 pure ", outcome.Output);
        Assert.Equal(warning is null ? 0 : 1, outcome.Exit);
        Assert.Contains(warning ?? "read 6 rows", outcome.Error);
    }

    [Theory]
    [InlineData("div0.csv", Vee, 1)]
    [InlineData("origin.dat", Tank, 1)]
    [InlineData("sentinel-length.csv", Vee, 1)]
    [InlineData("sentinel-9999.csv", Tank, 2)]
    public void ItGivesTheSixRunsAndQuarantinesTheRest(string name, string options, int more)
    {
        Stored(name, options).AssertSixRuns();
        Assert.Contains($" 6 pure, {more} quarantined ", Stored(name, options).Run().Output);
    }

    [Theory]
    [InlineData("hidden-sheet.xlsx", Vee, 2, "'Pitch', 'Vm', 'Lw', 'Fz'")]
    [InlineData("strict.xlsx", Vee, 2, "Strict Open XML")]
    [InlineData("fz-comma-kn.tsv", $"{Tank} --column \"Fz, kN=lift [N]\"", 2, "both as 'N' and as 'kN'")]
    [InlineData("alpha-radians.csv", Vee, 2, "radians")]
    [InlineData("openfoam-forceCoeffs.dat", Cfd, 2, "time history")]
    [InlineData("openfoam-coefficient.dat", Cfd, 2, "time history")]
    [InlineData("wpd-run-names.csv", Figure, 2, "'Run 7' does not give one value of trim_deg")]
    [InlineData("filtered-rows.xlsx", Vee, 1, "2 hidden rows (lines 8–9)")]
    [InlineData("formula-uncached.xlsx", Vee, 1, "has no stored result")]
    [InlineData("bow-up-negative.csv", Tank, 1, "every value of 'Trim (deg)' is negative")]
    [InlineData("lambda-over-lm-only.csv", Tank, 1, "'L/B' never changes")]
    [InlineData("engauge-interpolated.csv", Figure, 1, "interpolated")]
    [InlineData("engauge-interpolated-blocks.csv", Figure, 1, "interpolated")]
    [InlineData("openfoam-forceCoeffs.dat", $"{Cfd} --average 0..0.5", 1, "'Cl' has not settled")]
    [InlineData("openfoam-forceCoeffs.dat", $"{Cfd} --average 5..6", 2, "from 0.05 to 1.5")]
    [InlineData("openfoam-forceCoeffs.dat", $"{Cfd} --average 1.5..1", 2, "--average cannot be")]
    public void ItIsRefusedOrWarnedOf(string name, string options, int exit, string cause)
    {
        var outcome = Stored(name, $"{options} --strict").Run();
        Assert.Equal(exit, outcome.Exit);
        Assert.Contains(cause, outcome.Error);
    }

    [Theory]
    [InlineData("openfoam-forceCoeffs.dat")]
    [InlineData("openfoam-coefficient.dat")]
    public void ATimeHistoryAveragesToOneRun(string name)
    {
        var history = Stored(name, $"{Cfd} --average 1..1.5");
        Near.Equal(0.096, history.Rows().Single().Lift, 0.002);
        Assert.Matches(@"averaged 11 samples.*'Cl' 0\.0961\d* ± 0\.000\d+", history.Run().Error);
        Assert.DoesNotContain("settled", history.Run().Error);
    }

    [Theory]
    [InlineData("xfoil.pol")]
    [InlineData("xflr5-wing.csv")]
    public void APolarIsRead(string name)
    {
        Assert.Equal([(4, 0.112), (8, 0.245), (12, 0.398), (16, 0.56)], Stored(name, Wing).Rows().Select(row => (row.Trim!.Value.Degrees, row.Lift!.Value)));
        Assert.Equal(0, Stored(name, $"{Wing} --strict").Run().Exit);
    }

    /// <summary>84.3 N over ½·1000·18.132²·0.019 m².</summary>
    [Fact]
    public void TheIttcsDragComesFromTheTotalResistance() => Near.Equal(0.02699, Stored("ittc-cr.csv", Tank).Rows()[0].Drag, 1e-3);

    [Theory]
    [InlineData("pred-pandas-index.csv")]
    [InlineData("pred-unnamed.csv")]
    [InlineData("pred-lcpb.csv")]
    public void APredictionsFileHoldsOneModel(string name)
    {
        // With a center of pressure of 1.3 beams in every run, which the file predicts exactly.
        var rows = Runs.Select(run => new Measurement
        {
            Trim = Angle.FromDegrees(run[0]),
            SpeedCoefficient = run[1],
            LengthBeam = run[2],
            Lift = run[3],
            CenterOfPressure = 1.3 / run[2],
        });
        var dataset = Dataset.FromMeasurements("clean", rows, new() { Deadrise = Angle.FromDegrees(20) });
        var run = Pipeline.RunWith([dataset], new() { Models = [], PredictionsFile = Stored(name, "").Path });
        Assert.All(run.Scores, score => Assert.Equal("cfd", score.Model));
        Assert.Equal(name == "pred-lcpb.csv" ? 2 : 1, run.Scores.Count);
        Assert.All(run.Scores, score => Assert.InRange(score.Rms, 0, score.Quantity == Quantity.Lift ? 0.02 : 1e-9));
    }
}
