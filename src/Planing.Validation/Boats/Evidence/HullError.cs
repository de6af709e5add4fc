using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Boats;

/// <summary>A theory's errors on one hull in one regime, as <see cref="HullError.Between"/> measures them.</summary>
internal sealed record HullErrors(string Hull, Status Regime, bool HasSpray, SeriesSum Errors);

/// <summary>The error to expect of a new hull: a mean, a normal part for the hull, and a normal part for each of its runs.</summary>
/// <param name="Mean">The mean of the known hulls' mean errors.</param>
/// <param name="Hull">The standard deviation of a new hull's mean error about that mean.</param>
/// <param name="Within">The standard deviation of a run's error about its hull's mean.</param>
/// <param name="Hulls">How many hulls are known.</param>
internal sealed record ErrorSpread(double Mean, double Hull, double Within, int Hulls)
{
    public double HalfWidth => Student.Normal95 * double.Hypot(Hull, Within);
}

/// <summary>The error to expect of a new hull in one regime, about the theory without spray and about the theory with it.</summary>
internal sealed record ErrorParts(ErrorSpread WithoutSpray, ErrorSpread WithSpray)
{
    /// <summary>The 95 % limits. Real hulls throw spray, so the upper limit includes it. Rails can remove it, so the lower limit does not.</summary>
    public Interval Limits => new(WithoutSpray.Mean - WithoutSpray.HalfWidth, WithSpray.Mean + WithSpray.HalfWidth);
}

/// <summary>How far a new hull's trim or resistance may lie from a theory, judged by the hulls that are known.</summary>
internal sealed record HullError(Quantity Quantity, ErrorParts? Planing, ErrorParts? Hump)
{
    /// <summary>The hump's limits hold up to this CV, and pass smoothly into those of planing by CV 2.</summary>
    private const double HumpUpTo = 1.5;

    /// <param name="quantity">Trim or resistance.</param>
    /// <param name="measured">The hulls whose runs are at hand. The hulls of <see cref="OtherTanks"/> are added.</param>
    public static HullError Of(Quantity quantity, IReadOnlyList<HullErrors> measured)
    {
        var (without, with) = (Spreads(quantity, measured, hasSpray: false), Spreads(quantity, measured, hasSpray: true));
        return new(quantity, Parts(without.Planing, with.Planing), Parts(without.Hump, with.Hump));
    }

    /// <summary>Measured less predicted in degrees for trim, and the logarithm of measured over predicted for resistance.</summary>
    public static double Between(Quantity quantity, double measured, double predicted) =>
        quantity == Quantity.Trim ? measured - predicted : Math.Log(measured / predicted);

    /// <summary>The value that has this error against the prediction.</summary>
    public static double Add(Quantity quantity, double predicted, double error) =>
        quantity == Quantity.Trim ? predicted + error : predicted * Math.Exp(error);

    public ErrorParts? In(Status regime) => regime == Status.Planing ? Planing : Hump;

    /// <summary>The 95 % limits of the error at a speed; null if no hull shows the scatter in that regime.</summary>
    public Interval? LimitsAt(double cv)
    {
        var limits = In(BoatCase.RegimeAt(cv))?.Limits;
        if (limits is not var (low, high) || cv is <= HumpUpTo or >= BoatCase.PlaningCv || Planing is null)
        {
            return limits;
        }

        var share = (cv - HumpUpTo) / (BoatCase.PlaningCv - HumpUpTo);
        var eased = share * share * (3 - 2 * share);
        return new(double.Lerp(low, Planing.Limits.Low, eased), double.Lerp(high, Planing.Limits.High, eased));
    }

    /// <summary>Those limits applied to the theory's two predictions.</summary>
    public Interval? Around(double cv, double withoutSpray, double withSpray) =>
        LimitsAt(cv) is var (low, high) ? new(Add(Quantity, withoutSpray, low), Add(Quantity, withSpray, high)) : null;

    private static ErrorParts? Parts(ErrorSpread? withoutSpray, ErrorSpread? withSpray) =>
        withoutSpray is null || withSpray is null ? null : new(withoutSpray, withSpray);

    private static (ErrorSpread? Planing, ErrorSpread? Hump) Spreads(Quantity quantity, IEnumerable<HullErrors> measured, bool hasSpray)
    {
        var cited = OtherTanks.Hulls.Select(hull =>
            new HullErrors(hull.Name, hull.Regime, hasSpray, SeriesSum.Of([hull.MeanError(quantity, hasSpray)]))
        );
        var hulls = measured.Where(hull => hull.HasSpray == hasSpray).Concat(cited).ToLookup(hull => hull.Regime, hull => hull.Errors);
        var (planing, hump) = (MeansOf(hulls[Status.Planing]), MeansOf(hulls[Status.Hump]));

        // Few hulls were run at the hump, so how hulls differ there is estimated from both regimes.
        return (Spread(hulls[Status.Planing], Deviation([planing])), Spread(hulls[Status.Hump], Deviation([planing, hump])));
    }

    private static ErrorSpread? Spread(IEnumerable<SeriesSum> hulls, double betweenHulls)
    {
        // The mean of n hulls is itself uncertain, which adds 1/n to the variance.
        var means = MeansOf(hulls);
        var spread = new ErrorSpread(means.Bias, betweenHulls * Math.Sqrt(1 + 1.0 / means.Count), Deviation([.. hulls]), means.Count);
        return double.IsFinite(Math.Exp(spread.Mean + spread.HalfWidth)) ? spread : null;
    }

    private static SeriesSum MeansOf(IEnumerable<SeriesSum> hulls) => SeriesSum.Of(hulls.Select(hull => hull.Bias));

    /// <summary>The pooled standard deviation of groups about their own means; NaN unless some group has two members.</summary>
    private static double Deviation(SeriesSum[] groups)
    {
        var squares = groups.Sum(group => Math.Max(0, group.Squares - group.Errors * group.Bias));
        return Math.Sqrt(squares / groups.Sum(group => group.Count - 1));
    }
}
