using Planing.Validation.Scoring;

namespace Planing.Validation;

/// <summary>The models of a run, ranked for one quantity on the rows of one section and status that all of them answer.</summary>
public sealed class Leaderboard
{
    internal Leaderboard(ScoreGroup group)
    {
        (Section, Status, Quantity, RowCount) = (group.Name, group.Status, group.Quantity, group.Ranking.Rows);
        Entries = [.. group.Ranking.Standings.Select((standing, place) => new LeaderboardEntry(standing, place > 0 && standing.Ties))];
    }

    /// <summary>The section, as in "20° V, sharp chines", or the sections that are pooled; for free-running rows, the experiment.</summary>
    public string Section { get; }

    /// <summary>The status of the rows.</summary>
    public Status Status { get; }

    /// <summary>What is compared.</summary>
    public Quantity Quantity { get; }

    /// <summary>How many rows the ranking rests on.</summary>
    public int RowCount { get; }

    /// <summary>Best first. Among those that tie, the simplest published one comes first.</summary>
    public IReadOnlyList<LeaderboardEntry> Entries { get; }
}

/// <summary>A model's place on a <see cref="Leaderboard"/>. Errors are fractions.</summary>
public sealed class LeaderboardEntry
{
    private readonly ModelScore _score;

    internal LeaderboardEntry(Standing standing, bool ties) => (_score, Ties) = (standing.Score, ties);

    /// <summary>The model's id.</summary>
    public string Model => _score.Model.Id;

    /// <summary>The root-mean-square error.</summary>
    public double Rms => _score.All.Rms;

    /// <summary>Its 95 % interval; null where the rows hold too few series.</summary>
    public Interval? RmsInterval => _score.RmsInterval;

    /// <summary>The mean error; positive where the model is too high.</summary>
    public double Bias => _score.All.Bias;

    /// <summary>Whether the model's constants came from these rows.</summary>
    public Basis Basis => _score.Basis;

    /// <summary>Whether it ties with the first entry.</summary>
    public bool Ties { get; }
}
