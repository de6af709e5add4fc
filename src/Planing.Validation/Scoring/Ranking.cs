namespace Planing.Validation.Scoring;

/// <summary>A model's place in a ranking.</summary>
/// <param name="Score">Its errors on the rows that all ranked models answer.</param>
/// <param name="Behind">Its RMS less the leader's.</param>
/// <param name="BehindInterval">The paired 95 % interval of that; null for the leader, and where series are too few.</param>
internal sealed record Standing(ModelScore Score, double Behind, Interval? BehindInterval)
{
    public ModelInfo Model => Score.Model;

    public bool Ties => BehindInterval is { Low: <= 0 } || Behind == 0;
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

        var (common, least) = (sample, LeastShare * candidates[0].Score.All.Count);
        List<(PredictionColumn Column, ModelScore Score)> ranked = [], left = [];
        foreach (var entry in candidates)
        {
            var narrower = entry.Score.All.Count >= least ? common.AnsweredBy(entry.Column) : null;
            (narrower?.Count >= least ? ranked : left).Add(entry);
            common = narrower?.Count >= least ? narrower : common;
        }

        var order = ranked
            .Select(entry => (entry.Column, Score: common == sample ? entry.Score : common.Score(entry.Column)))
            .OrderBy(entry => entry.Column.Info.Provenance == Provenance.Suspect).ThenBy(entry => SortKey(entry.Score.All.Rms))
            .Select(entry => (entry.Column, entry.Score, Draws: Bootstrap.Of(entry.Score.Sums)))
            .ToList();
        var leader = order[0];
        return new(
            [.. order.Select((entry, place) => new Standing(entry.Score.With(entry.Draws), entry.Score.All.Rms - leader.Score.All.Rms, place == 0 ? null : entry.Draws?.Behind(leader.Draws!)))],
            [.. left.Select(entry => (entry.Column, Shared: sample.AnsweredBy(entry.Column).AnsweredBy(leader.Column)))
                .Where(entry => entry.Shared.Count > 0)
                .Select(entry => new Unranked(entry.Shared.Score(entry.Column), entry.Shared.Score(leader.Column)))]);
    }

    /// <summary>NaN sorts last.</summary>
    public static double SortKey(double rms) => double.IsNaN(rms) ? double.PositiveInfinity : rms;
}
