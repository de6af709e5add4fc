using Planing.Validation.Advice;
using Planing.Validation.Scoring;

namespace Planing.Validation.Results;

/// <summary>What all of a run's free-running rows in one regime say.</summary>
/// <param name="Regime">Planing or hump.</param>
/// <param name="Ranking">The theories, with each experiment weighing the same.</param>
/// <param name="Trim">The first theory's interval for a new hull; null without rows that measure it.</param>
/// <param name="Resistance">The same of resistance.</param>
/// <param name="Note">The words that own up to any thinning.</param>
internal sealed record BoatRegime(Status Regime, BoatRanking Ranking, HullSpread? Trim, HullSpread? Resistance, string Note)
{
    private const int MostRows = 20_000;

    /// <summary>Those that have rows enough, and a theory that may be recommended.</summary>
    public static IEnumerable<BoatRegime> All(ScoredBoats boats)
    {
        var (sample, note) = Thinning.Thin([.. Enumerable.Range(0, boats.Rows.Length)], MostRows);
        var evidence = new BoatEvidence(boats.Rows, boats.Columns, sample);
        foreach (var regime in new[] { Status.Planing, Status.Hump })
        {
            var ranking = evidence.Rank(regime);
            if (ranking.Records is [var first, ..])
            {
                yield return new(
                    regime,
                    ranking,
                    evidence.Spread(first.Column, regime, Quantity.Trim),
                    evidence.Spread(first.Column, regime, Quantity.Resistance),
                    note
                );
            }
        }
    }
}
