namespace Planing.Validation.Boats;

/// <summary>Of some centers of gravity at one speed, that with the least resistance among those that do not risk porpoising.</summary>
/// <param name="Best">Null if all of them risk it, or have no balance.</param>
/// <param name="Gain">The share of resistance that it saves on the worst of those.</param>
/// <param name="IsAtEnd">Whether it is the first or last that was tried, so that a better one may lie beyond.</param>
internal sealed record LcgChoice(BoatAdvice? Best, double Gain, bool IsAtEnd)
{
    /// <summary>About half of the theory's scatter between the loadings of one hull.</summary>
    private const double SlightGain = 0.05;

    public bool IsSlight => Gain < SlightGain;

    public static LcgChoice Of(IReadOnlyList<BoatAdvice> positions, BoatSolver solver)
    {
        var steady = positions
            .Where(position => position.Answer is not null && !RisksPorpoising(position, solver))
            .OrderBy(position => position.Answer!.Balance.Resistance)
            .ToList();
        if (steady.Count == 0)
        {
            return new(null, 0, IsAtEnd: false);
        }

        var best = steady[0];
        var isAtEnd = best.Lcg == positions.Min(position => position.Lcg) || best.Lcg == positions.Max(position => position.Lcg);
        return new(best, 1 - best.Answer!.Balance.Resistance / steady[^1].Answer!.Balance.Resistance, isAtEnd);
    }

    /// <summary>
    /// The least resistance usually lies aft, where the risk is, so an unknown limit may not pass for a safe one. The boat is
    /// then also tried at the fastest speed and the deepest V that the limit covers.
    /// </summary>
    private static bool RisksPorpoising(BoatAdvice position, BoatSolver solver)
    {
        var (boat, load) = (position.Boat, position.At.Load);
        var cv = Math.Min(position.SpeedCoefficient, Math.Sqrt(load) / RunningLimits.LightestLoad);
        var section = Section.Vee(Angle.FromDegrees(Math.Min(boat.Section.Deadrise.Degrees, RunningLimits.DeepestDeadrise)));
        var trim = solver.Solve(boat, Similarity.Speed(cv, boat.Beam)).Balance.Trim;
        return (position.Answer!.Balance.Flags | RunningLimits.Porpoising(trim, section, 2 * load / (cv * cv))).HasFlag(BoatFlags.MayPorpoise);
    }
}
