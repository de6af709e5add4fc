using Planing.Models.Theories;
using Planing.Validation.Predicting;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Scoring;

/// <summary>Every model's score for one quantity, on the rows of one status in a dataset or section.</summary>
internal sealed record ScoreGroup(string Name, Status Status, Quantity Quantity, IReadOnlyList<ModelScore> Scores, Ranking Ranking)
{
    /// <summary>The group that pools rectangular sharp-chine sections of every dead rise.</summary>
    public const string AllSharp = "all sharp chines";

    public static List<ScoreGroup> ByDataset(Point[] points, IReadOnlyList<PredictionColumn> columns, CancellationToken cancellation) =>
        Score(
            points,
            [.. Split(points, point => point.Dataset).Select(group => (group.Key.Id, group.Status, group.Rows))],
            columns,
            cancellation
        );

    public static List<ScoreGroup> BySection(Point[] points, IReadOnlyList<PredictionColumn> columns, CancellationToken cancellation)
    {
        var sections = Split(points, point => point.Series.Section)
            .OrderBy(group => group.Status)
            .ThenBy(group => group.Key.Order)
            .ToList();
        var pooled = sections
            .Where(group => Calibrated.Covers(points[group.Rows[0]].Condition))
            .GroupBy(group => group.Status)
            .Where(status => status.Count() > 1);
        return Score(
            points,
            [
                .. sections.Select(group => (group.Key.Label, group.Status, group.Rows)),
                .. pooled.Select(status => (AllSharp, status.Key, status.SelectMany(group => group.Rows).Order().ToArray())),
            ],
            columns,
            cancellation
        );
    }

    private static IEnumerable<(T Key, Status Status, int[] Rows)> Split<T>(Point[] points, Func<Point, T> key) =>
        Enumerable
            .Range(0, points.Length)
            .Where(index => points[index].IsScored)
            .GroupBy(index => key(points[index]))
            .SelectMany(group =>
                group
                    .GroupBy(index => points[index].Status)
                    .OrderBy(status => status.Key)
                    .Select(status => (group.Key, status.Key, status.ToArray()))
            );

    private static List<ScoreGroup> Score(
        Point[] points,
        List<(string Name, Status Status, int[] Rows)> groups,
        IReadOnlyList<PredictionColumn> columns,
        CancellationToken cancellation
    ) =>
        [
            .. Chunks
                .Map(
                    [.. from rows in groups from quantity in Quantities.All select (rows, quantity)],
                    job =>
                    {
                        var sample = new Sample(points, job.rows.Rows, job.quantity);
                        var scored = columns
                            .Select(column => (Column: column, Score: sample.Score(column)))
                            .Where(entry => entry.Score.All.Count > 0)
                            .ToList();
                        if (Ranking.Of(sample, scored) is not { } ranking)
                        {
                            return null;
                        }

                        // A model that is ranked on all of its rows has its intervals already.
                        ModelScore WithIntervals(ModelScore score) =>
                            ranking
                                .Standings.FirstOrDefault(standing =>
                                    standing.Model == score.Model && standing.Score.All.Count == score.All.Count
                                )
                                ?.Score
                            ?? score.With(Bootstrap.Of(score.Sums));
                        return new ScoreGroup(
                            job.rows.Name,
                            job.rows.Status,
                            job.quantity,
                            [.. scored.Select(entry => WithIntervals(entry.Score))],
                            ranking
                        );
                    },
                    cancellation
                )
                .OfType<ScoreGroup>(),
        ];
}
