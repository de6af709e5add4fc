using Planing.Validation.Statistics;

namespace Planing.Validation.Advice;

/// <summary>A model's errors in one experiment.</summary>
internal sealed record ExperimentErrors(string Experiment, SeriesSum Errors, int Series);

/// <summary>How far a new hull may lie from a prediction. No bias is taken out: it counts as error.</summary>
/// <param name="HalfWidth">Of the 95 % interval: in degrees for trim, and as a logarithm for resistance.</param>
/// <param name="Experiments">How many experiments of the regime it rests on.</param>
/// <param name="IsBorrowed">Whether the regime has only one, so that the difference between experiments is taken from the other regime.</param>
internal sealed record HullSpread(double HalfWidth, int Experiments, bool IsBorrowed)
{
    /// <summary>
    /// The experiments' mean errors and the scatter within them each take Student's t at their own degrees of freedom, and
    /// add in quadrature. Pooling the two first would lend the few experiments the freedom of the many rows.
    /// </summary>
    /// <param name="own">The regime's experiments.</param>
    /// <param name="other">Those of the other regime.</param>
    public static HullSpread? Of(IReadOnlyList<ExperimentErrors> own, IReadOnlyList<ExperimentErrors> other)
    {
        if (own.Count == 0)
        {
            return null;
        }

        var isBorrowed = own.Count == 1 && other.Count > 1;
        var between = isBorrowed
            ? Student.Quantile95(other.Count) * double.Hypot(MeanErrors(own).Rms, MeanErrors(other).Rms)
            : Student.Quantile95(own.Count) * MeanErrors(own).Rms;
        var halfWidth = double.Hypot(between, Within(own));
        return double.IsFinite(Math.Exp(halfWidth)) ? new(halfWidth, own.Count, isBorrowed) : null;
    }

    /// <summary>The error in the terms of <see cref="HalfWidth"/>.</summary>
    public static double Error(Quantity quantity, double predicted, double measured) =>
        quantity == Quantity.Trim ? predicted - measured : Math.Log(predicted / measured);

    public Interval Around(Quantity quantity, double predicted) =>
        quantity == Quantity.Trim
            ? new(Math.Max(0, predicted - HalfWidth), predicted + HalfWidth)
            : new(predicted / Math.Exp(HalfWidth), predicted * Math.Exp(HalfWidth));

    private static SeriesSum MeanErrors(IEnumerable<ExperimentErrors> experiments) => SeriesSum.Of(experiments.Select(experiment => experiment.Errors.Bias));

    /// <summary>Rows of a series are neither independent nor one, so the freedom lies between the two counts.</summary>
    private static double Within(IReadOnlyList<ExperimentErrors> experiments)
    {
        var (rows, series) = (experiments.Sum(each => each.Errors.Count), experiments.Sum(each => each.Series));
        if (rows == experiments.Count)
        {
            return 0;
        }

        var squares = experiments.Sum(each => each.Errors.Squares - each.Errors.Errors * each.Errors.Bias);
        var freedom = Math.Max(1, Math.Round(Math.Sqrt((double)rows * series)) - experiments.Count);
        return Student.Quantile95(freedom) * Math.Sqrt(Math.Max(0, squares) / (rows - experiments.Count));
    }
}
