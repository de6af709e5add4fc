using Planing.Validation.Statistics;

namespace Planing.Validation.Tests;

/// <summary>The sums and intervals themselves, on made-up errors.</summary>
public class StatisticsTests
{
    /// <summary>The limits are an independent script's, with SciPy's quantiles. The components set those of the first, and the jackknife those of the last.</summary>
    [Theory]
    [InlineData("5 -1 3;4 -2;6 0 2 -1;5 0;1 6", 2.63988, 5.68260)]
    [InlineData("-7 -6;-8 -9 -7;-5 -6;-7 -8;-6 -7", 5.72953, 8.53631)]
    [InlineData("1 -1;1 -1;1 -1;1 -1;1 -1;9 -9", 0.18208, 78.71865)]
    public void TheRmsIntervalIsAsIndependentlyWorked(string errorsBySeries, double low, double high)
    {
        var sums = Array.ConvertAll(errorsBySeries.Split(';'), series => SeriesSum.Of(series.Split(' ').Select(double.Parse)));
        var interval = SeriesIntervals.Rms(sums)!.Value;
        Assert.Equal(low, interval.Low, 1e-4);
        Near.Equal(high, interval.High, 1e-4);
    }

    [Fact]
    public void SumsAddAndComeApart()
    {
        var (a, b) = (SeriesSum.Of([1, 2]), SeriesSum.Of([4]));
        Assert.Equal((new SeriesSum(3, 7, 21), a), (a + b, a + b - b));
    }

    /// <summary>The logarithms 0, 0.1 and 0.2 have a mean of 0.1 and a variance of 0.01. The stated uncertainties have an RMS of 0.05.</summary>
    [Fact]
    public void StatisticsOfTwoPartsAddUpToThoseOfTheWhole()
    {
        var (first, second) = (new ErrorStats(), new ErrorStats());
        first.Add(Math.Exp(0.1) - 1, 0.01);
        second.Add(0, double.NaN);
        second.Add(Math.Exp(0.2) - 1, 0.07);
        var whole = first + second;
        Near.Equal(1 / 3.0, whole.WithinFivePercent, 1e-12);
        Near.Equal(0.05, whole.TankScatter, 1e-12);
        Near.Equal(Math.Sqrt(0.0075), whole.ModelScatter, 1e-12);
        Near.Equal(Math.Exp(0.1 + 0.0025), whole.BiasFactor, 1e-12);
        Assert.Null(first.ModelScatter);
    }

    /// <summary>The values are the first coordinate, along which many points lie, so cells must keep them apart.</summary>
    [Fact]
    public void AveragedObservationsKeepTheirPlaces()
    {
        var observations = Enumerable.Range(0, 1000).Select(index => new Observation([index / 500.0, 1], index / 500.0)).ToList();
        var process = new GaussianProcess(observations, new(1, 1, 0.1));
        Assert.Equal(0.3, process.Predict([0.3, 1]).Mean, 0.005);
        Assert.Equal(1.7, process.Predict([1.7, 1]).Mean, 0.005);
    }
}
