using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Boats;

/// <summary>A boat's estimates without whisker spray and with it. A real boat lies anywhere between them.</summary>
internal sealed record SprayPair(Estimate WithoutSpray, Estimate WithSpray)
{
    public Estimate For(Boat boat) => boat.Spray ? WithSpray : WithoutSpray;
}

/// <summary>Builds the 95 % intervals of a boat's trim and resistance. No other code sets or changes them.</summary>
/// <param name="boat">The boat.</param>
/// <param name="at">The boat at its speed, as coefficients.</param>
/// <param name="trimError">The theory's error in trim on a new hull.</param>
/// <param name="resistanceError">The theory's error in resistance on a new hull.</param>
internal sealed class BoatIntervals(Boat boat, BoatCase at, HullError trimError, HullError resistanceError)
{
    /// <summary>In degrees: the RMS error in the change of trim that tabs make, on Gaylo and Roske's runs.</summary>
    private const double TabTrimError = 0.22;

    /// <summary>
    /// The share by which tabs may add to the resistance, over the share of the weight that they lift.
    /// Gaylo and Roske's tabs added 14 % at most, when they lifted 19 % of the weight. Their runs set this, so they do not test it.
    /// </summary>
    private const double TabCost = 0.75;

    // No limit lies closer to the estimate than the noise of one measured run: in degrees, and as a share of the resistance.
    private const double LeastTrimMargin = 0.15,
        LeastResistanceMargin = 0.02;

    /// <summary>In degrees. A hull that planes has its bow up.</summary>
    private const double LeastTrim = 0.1;

    /// <summary>The interval that runs give to a quantity that they correct; null if they do not. It is never wider than for a new hull.</summary>
    public static Interval? AroundCorrection(Estimate estimate, HullError newHull, double cv)
    {
        var isTrim = newHull.Quantity == Quantity.Trim;
        if ((isTrim ? estimate.TrimDeviation : estimate.ResistanceDeviation) is not { } deviation)
        {
            return null;
        }

        var halfWidth = Math.Min(Student.Normal95 * deviation, newHull.LimitsAt(cv)?.HalfWidth ?? double.PositiveInfinity);
        if (isTrim)
        {
            return new(estimate.TrimDeg - halfWidth, estimate.TrimDeg + halfWidth);
        }

        var corrected = estimate.Resistance - estimate.AddedDrag;
        return new(corrected * Math.Exp(-halfWidth) + estimate.AddedDrag, corrected * Math.Exp(halfWidth) + estimate.AddedDrag);
    }

    /// <summary>Either interval is null if no hull shows the scatter in the boat's regime.</summary>
    /// <param name="estimates">For the boat as it is.</param>
    /// <param name="withoutTabs">For the boat without its tabs; null if it has none, or if a sea trial measured their effect.</param>
    public (Interval? TrimDeg, Interval? Resistance) Of(SprayPair estimates, SprayPair? withoutTabs)
    {
        var estimate = estimates.For(boat);
        var (trims, resistances) = (TrimLimits(estimates), ResistanceLimits(estimates));
        if (withoutTabs is not null)
        {
            trims = AllowForTabsInTrim(trims, estimate);
            resistances = AllowForTabsInResistance(resistances, withoutTabs);
        }

        trims = KeepTrimPossible(trims, estimate);
        return (trims, KeepResistancePossible(resistances, trims, estimate));
    }

    private static Interval? AllowForTabsInTrim(Interval? trims, Estimate estimate)
    {
        // The error on a new hull is already several times that of the tabs.
        if (trims is null || estimate.TrimDeviation is null)
        {
            return trims;
        }

        var halfWidth = double.Hypot(trims.Value.HalfWidth, Student.Normal95 * TabTrimError);
        return new(estimate.TrimDeg - halfWidth, estimate.TrimDeg + halfWidth);
    }

    /// <summary>The estimate lies inside the interval, and the lower limit is above zero.</summary>
    private static Interval? KeepTrimPossible(Interval? trims, Estimate estimate)
    {
        var around = new Interval(estimate.TrimDeg - LeastTrimMargin, estimate.TrimDeg + LeastTrimMargin);
        return trims?.Spanning(around) is var (low, high) ? new(Math.Max(low, Math.Min(LeastTrim, estimate.TrimDeg / 2)), high) : null;
    }

    private Interval? TrimLimits(SprayPair estimates) =>
        AroundCorrection(estimates.For(boat), trimError, at.Cv) ?? trimError.Around(at.Cv, estimates.WithoutSpray.TrimDeg, estimates.WithSpray.TrimDeg);

    private Interval? ResistanceLimits(SprayPair estimates)
    {
        // Runs hold their own spray, but its share changes with size and speed, so the interval covers both ways of counting it.
        // How much the runs scatter is judged by the way that fits them better.
        if (estimates is { WithoutSpray.ResistanceDeviation: { } withoutSpray, WithSpray.ResistanceDeviation: { } withSpray })
        {
            var deviation = Math.Min(withoutSpray, withSpray);
            Interval? Around(Estimate estimate) => AroundCorrection(estimate with { ResistanceDeviation = deviation }, resistanceError, at.Cv);

            return Around(estimates.WithoutSpray)?.Spanning(Around(estimates.WithSpray));
        }

        // The tanks' errors are those of the water's drag, so the air's drag is added as it is.
        var air = estimates.WithoutSpray.AddedDrag;
        var water = resistanceError.Around(at.Cv, estimates.WithoutSpray.Resistance - air, estimates.WithSpray.Resistance - air);
        return water is var (low, high) ? new(low + air, high + air) : null;
    }

    /// <summary>In the one test at hand, tabs did not save the resistance that their equations promise, and at speed they added to it.</summary>
    private Interval? AllowForTabsInResistance(Interval? resistances, SprayPair withoutTabs)
    {
        if (ResistanceLimits(withoutTabs) is not var (low, high))
        {
            return resistances;
        }

        var shareLifted = boat.Tabs!.Value.LiftOnBeam(boat.Beam) / at.LiftOnBeam;
        return resistances?.Spanning(new(low, high * (1 + TabCost * shareLifted)));
    }

    /// <summary>The lower limit is at least the pressure drag at the least trim, and the estimate lies inside the interval.</summary>
    private Interval? KeepResistancePossible(Interval? resistances, Interval? trims, Estimate estimate)
    {
        if (resistances is not var (low, high))
        {
            return null;
        }

        var least = estimate.LeastResistance(trims?.Low ?? 0, boat.Weight);
        var margin = LeastResistanceMargin * estimate.Resistance;
        return new(Math.Min(Math.Max(low, least), estimate.Resistance - margin), Math.Max(high, estimate.Resistance + margin));
    }
}
