using Planing.Validation.Datasets;
using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Scoring;

/// <summary>Datasets that have been screened, run through models and scored.</summary>
/// <param name="Datasets">In the order given.</param>
/// <param name="Points">Every row of every dataset, in order.</param>
/// <param name="Columns">Each model's answers.</param>
/// <param name="ByDataset">The scores of each dataset.</param>
/// <param name="BySection">Those of each section, across datasets.</param>
/// <param name="Warnings">What a reader of the scores must know.</param>
internal sealed record ScoredRun(
    IReadOnlyList<Dataset> Datasets,
    Point[] Points,
    IReadOnlyList<PredictionColumn> Columns,
    IReadOnlyList<ScoreGroup> ByDataset,
    IReadOnlyList<ScoreGroup> BySection,
    IReadOnlyList<string> Warnings
)
{
    public IReadOnlyList<Score> Scores { get; } =
        [.. ByDataset.SelectMany(group => group.Scores.Select(score => new Score(group.Name, group.Status, group.Quantity, score)))];

    public IReadOnlyList<SectionKey> Sections => field ??= [.. SectionsIn(Points).OrderBy(section => section.Order)];

    public IEnumerable<BoundModel> Models => Columns.Select(column => column.Model).OfType<BoundModel>();

    public static ScoredRun Of(
        IReadOnlyList<Dataset> datasets,
        IReadOnlyList<IModel> models,
        Source? predictions = null,
        Action<string>? progress = null,
        CancellationToken cancellation = default
    )
    {
        DatasetLoader.RequireDistinct(datasets);
        if (models.CountBy(model => model.Info.Id, StringComparer.OrdinalIgnoreCase).FirstOrDefault(id => id.Value > 1).Key is { } twin)
        {
            throw new InputException($"Two models have the id {Words.Quote(twin)}. Rename one.");
        }

        progress?.Invoke("screening");
        Point[] points = [.. datasets.SelectMany(dataset => Screen.Run(dataset, cancellation))];

        progress?.Invoke($"predicting {Words.Count(points.Length, "row")}");
        List<string> warnings = [.. AirfoilCurves.StallWarnings(points)];
        var columns = PredictionColumn.Run(RunData.ForScoring(points).LendTo(models), points, cancellation);
        if (predictions is not null)
        {
            columns.AddRange(PredictionsFile.Read(predictions, datasets, points, models, warnings));
        }

        progress?.Invoke("scoring");
        var (byDataset, bySection) = (ScoreGroup.ByDataset(points, columns, cancellation), ScoreGroup.BySection(points, columns, cancellation));
        return new(datasets, points, columns, byDataset, bySection, warnings);
    }

    public ArraySegment<Point> PointsOf(Dataset dataset) =>
        new(Points, Datasets.TakeWhile(other => other != dataset).Sum(other => other.RowCount), dataset.RowCount);

    public IEnumerable<KeyValuePair<Status, int>> Statuses(Dataset dataset) =>
        PointsOf(dataset).CountBy(point => point.Status).OrderBy(status => status.Key);

    public string Tally(Dataset dataset) =>
        dataset.RowCount == 0 ? "no rows bundled" : Words.List(Statuses(dataset).Select(status => $"{status.Value:N0} {status.Key.Id()}"));

    public string SectionsOf(Dataset dataset) => Words.Some(SectionsIn(PointsOf(dataset)).Select(section => section.Label), 3, "; ");

    private static IEnumerable<SectionKey> SectionsIn(IEnumerable<Point> points) =>
        points.Where(point => point.IsScored).Select(point => point.Series).Distinct().Select(series => series.Section).Distinct();
}
