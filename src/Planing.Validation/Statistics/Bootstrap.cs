using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Planing.Validation.Statistics;

/// <summary>One model's errors in one series, reduced to what resampling needs.</summary>
internal readonly record struct SeriesSum(int Count, double Errors, double Squares)
{
    public SeriesSum Add(double error) => new(Count + 1, Errors + error, Squares + error * error);
}

/// <summary>Resamples whole series. Models with the same series get the same draws, so their differences are paired.</summary>
internal sealed class Bootstrap
{
    /// <summary>With fewer, one model beats another in every series by chance too often (1 time in 8 with four).</summary>
    public const int LeastSeries = 5;

    public const int Replicates = 2000;
    private const int Seed = 1355;

    private readonly double[] _bias = new double[Replicates],
        _rms = new double[Replicates];
    private readonly double _tail;

    private Bootstrap(int series) =>
        // Plain percentiles are too narrow for few series. They are widened to Student's t (Hesterberg's expanded percentiles).
        _tail = Normal.CDF(0, 1, -Math.Sqrt(series / (series - 1.0)) * Student.Quantile95(series - 1));

    public Interval Bias => Percentiles([.. _bias]);

    public Interval Rms => Percentiles([.. _rms]);

    /// <summary>Null if the series that hold rows are too few.</summary>
    public static Bootstrap? Of(SeriesSum[] sums, int leastSeries = LeastSeries)
    {
        var series = Array.FindAll(sums, sum => sum.Count > 0);
        if (series.Length < leastSeries)
        {
            return null;
        }

        var (bootstrap, random) = (new Bootstrap(series.Length), new Random(Seed));
        for (var replicate = 0; replicate < Replicates; replicate++)
        {
            var (count, errors, squares) = (0.0, 0.0, 0.0);
            for (var draw = 0; draw < series.Length; draw++)
            {
                ref var sum = ref series[random.Next(series.Length)];
                (count, errors, squares) = (count + sum.Count, errors + sum.Errors, squares + sum.Squares);
            }

            (bootstrap._bias[replicate], bootstrap._rms[replicate]) = (errors / count, Math.Sqrt(squares / count));
        }

        return bootstrap;
    }

    /// <summary>This model's RMS less the other's. Both must have been scored on the same rows.</summary>
    public Interval Behind(Bootstrap other) => Percentiles([.. _rms.Zip(other._rms, (mine, theirs) => mine - theirs)]);

    private Interval Percentiles(double[] values) =>
        Array.TrueForAll(values, double.IsFinite)
            ? new(ArrayStatistics.QuantileInplace(values, _tail), ArrayStatistics.QuantileInplace(values, 1 - _tail))
            : new(double.NaN, double.NaN);
}
