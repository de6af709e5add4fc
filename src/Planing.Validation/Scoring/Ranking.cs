using Planing.Validation.Predicting;
using Planing.Validation.Statistics;

namespace Planing.Validation.Scoring;

/// <summary>A model's place in a ranking.</summary>
/// <param name="Score">Its errors on the rows that all ranked models answer.</param>
/// <param name="Behind">Its RMS error minus that of the most accurate model that may lead.</param>
/// <param name="BehindInterval">The 95 % interval of that gap. It is null for the most accurate model, and where series are too few.</param>
/// <param name="Ties">Whether it is the most accurate model, or ties with that model.</param>
internal sealed record Standing(ModelScore Score, double Behind, Interval? BehindInterval, bool Ties)
{
    public ModelInfo Model => Score.Model;

    public bool MissesBuoyancy { get; init; }
}

/// <summary>A model that answers too few rows to be ranked. It and the leader are scored on the rows that both answer.</summary>
internal sealed record Unranked(ModelScore Score, ModelScore Leader);

/// <summary>
/// Models compared on the same rows. The models that tie for the least RMS error come first, with the simplest ahead. The others
/// follow in order of error. A model that is suspect, or that ignores buoyancy where it matters, may not lead and comes last.
/// </summary>
internal sealed record Ranking(IReadOnlyList<Standing> Standings, IReadOnlyList<Unranked> Unranked)
{
    /// <summary>A model is ranked only if the rows common to all ranked models stay at least this share of the most that any model answers.</summary>
    private const double LeastShare = 0.8;

    public Standing Leader => Standings[0];

    public int Rows => Leader.Score.All.Count;

    public int Series => Leader.Score.Series;

    /// <summary>The best model that does not tie with the leader.</summary>
    public Standing? FirstBeaten => Standings.Skip(1).FirstOrDefault(standing => !standing.Ties);

    /// <summary>The models that tie with the leader, most accurate first. A model that only repeats another's numbers is left out.</summary>
    public IEnumerable<Standing> Tied => Distinct.Skip(1).Where(standing => standing.Ties).OrderBy(standing => standing.Behind);

    /// <summary>The standings without repeats. Variants of a theory give the same numbers on some sections, and only the first is kept.</summary>
    public IEnumerable<Standing> Distinct => Standings.DistinctBy(standing => standing.Behind);

    /// <summary>Null if no model answers any row.</summary>
    public static Ranking? Of(Sample sample, IEnumerable<ScoredColumn> scored)
    {
        var candidates = scored.Where(entry => entry.Score.All.Count > 0).ToList();

        // Ranking a model that finds no balance on a row would drop that row for every model, and so hide the failure.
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
        var mayLead = byError.FindAll(entry => entry.MayLead);
        var leaders = Ties.Leaders(mayLead, sample.Quantity, entry => entry.Column.Info, entry => entry.Score.Sums);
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

        var leader = order[0].Column;
        Unranked BesideLeader(ScoredColumn entry) => new(sample.Score(entry.Column, leader), sample.Score(leader, entry.Column));

        var leftOut = candidates.Except(ranked).OrderByDescending(entry => entry.Score.All.Count);
        return new(order.ConvertAll(Place), [.. leftOut.Select(BesideLeader).Where(other => other.Score.All.Count > 0)]);
    }

    /// <summary>A key that sorts an RMS error of NaN after all others.</summary>
    public static double SortKey(double rms) => double.IsNaN(rms) ? double.PositiveInfinity : rms;

    /// <summary>The RMS error to ten digits. Two models with the same formula can differ after that, through rounding alone.</summary>
    private static double Compared(ModelScore score) => score.All.Rms.Rounded(10);

    /// <summary>The models that can be ranked together. Those that leave some rows unanswered are also returned as Gapped.</summary>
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
