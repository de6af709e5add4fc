using Planing.Validation.Predicting;
using Planing.Validation.Reporting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>The outcome of <see cref="Pipeline.Run(IEnumerable{Dataset}, IEnumerable{IModel}, CancellationToken)"/>.</summary>
public sealed class ValidationRun
{
    internal ValidationRun(
        IReadOnlyList<Dataset> datasets,
        Point[] points,
        IReadOnlyList<PredictionColumn> columns,
        IReadOnlyList<ScoreGroup> byDataset,
        IReadOnlyList<ScoreGroup> bySection,
        IReadOnlyList<string> warnings
    )
    {
        (Datasets, Points, Columns, ByDataset, BySection, Warnings) = (datasets, points, columns, byDataset, bySection, warnings);
        Scores =
        [
            .. byDataset.SelectMany(group => group.Scores.Select(score => new Score(group.Name, group.Status, group.Quantity, score))),
        ];
    }

    /// <summary>The lines of scores.csv: one for each dataset, status, quantity and model that has rows.</summary>
    public IReadOnlyList<Score> Scores { get; }

    internal IReadOnlyList<Dataset> Datasets { get; }

    /// <summary>Every row of every dataset, in order.</summary>
    internal Point[] Points { get; }

    internal IReadOnlyList<PredictionColumn> Columns { get; }

    internal IReadOnlyList<ScoreGroup> ByDataset { get; }

    internal IReadOnlyList<ScoreGroup> BySection { get; }

    internal IReadOnlyList<string> Warnings { get; }

    internal IReadOnlyList<SectionKey> Sections =>
        field ??= [
            .. Points
                .Where(point => point.IsScored)
                .Select(point => point.Series)
                .Distinct()
                .Select(series => series.Section)
                .Distinct()
                .OrderBy(section => section.Order),
        ];

    internal List<int> RowsWithLift => field ??= [.. Enumerable.Range(0, Points.Length).Where(index => Points[index].Has(Quantity.Lift))];

    internal IEnumerable<BoundModel> Models => Columns.Select(column => column.Model).OfType<BoundModel>();

    /// <summary>Writes the Markdown, plots and CSV files. If it fails, an earlier report in the folder stays whole.</summary>
    /// <exception cref="InputException">The folder holds a file of the same name that no report wrote, or cannot be written.</exception>
    public void WriteReport(string folder, CancellationToken cancellation = default)
    {
        using var culture = new InvariantCulture();
        ReportWriter.Write(this, folder, _ => { }, cancellation);
    }

    internal string Tally(Dataset dataset) =>
        dataset.RowCount == 0
            ? "no rows bundled"
            : Words.List(
                PointsOf(dataset)
                    .CountBy(point => point.Status)
                    .OrderBy(status => status.Key)
                    .Select(status => $"{status.Value:N0} {status.Key.Id()}")
            );

    internal string SectionsOf(Dataset dataset) =>
        Words.Some(
            PointsOf(dataset)
                .Where(point => point.IsScored)
                .Select(point => point.Series)
                .Distinct()
                .Select(series => series.Section)
                .Distinct()
                .Select(section => section.Label),
            3,
            "; "
        );

    internal ArraySegment<Point> PointsOf(Dataset dataset) =>
        new(Points, Datasets.TakeWhile(other => other != dataset).Sum(other => other.RowCount), dataset.RowCount);
}
