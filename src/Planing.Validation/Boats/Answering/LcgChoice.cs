namespace Planing.Validation.Boats;

/// <summary>The speed, in m/s, and the dead rise, in degrees, at which a boat is checked for porpoising.</summary>
internal sealed record PorpoisingCheck(double Speed, double DeadriseDeg);

/// <summary>The best of several centers of gravity at one speed.</summary>
/// <param name="Compared">Those where the theory applies and the boat does not risk porpoising, the least resistance first.</param>
/// <param name="OutsideTheory">Those that have no balance, no evidence, or a flag that puts them outside the theory.</param>
/// <param name="Porpoising">Those where the theory applies, but the boat risks porpoising.</param>
/// <param name="Substitute">The nearest case with a known porpoising limit; null if the limit is known for the boat itself.</param>
internal sealed record LcgChoice(
    IReadOnlyList<BoatAdvice> Compared,
    IReadOnlyList<BoatAdvice> OutsideTheory,
    IReadOnlyList<BoatAdvice> Porpoising,
    PorpoisingCheck? Substitute
)
{
    /// <summary>About half of the theory's scatter between the loadings of one hull.</summary>
    private const double SlightGain = 0.05;

    public BoatAdvice? Best => Compared.Count > 0 ? Compared[0] : null;

    /// <summary>The share of resistance that the best saves on the worst of those that are compared.</summary>
    public double Gain => Best is null ? 0 : 1 - Best.Answer!.Balance.Resistance / Compared[^1].Answer!.Balance.Resistance;

    public bool IsSlight => Gain < SlightGain;

    /// <summary>Whether the best is the furthest aft or forward that was tried, so that a better one may lie beyond.</summary>
    public bool IsAtEnd
    {
        get
        {
            var tried = Compared.Concat(OutsideTheory).Concat(Porpoising).Select(position => position.Lcg).ToList();
            return Best?.Lcg == tried.Min() || Best?.Lcg == tried.Max();
        }
    }

    public static LcgChoice Of(IReadOnlyList<BoatAdvice> positions, BoatSolver solver)
    {
        // The least resistance usually lies aft, where the risk is, so an unknown limit may not pass for a safe one.
        // The boat is then also tried at the nearest speed and dead rise that the limit covers.
        var (boat, at) = (positions[0].Boat, positions[0].At);
        var ownLoad = Math.Sqrt(at.LiftOnBeam / 2);
        var load = Math.Clamp(ownLoad, RunningLimits.LightestLoad, RunningLimits.HeaviestLoad);
        var deadrise = Math.Min(boat.Section.Deadrise.Degrees, RunningLimits.DeepestDeadrise);
        var check = new PorpoisingCheck(positions[0].Speed * (ownLoad / load), deadrise);
        var limit = RunningLimits.PorpoisingTrim(deadrise, load);

        bool RisksPorpoising(BoatAdvice position)
        {
            var (own, checkedAt) = (position.Answer!.Balance, solver.Solve(position.Boat, check.Speed).Balance);
            return own.Flags.HasFlag(BoatFlags.MayPorpoise) || (checkedAt.IsBalanced ? checkedAt : own).Trim.Degrees > limit;
        }

        var byRisk = positions.Where(position => position.TheoryApplies).ToLookup(RisksPorpoising);
        var isKnown = load == ownLoad && deadrise == boat.Section.Deadrise.Degrees;
        return new(
            [.. byRisk[false].OrderBy(position => position.Answer!.Balance.Resistance)],
            [.. positions.Where(position => !position.TheoryApplies)],
            [.. byRisk[true]],
            isKnown ? null : check
        );
    }
}
