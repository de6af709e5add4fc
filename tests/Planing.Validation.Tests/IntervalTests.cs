using MathNet.Numerics.Distributions;
using Planing.Validation.Statistics;

namespace Planing.Validation.Tests;

/// <summary>All errors here are synthetic.</summary>
public class IntervalTests
{
    private static readonly SeriesSum[] SixSeries = [.. new[] { -0.05, -0.03, -0.01, 0.01, 0.03, 0.05 }.Select(error => SeriesSum.Of([error]))];

    /// <summary>With one row in each series it is the textbook's ±t·s/√n. Here s² = 0.0014, and t is 2.5706 with five degrees of freedom.</summary>
    [Fact]
    public void TheIntervalOfABiasIsStudents()
    {
        var (low, high) = SeriesIntervals.Bias(SixSeries)!.Value;
        Near.Equal(2.5706 * Math.Sqrt(0.0014 / 6), high, 1e-4);
        Near.Equal(-high, low, 1e-9);
    }

    /// <summary>Errors that are always a tenth larger are behind by a tenth of the RMS, whichever series is left out.</summary>
    [Fact]
    public void ADifferenceIsPairedBySeries()
    {
        var larger = Array.ConvertAll(SixSeries, sum => SeriesSum.Of([1.1 * sum.Bias]));
        var (low, high) = SeriesIntervals.Behind(larger, SixSeries)!.Value;
        Near.Equal(0.1 * Math.Sqrt(0.007 / 6), (low + high) / 2, 1e-9);
        Assert.True(low > 0 && SeriesIntervals.Rms(larger)!.Value.Low < SeriesIntervals.Rms(SixSeries)!.Value.High);
    }

    [Fact]
    public void MoreRowsInTheSameSeriesDoNotNarrowAnInterval()
    {
        static Interval Rms(int rows) =>
            SeriesIntervals.Rms([.. Enumerable.Range(1, 6).Select(series => SeriesSum.Of(Enumerable.Repeat(0.01 * series, rows)))])!.Value;

        Assert.Equal(Rms(1).HalfWidth, Rms(100).HalfWidth, 1e-9);
        Assert.Null(SeriesIntervals.Rms([.. Enumerable.Repeat(new SeriesSum(100, 1, 1), 4)]));
    }

    /// <summary>The figures in the manual come from this snapshot.</summary>
    [Fact]
    [Trait("Kind", "Snapshot")]
    public Task RmsIntervalsCoverTheTrueValue()
    {
        (string Name, double Bias, double Between, double Within, bool LongTails)[] cases =
        [
            ("rows independent", 0, 0, 1, false),
            ("half shared by the series", 0, 1, 1, false),
            ("mostly shared", 0, 2, 1, false),
            ("wholly shared", 0, 1, 0, false),
            ("mostly bias", 5, 1, 1, false),
            ("half shared, long tails", 0, 1, 1, true),
        ];
        List<string> lines = [];
        foreach (var (name, bias, between, within, longTails) in cases)
        {
            int[] counts = [5, 8, 20];
            var coverages = Array.ConvertAll(counts, series => Coverage(series, bias, between, within, longTails));
            Assert.All(coverages, coverage => Assert.InRange(coverage, 0.93, 0.995));
            lines.Add($"{name}: {string.Join(", ", counts.Zip(coverages, (series, coverage) => $"{series} series {coverage.Percent()}"))}");
        }

        return Verify(string.Join('\n', lines));
    }

    /// <summary>Series have 4 to 12 rows. Long tails are Student's with five degrees of freedom, scaled to unit variance.</summary>
    private static double Coverage(int series, double bias, double between, double within, bool longTails)
    {
        const int trials = 2000;
        var random = new Random(series);
        double Draw() => longTails ? StudentT.Sample(random, 0, Math.Sqrt(0.6), 5) : Normal.Sample(random, 0, 1);
        SeriesSum OneSeries()
        {
            var shared = bias + between * Draw();
            return SeriesSum.Of(Enumerable.Range(0, random.Next(4, 13)).Select(_ => shared + within * Draw()));
        }

        var truth = Math.Sqrt(bias * bias + between * between + within * within);
        return Enumerable
            .Range(0, trials)
            .Average(_ => SeriesIntervals.Rms([.. Enumerable.Range(0, series).Select(_ => OneSeries())])!.Value.Contains(truth) ? 1.0 : 0);
    }
}
