namespace Planing.Validation.Statistics;

/// <summary>95 % intervals that take whole series as their units. Each is null where series are too few.</summary>
internal static class SeriesIntervals
{
    /// <summary>With fewer, one model beats another in every series by chance too often (1 time in 8 with four).</summary>
    public const int LeastSeries = 5;

    public static Interval? Bias(SeriesSum[] sums) => Filled(sums) is { } series ? Jackknife(series, sum => sum.Bias) : null;

    /// <summary>
    /// Computes two intervals and takes the wider limit at each end. The jackknife is too narrow when a few series agree by
    /// luck. The interval from variance components is too narrow when errors have long tails, because it assumes normal errors.
    /// </summary>
    public static Interval? Rms(SeriesSum[] sums)
    {
        if (Filled(sums) is not { } series)
        {
            return null;
        }

        var (low, high) = MeanSquareByComponents(series);
        var logarithm = Jackknife(series, sum => Math.Log(sum.MeanSquare));

        // A logarithm fails where all of the error lies in one series, or there is none.
        if (double.IsFinite(Math.Exp(logarithm.High)))
        {
            (low, high) = (Math.Min(low, Math.Exp(logarithm.Low)), Math.Max(high, Math.Exp(logarithm.High)));
        }

        return new(Math.Sqrt(Math.Max(0, low)), Math.Sqrt(high));
    }

    /// <summary>One model's RMS less another's, paired by series. Both must have been scored on the same rows.</summary>
    public static Interval? Behind(SeriesSum[] sums, SeriesSum[] others)
    {
        if ((Filled(sums), Filled(others)) is not ({ } mine, { } theirs))
        {
            return null;
        }

        var (myTotal, theirTotal) = (SeriesSum.Total(mine), SeriesSum.Total(theirs));
        return Jackknife(myTotal.Rms - theirTotal.Rms, [.. mine.Zip(theirs, (a, b) => (myTotal - a).Rms - (theirTotal - b).Rms)]);
    }

    /// <summary>The series that have rows; null if they are too few for an interval.</summary>
    private static SeriesSum[]? Filled(SeriesSum[] sums) =>
        Array.FindAll(sums, sum => sum.Count > 0) is { Length: >= LeastSeries } series ? series : null;

    private static Interval Jackknife(SeriesSum[] series, Func<SeriesSum, double> statistic)
    {
        var total = SeriesSum.Total(series);
        return Jackknife(statistic(total), Array.ConvertAll(series, sum => statistic(total - sum)));
    }

    /// <summary>Tukey's standard error, from the estimate without each series in turn, with Student's t.</summary>
    private static Interval Jackknife(double estimate, double[] withoutEach)
    {
        var (k, mean) = (withoutEach.Length, withoutEach.Average());
        var half = Student.Quantile95(k - 1) * Math.Sqrt((k - 1.0) / k * withoutEach.Sum(value => Math.Pow(value - mean, 2)));
        return new(estimate - half, estimate + half);
    }

    /// <summary>
    /// Mean square = bias² + variance between series + variance within them. The distances to each part's own limits
    /// add in quadrature (Graybill and Wang's modified large-sample method).
    /// </summary>
    private static Interval MeanSquareByComponents(SeriesSum[] series)
    {
        var total = SeriesSum.Total(series);
        var between = series.Sum(sum => sum.Count * Math.Pow(sum.Bias - total.Bias, 2)) / total.Count;
        var within = Math.Max(0, total.MeanSquare - total.Bias * total.Bias - between);

        // Series of unequal size count as fewer (Kish).
        var freedom = Math.Max(1, Math.Pow(total.Count, 2) / series.Sum(sum => Math.Pow(sum.Count, 2)) - 1);
        var (bias, margin) = (Math.Abs(total.Bias), Student.Quantile95(series.Length - 1) * Math.Sqrt(between / freedom));
        (double Estimate, Interval Limits)[] parts =
        [
            (bias * bias, new(Math.Pow(Math.Max(0, bias - margin), 2), Math.Pow(bias + margin, 2))),
            (between, VarianceLimits(between, freedom)),
            (within, VarianceLimits(within, Math.Max(1, total.Count - series.Length))),
        ];
        return new(
            total.MeanSquare - Math.Sqrt(parts.Sum(part => Math.Pow(part.Estimate - part.Limits.Low, 2))),
            total.MeanSquare + Math.Sqrt(parts.Sum(part => Math.Pow(part.Limits.High - part.Estimate, 2)))
        );
    }

    private static Interval VarianceLimits(double variance, double freedom)
    {
        var (low, high) = Student.ReducedChiSquare95(freedom);
        return new(variance / high, variance / low);
    }
}
