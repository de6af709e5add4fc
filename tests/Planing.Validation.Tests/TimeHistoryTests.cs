using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>The records here are synthetic.</summary>
public class TimeHistoryTests
{
    private static readonly Descriptor Fixed = Flat with { TrimDeg = 12, Cv = 18, AspectRatio = 0.25 };

    [Theory]
    [InlineData("Time (s)", 0.01)]
    [InlineData("t", 1)]
    [InlineData("Iteration", 100)]
    [InlineData("Physical Time [ms]", 20)]
    public void SamplesOfOneConditionAreNoRuns(string clock, double step)
    {
        var text = Record($"{clock},trim,cv,lm_b,cl_area", 40, i => $"{i * step},{12 + Ripple(i)},{18 - Ripple(i)},4,{0.1 + Ripple(i) / 100}");
        AssertRefused(() => Data(text), "time history", "--average");

        var run = Averaged(text, Flat, 10 * step, 29.5 * step);
        Near.Equal(0.1, run.Measurements.Single().Lift, 1e-9);
        Assert.Empty(run.Table.Warnings);
    }

    [Theory]
    [InlineData("24/03/2026 10:15:0{0}.{1}00")]
    [InlineData("0 days 00:00:0{0}.{1}00000")]
    [InlineData("10:15:0{0}:{1}00")]
    [InlineData("15:0{0}.{1}")]
    [InlineData("{0}.{1} sec")]
    public void AClockIsReadInAnyUsualForm(string form) =>
        AssertRefused(
            () => Data(Record("Time,cl_area", 40, i => $"{string.Format(null, form, i / 10, i % 10)},0.1"), Fixed),
            "from 0 to 3.9",
            "--average 2.6..3.9"
        );

    [Fact]
    public void AClockThatStandsStillOrStartsAgainCannotBeAveraged()
    {
        AssertRefused(() => Data(Record("Time,cl_area", 40, _ => "3/4/2026 10:15,0.1"), Fixed), "time history", "a file of its own");
        AssertRefused(() => Data(Record("Time,cl_area", 60, i => $"{i % 30 / 50.0},0.1"), Fixed), "time history", "a file of its own");
    }

    [Fact]
    public void ACarriageThatSpeedsUpGivesOneRunWhereItIsSteady()
    {
        var text = Record("Time,trim,cv,lm_b,cl_area", 100, i => $"{i / 10.0},12,{Math.Min(i, 40) * 0.45},4,0.1");
        AssertRefused(() => Data(text), "time history");
        AssertRefused(() => Averaged(text, Flat, 1, 9), "'cv' changes", "not one run");
        Assert.Equal(18, Averaged(text, Flat, 5, 9).Measurements.Single().SpeedCoefficient);
    }

    [Fact]
    public void AFreeHullMayChangeItsTrimWithinOneRun()
    {
        var text = Record("Timestamp,trim,drag_weight", 30, i => $"2026-03-04 10:15:{i:00},{4 + 3 * Math.Exp(-i)},0.15");
        var hull = Flat with { CDelta = 0.6, LcgB = 2, Cv = 3, Beam = "9in", Viscosity = "1e-6m2/s" };
        AssertRefused(() => Data(text, hull), "time history", "from 0 to 29");
        Near.Equal(4, Averaged(text, hull, 20, 29).Measurements.Single().Trim!.Value.Degrees, 1e-6);
    }

    [Fact]
    public void RepeatsMinutesApartAreRuns() =>
        Assert.Equal(8, Data(Record("Time,cl_area", 8, i => $"1{i}:{7 * i:00},{0.1 + i / 1000.0}"), Fixed).RowCount);

    [Fact]
    public void ManyRunsInALogAreRunsAndCannotBeAveraged()
    {
        var text = Record("Time (h),trim,cv,lm_b,cl_area", 60, i => $"{9 + i / 10.0},{8 + i / 10},18,{1 + i % 10 * 0.6},0.1");
        Assert.Equal(60, Data(text).RowCount);
        AssertRefused(() => Averaged(text, Flat, 9, 12), "not one run");
    }

    /// <summary>The samples stand for 1, 1, 4 and 7 s, so the mean is (0.2 + 1.1·1.01)/13.</summary>
    [Fact]
    public void SamplesWeighAsLongAsTheyLast() =>
        Near.Equal(1.311 / 13, Averaged("t,cl_area\n0,0.1\n1,0.1\n2,0.101\n9,0.101", Fixed, 0, 9).Measurements.Single().Lift, 1e-6);

    [Theory]
    [InlineData(0.0002, 0, "its mean moves by")]
    [InlineData(0, 0.3, "still dying away")]
    public void AStretchThatHasNotSettledIsWarnedOf(double drift, double swing, string warning)
    {
        var text = Record("t,cl_area", 40, i => $"{i},{0.1 + drift * i + swing * Ripple(i) * Math.Exp(-i / 8.0)}");
        Assert.Contains(warning, Averaged(text, Fixed, 0, 39).Table.Warnings.Single().ForTool);
    }

    [Fact]
    public void ALoggersMarkIsLeftOutOfTheAverage()
    {
        var run = Averaged("t,cl_area\n0,0.1\n1,-9999\n2,0.1\n3,0.1", Fixed, 0, 3);
        Assert.Equal(0.1, run.Measurements.Single().Lift);
        Assert.Contains("leaves out 1 sample", run.Table.Warnings.Single().ForTool);
    }

    [Theory]
    [InlineData("\"cl-rfile\"\n(\"Time Step\" \"CLS\" \"flow-time\")", "{0} {1} {2}", "'flow-time'")]
    [InlineData("\"Physical Time: Physical Time (s)\",\"CLS\"", "{2},{1}", "'Physical Time")]
    [InlineData("# Time Cm CLS", "{0}00 0.01 {1}", "'Time'")]
    public void ASolversLogIsAHistory(string header, string line, string clock)
    {
        var text = Record(header, 8, i => string.Format(null, line, i, 0.1, i / 100.0));
        AssertRefused(() => Data(text, Fixed), "time history", clock);
        Assert.Equal(0.1, Averaged(text, Fixed, 0, 1000).Measurements.Single().Lift);
    }

    [Fact]
    public void ManyRowsOfOneConditionAreDoubtedWithoutAClock() =>
        Assert.Contains(
            "the same condition",
            Data(Record("Sample,trim,cl_area", 25, i => $"{i},{12 + Ripple(i)},0.1"), Fixed with { TrimDeg = null }).Table.Warnings.Single().ForTool
        );

    [Fact]
    public void OpenFoamsVectorsAreThreeColumns()
    {
        var text = Record("# Force\n# CofR : (0 0 0)\n# Time\t(total_x total_y total_z)", 10, i => $"{i}\t(-20 0 -250)");
        var options = new ReadOptions { Columns = new Dictionary<string, string> { ["total_z"] = "-lift [N]" }, Average = new(2, 9) };
        Assert.Equal(250, Data(text, Fixed with { Beam = "0.1m", Density = "1000kg/m3" }, options).Rows().At(0)[Field.Lift]);
    }

    private static double Ripple(int sample) => sample % 2 == 0 ? 0.1 : -0.1;

    private static string Record(string header, int samples, Func<int, string> line) =>
        string.Join('\n', [header, .. Enumerable.Range(0, samples).Select(line)]);

    private static Dataset Averaged(string text, Descriptor descriptor, double from, double to) => Data(text, descriptor, new() { Average = new(from, to) });
}
