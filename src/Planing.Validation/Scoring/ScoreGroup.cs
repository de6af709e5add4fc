using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Scoring;

/// <summary>Some rows of one status, by their indexes.</summary>
internal sealed record RowGroup(string Name, Status Status, int[] Rows)
{
    /// <summary>Whether its rows are some of another group's.</summary>
    public bool IsPart { get; init; }

    /// <summary>The one quantity that it is scored in, if not all.</summary>
    public Quantity? Only { get; init; }
}

/// <summary>Every model's score for one quantity, on the rows of one status in a dataset, section or experiment.</summary>
/// <param name="Name">Of the dataset, section or experiment.</param>
/// <param name="Status">Of the rows.</param>
/// <param name="Quantity">What is compared.</param>
/// <param name="Scores">Each model on all the rows that it answers.</param>
/// <param name="Ranking">The models on common rows.</param>
internal sealed record ScoreGroup(string Name, Status Status, Quantity Quantity, IReadOnlyList<ModelScore> Scores, Ranking Ranking)
{
    /// <summary>Whether its rows are some of another group's.</summary>
    public bool IsPart { get; private init; }

    public IReadOnlyList<Dataset> Datasets { get; private init; } = [];

    /// <summary>The indexes of its rows. Some of them may not measure the quantity.</summary>
    public IReadOnlyList<int> Rows { get; private init; } = [];

    /// <summary>Leaves out a group in which no model answers a row.</summary>
    public static List<ScoreGroup> Score(
        IMeasuredRow[] rows,
        IEnumerable<RowGroup> groups,
        Quantity[] quantities,
        IReadOnlyList<PredictionColumn> columns,
        CancellationToken cancellation
    )
    {
        var jobs = groups.SelectMany(group => group.Only is { } only ? [only] : quantities, (group, quantity) => (group, quantity)).ToList();
        return [.. Chunks.Map(jobs, job => Score(rows, job.group, job.quantity, columns), cancellation).OfType<ScoreGroup>()];
    }

    private static ScoreGroup? Score(IMeasuredRow[] rows, RowGroup group, Quantity quantity, IReadOnlyList<PredictionColumn> columns)
    {
        var sample = new Sample(rows, group.Rows, quantity);
        var scored = columns
            .Select(column => new ScoredColumn(column, sample.Score(column)))
            .Where(entry => entry.Score.All.Count + entry.Score.Failed > 0)
            .ToList();
        var ranked = scored
            .Where(entry => !entry.Column.HasSpray)
            .Select(entry => entry with { MissesBuoyancy = MissedBuoyancy.On(rows, group.Rows, entry.Column) });
        if (Ranking.Of(sample, ranked) is not { } ranking)
        {
            return null;
        }

        return new(group.Name, group.Status, quantity, scored.ConvertAll(entry => entry.Score), ranking)
        {
            IsPart = group.IsPart,
            Rows = group.Rows,
            Datasets = [.. sample.Datasets],
        };
    }
}
