using Planing.Validation.Predicting;
using Planing.Validation.Statistics;

namespace Planing.Validation.Scoring;

/// <summary>A model's place in a ranking.</summary>
/// <param name="Score">Its errors on the rows that all ranked models answer.</param>
/// <param name="Behind">Its RMS less the least.</param>
/// <param name="BehindInterval">The paired 95 % interval of that; null for the least, and where series are too few.</param>
/// <param name="Ties">Whether it is among those that the rows cannot tell from the one with the least error.</param>
internal sealed record Standing(ModelScore Score, double Behind, Interval? BehindInterval, bool Ties)
{
    public ModelInfo Model => Score.Model;

    public bool MissesBuoyancy { get; init; }
}

/// <summary>A model that answers too few of the rows to be ranked, and the leader on just those rows.</summary>
internal sealed record Unranked(ModelScore Score, ModelScore Leader);

/// <summary>Models on the same rows: first those that tie for the least RMS error, the simplest ahead, then the rest by error. Last come those that are suspect, or ignore buoyancy where it matters.</summary>
internal sealed record Ranking(IReadOnlyList<Standing> Standings, IReadOnlyList<Unranked> Unranked)
{
    /// <summary>A model is ranked only if this share of the rows stays common to all.</summary>
    private const double LeastShare = 0.8;

    public Standing Leader => Standings[0];

    public int Rows => Leader.Score.All.Count;

    public int Series => Leader.Score.Series;

    /// <summary>The best model that does not tie with the leader.</summary>
    public Standing? FirstBeaten => Standings.Skip(1).FirstOrDefault(standing => !standing.Ties);

    /// <summary>Without those that only repeat another's numbers here.</summary>
    public IEnumerable<Standing> Tied => Distinct.Skip(1).Where(standing => standing.Ties).OrderBy(standing => standing.Behind);

    /// <summary>Variants of a theory are the same on some sections, and the simplest stands for them all.</summary>
    public IEnumerable<Standing> Distinct => Standings.DistinctBy(standing => standing.Behind);

    /// <summary>Null if no model answers any row.</summary>
    public static Ranking? Of(Sample sample, IEnumerable<ScoredColumn> scored)
    {
        var candidates = scored.Where(entry => entry.Score.All.Count > 0).ToList();

        // A row on which a model finds no balance must not drop out of the comparison.
        var sound = candidates.FindAll(entry => entry.Score.Failed == 0);
        var (ranked, gapped) = Comparable(sample, sound.Count > 0 ? sound : candidates);
        if (ranked.Count == 0)
        {
            return null;
        }

        var byError = ranked
            .Select(entry => gapped.Length == 0 ? entry : entry with { Score = sample.Score(entry.Column, gapped) })
            .OrderBy(entry => !entry.MayLead)
            .ThenBy(entry => SortKey(Compared(entry.Score)))
            .ToList();
        var least = byError[0].Score;
        var leaders = Ties.Leaders(byError.FindAll(entry => entry.MayLead), sample.Quantity, entry => entry.Column.Info, entry => entry.Score.Sums);
        var order = leaders.Union(byError).ToList();

        Standing Place(ScoredColumn entry) =>
            new(
                entry.Score,
                Compared(entry.Score) - Compared(least),
                entry.Score == least ? null : SeriesIntervals.Behind(entry.Score.Sums, least.Sums),
                leaders.Contains(entry)
            )
            {
                MissesBuoyancy = entry.MissesBuoyancy,
            };
        Unranked BesideLeader(ScoredColumn entry) => new(sample.Score(entry.Column, order[0].Column), sample.Score(order[0].Column, entry.Column));

        var left = candidates.Except(ranked).OrderByDescending(entry => entry.Score.All.Count);
        return new(order.ConvertAll(Place), [.. left.Select(BesideLeader).Where(other => other.Score.All.Count > 0)]);
    }

    /// <summary>NaN sorts last.</summary>
    public static double SortKey(double rms) => double.IsNaN(rms) ? double.PositiveInfinity : rms;

    /// <summary>Without the last digits, in which two models that give the same numbers may differ by the order of a sum.</summary>
    private static double Compared(ModelScore score) => score.All.Rms.Rounded(10);

    /// <summary>The models that can be ranked together, and those of them whose gaps narrow the common rows.</summary>
    private static (List<ScoredColumn> Ranked, PredictionColumn[] Gapped) Comparable(Sample sample, List<ScoredColumn> candidates)
    {
        var enough = LeastShare * candidates.Select(entry => entry.Score.All.Count).DefaultIfEmpty().Max();
        List<ScoredColumn> ranked = [];
        PredictionColumn[] gapped = [];
        foreach (var entry in candidates.OrderByDescending(entry => entry.Score.All.Count))
        {
            if (entry.Score.All.Count == sample.Count)
            {
                ranked.Add(entry);
            }
            else if (entry.Score.All.Count >= enough && sample.Score(entry.Column, gapped).All.Count >= enough)
            {
                ranked.Add(entry);
                gapped = [.. gapped, entry.Column];
            }
        }

        return (ranked, gapped);
    }
}
