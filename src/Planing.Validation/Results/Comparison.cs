using Planing.Validation.Predicting;
using Planing.Validation.Scoring;

namespace Planing.Validation.Results;

/// <summary>A model's error on a group of rows, beside that of the best other model that predicts as many of the rows.</summary>
internal sealed record Comparison(ScoreGroup Group, ModelScore Own, ModelScore BestOther)
{
    /// <summary>Compares lift on the largest pure-planing group that the model predicts, and trim on each free-running experiment.</summary>
    public static List<Comparison> Of(ScoredRun run, ModelInfo model)
    {
        var pure = run.BySection.Where(group => group is { Status: Status.Pure, Quantity: Quantity.Lift });
        var freeRunning = run.Boats.ByExperiment.Where(group => group is { Quantity: Quantity.Trim, IsPart: false });
        var widest = In(pure, model).OrderByDescending(comparison => comparison.Own.All.Count).Take(1);
        return [.. widest, .. In(freeRunning, model)];
    }

    private static IEnumerable<Comparison> In(IEnumerable<ScoreGroup> groups, ModelInfo model)
    {
        foreach (var group in groups)
        {
            // A model that skips the hard rows would look better than it is.
            var most = group.Scores.Max(score => score.All.Count);
            var complete = group.Scores.Where(score => score.All.Count == most).ToList();
            var others = complete.Where(score => score.Model != model && !IsSprayVariant(score.Model));
            var best = others.MinBy(score => Error(score, group.Quantity));
            if (best is not null && complete.Find(score => score.Model == model) is { } own)
            {
                yield return new(group, own, best);
            }
        }
    }

    private static bool IsSprayVariant(ModelInfo model) => model.Id.EndsWith(BoatColumns.SpraySuffix, StringComparison.Ordinal);

    /// <summary>The RMS error, in degrees for trim. It is rounded so that models with the same numbers keep their order.</summary>
    private static double Error(ModelScore score, Quantity quantity) =>
        Ranking.SortKey(quantity == Quantity.Trim ? score.Differences.Rms : score.All.Rms).Rounded(10);
}
