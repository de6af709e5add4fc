using Planing.Validation.Predicting;
using Planing.Validation.Statistics;

namespace Planing.Validation.Scoring;

/// <summary>A model's place in a ranking.</summary>
/// <param name="Score">Its errors on the rows that all ranked models answer.</param>
/// <param name="Behind">Its RMS less the leader's.</param>
/// <param name="BehindInterval">The paired 95 % interval of that; null for the leader, and where series are too few.</param>
internal sealed record Standing(ModelScore Score, double Behind, Interval? BehindInterval)
{
    public ModelInfo Model => Score.Model;

    /// <summary>
    /// A gap too small to print is a tie. Twice the leader's error is none: if it all comes from one series,
    /// the draws that miss that series would excuse an error of any size.
    /// </summary>
    public bool Ties => Math.Abs(Behind) < 0.0005 || (BehindInterval is { Low: <= 0 } && 2 * Behind < Score.All.Rms);
}

/// <summary>A model that answers too few of the rows to be ranked, and the leader on just those rows.</summary>
internal sealed record Unranked(ModelScore Score, ModelScore Leader);

/// <summary>Models in order of RMS error on the same rows. A suspect model comes last, whatever its score.</summary>
internal sealed record Ranking(IReadOnlyList<Standing> Standings, IReadOnlyList<Unranked> Unranked)
{
    /// <summary>A model is ranked only if this share of the rows stays common to all.</summary>
    public const double LeastShare = 0.8;

    public Standing Leader => Standings[0];

    public int Rows => Leader.Score.All.Count;

    public int Series => Leader.Score.Series;

    /// <summary>The best model that does not tie with the leader.</summary>
    public Standing? FirstBeaten => Standings.Skip(1).FirstOrDefault(standing => !standing.Ties);

    public IEnumerable<Standing> Ties => Standings.Skip(1).Where(standing => standing.Ties);

    /// <summary>Null if no model answers any row.</summary>
    public static Ranking? Of(Sample sample, IReadOnlyList<(PredictionColumn Column, ModelScore Score)> scored)
    {
        var candidates = scored.Where(entry => entry.Score.All.Count > 0).OrderByDescending(entry => entry.Score.All.Count).ToList();
        if (candidates.Count == 0)
        {
            return null;
        }

        // Only a model with gaps narrows the common rows.
        var least = LeastShare * candidates[0].Score.All.Count;
        PredictionColumn[] gapped = [];
        List<(PredictionColumn Column, ModelScore Score)> ranked = [],
            left = [];
        foreach (var entry in candidates)
        {
            var complete = entry.Score.All.Count == sample.Count;
            var fits = complete || (entry.Score.All.Count >= least && sample.Score(entry.Column, gapped).All.Count >= least);
            (fits ? ranked : left).Add(entry);
            gapped = fits && !complete ? [.. gapped, entry.Column] : gapped;
        }

        var order = ranked
            .Select(entry => (entry.Column, Score: gapped.Length == 0 ? entry.Score : sample.Score(entry.Column, gapped)))
            .OrderBy(entry => entry.Column.Info.Provenance == Provenance.Suspect)
            .ThenBy(entry => SortKey(entry.Score.All.Rms))
            .Select(entry => (entry.Column, entry.Score, Draws: Bootstrap.Of(entry.Score.Sums)))
            .ToList();
        var leader = order[0];
        return new(
            [
                .. order.Select(
                    (entry, place) =>
                        new Standing(
                            entry.Score.With(entry.Draws),
                            entry.Score.All.Rms - leader.Score.All.Rms,
                            place == 0 ? null : entry.Draws?.Behind(leader.Draws!)
                        )
                ),
            ],
            [
                .. left.Select(entry => new Unranked(sample.Score(entry.Column, leader.Column), sample.Score(leader.Column, entry.Column)))
                    .Where(other => other.Score.All.Count > 0),
            ]
        );
    }

    /// <summary>NaN sorts last.</summary>
    public static double SortKey(double rms) => double.IsNaN(rms) ? double.PositiveInfinity : rms;
}
