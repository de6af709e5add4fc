using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Boats;

/// <summary>A theory's errors on one hull in one regime, in the terms of <see cref="HullError"/>.</summary>
internal sealed record HullErrors(string Hull, Status Regime, SeriesSum Errors);

/// <summary>The error to expect of a new hull in one regime: a mean, a part for the hull, and a part within it. Both parts are normal.</summary>
/// <param name="Mean">Of the known hulls' means.</param>
/// <param name="Hull">The standard deviation of a new hull's mean about it.</param>
/// <param name="Within">That of a run about its hull's mean.</param>
/// <param name="Hulls">How many hulls are known.</param>
internal sealed record ErrorParts(double Mean, double Hull, double Within, int Hulls)
{
    /// <summary>The 95 % limits of the error.</summary>
    public Interval Limits => new(Mean - HalfWidth, Mean + HalfWidth);

    public double HalfWidth => Student.Normal95 * double.Hypot(Hull, Within);
}

/// <summary>
/// How far a new hull's measurement may lie from a theory with spray: measured less predicted in degrees for trim, and
/// the logarithm of measured over predicted for resistance.
/// </summary>
internal sealed record HullError(Quantity Quantity, ErrorParts? Planing, ErrorParts? Hump)
{
    /// <summary>The hump's limits hold up to this CV, and pass smoothly into those of planing by CV 2.</summary>
    private const double HumpUpTo = 1.5;

    /// <param name="quantity">Trim or resistance.</param>
    /// <param name="measured">The hulls whose runs are at hand. Those of <see cref="OtherTanks"/> are added.</param>
    public static HullError Of(Quantity quantity, IEnumerable<HullErrors> measured)
    {
        var cited = OtherTanks.Hulls.Select(hull =>
            new HullErrors(hull.Name, hull.Regime, SeriesSum.Of([quantity == Quantity.Trim ? hull.TrimDeg : Math.Log(hull.Ratio)]))
        );
        var hulls = measured.Concat(cited).ToLookup(hull => hull.Regime, hull => hull.Errors);
        var (planing, hump) = (MeansOf(hulls[Status.Planing]), MeansOf(hulls[Status.Hump]));

        // Few hulls were run at the hump, so how hulls differ there is estimated from both regimes.
        return new(quantity, PartsOf(hulls[Status.Planing], Deviation([planing])), PartsOf(hulls[Status.Hump], Deviation([planing, hump])));
    }

    public static double Between(Quantity quantity, double measured, double predicted) =>
        quantity == Quantity.Trim ? measured - predicted : Math.Log(measured / predicted);

    public ErrorParts? In(Status regime) => regime == Status.Planing ? Planing : Hump;

    /// <summary>The 95 % interval for a measurement; null if no hull shows the scatter in that regime.</summary>
    public Interval? Around(double cv, double predicted)
    {
        if (In(BoatCase.RegimeAt(cv))?.Limits is not var (low, high))
        {
            return null;
        }

        if (cv is > HumpUpTo and < BoatCase.PlaningCv && Planing is not null)
        {
            var share = (cv - HumpUpTo) / (BoatCase.PlaningCv - HumpUpTo);
            var eased = share * share * (3 - 2 * share);
            (low, high) = (double.Lerp(low, Planing.Limits.Low, eased), double.Lerp(high, Planing.Limits.High, eased));
        }

        return Quantity == Quantity.Trim
            ? new(Math.Max(0, predicted + low), Math.Max(0, predicted + high))
            : new(predicted * Math.Exp(low), predicted * Math.Exp(high));
    }

    private static ErrorParts? PartsOf(IEnumerable<SeriesSum> hulls, double betweenHulls)
    {
        // The mean of n hulls is itself uncertain, which adds 1/n to the variance.
        var means = MeansOf(hulls);
        var parts = new ErrorParts(means.Bias, betweenHulls * Math.Sqrt(1 + 1.0 / means.Count), Deviation([.. hulls]), means.Count);
        return double.IsFinite(Math.Exp(parts.Limits.High)) ? parts : null;
    }

    private static SeriesSum MeansOf(IEnumerable<SeriesSum> hulls) => SeriesSum.Of(hulls.Select(hull => hull.Bias));

    /// <summary>The pooled standard deviation of groups about their own means; NaN unless one has two members.</summary>
    private static double Deviation(SeriesSum[] groups)
    {
        var squares = groups.Sum(group => Math.Max(0, group.Squares - group.Errors * group.Bias));
        return Math.Sqrt(squares / groups.Sum(group => group.Count - 1));
    }
}
