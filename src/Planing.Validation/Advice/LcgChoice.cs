namespace Planing.Validation.Advice;

/// <summary>Of some centers of gravity at one speed, that with the least resistance among those that do not risk porpoising.</summary>
/// <param name="Best">Null if all of them risk it, or have no balance.</param>
/// <param name="Gain">The share of resistance that it saves on the worst of those.</param>
/// <param name="IsAtEnd">Whether it is the first or last that was tried, so that a better one may lie beyond.</param>
internal sealed record LcgChoice(BoatAdvice? Best, double Gain, bool IsAtEnd)
{
    /// <summary>About half of the theory's scatter between the loadings of one hull.</summary>
    private const double SlightGain = 0.05;

    public bool IsSlight => Gain < SlightGain;

    public static LcgChoice Of(IReadOnlyList<BoatAdvice> positions)
    {
        var steady = positions
            .Where(position => position.Answer is { } answer && !answer.Balance.Flags.HasFlag(BoatFlags.MayPorpoise))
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
}
