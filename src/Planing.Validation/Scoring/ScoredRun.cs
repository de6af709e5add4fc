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
/// <param name="Boats">The free-running rows and their scores.</param>
/// <param name="Warnings">What a reader of the scores must know.</param>
internal sealed record ScoredRun(
    IReadOnlyList<Dataset> Datasets,
    Point[] Points,
    IReadOnlyList<PredictionColumn> Columns,
    IReadOnlyList<ScoreGroup> ByDataset,
    IReadOnlyList<ScoreGroup> BySection,
    ScoredBoats Boats,
    IReadOnlyList<string> Warnings
)
{
    public IReadOnlyList<Score> Scores { get; } =
    [
        .. from scored in ByDataset.Concat(Boats.ByDataset)
        from score in scored.Scores
        where score.All.Count > 0
        select new Score(scored.Name, scored.Status, scored.Quantity, score),
    ];

    /// <summary>The warnings that name copied runs. They are among <see cref="Warnings"/> too.</summary>
    public IReadOnlyList<string> CopyWarnings { get; private init; } = [];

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
        if (Arguments.Twins(models) is { } problem)
        {
            throw new InputException(problem);
        }

        progress?.Invoke("screening");
        var (points, copyWarnings) = PooledRuns.Of(datasets, cancellation);
        var boats = Screen.FreeRunning(points);

        progress?.Invoke($"predicting {Words.Count(points.Length, "row")}");
        List<string> warnings = [.. copyWarnings, .. AirfoilCurves.StallWarnings(points)];
        var columns = PredictionColumn.Run(RunData.ForScoring(points).LendTo(models), points, cancellation);

        // A balance passes through many trims, so the calibrated model is taken as shipped. No free-running row is among its data.
        var balances = BoatColumns.Run(models, boats, cancellation);
        if (predictions is not null)
        {
            var (fixedTrim, freeRunning) = new PredictionsFile(predictions, points, boats).Read(datasets, models, warnings);
            columns.AddRange(fixedTrim);
            balances.AddRange(freeRunning);
        }

        progress?.Invoke("scoring");
        var byDataset = ScoreGroup.Score(points, RowGroups.ByName(points, dataset => dataset.Id), Quantities.All, columns, cancellation);
        var bySection = ScoreGroup.Score(points, RowGroups.BySection(points), Quantities.All, columns, cancellation);
        return new(datasets, points, columns, byDataset, bySection, ScoredBoats.Of(boats, balances, cancellation), warnings)
        {
            CopyWarnings = copyWarnings,
        };
    }

    public ArraySegment<Point> PointsOf(Dataset dataset) =>
        new(Points, Datasets.TakeWhile(other => other != dataset).Sum(other => other.RowCount), dataset.RowCount);

    public IEnumerable<KeyValuePair<Status, int>> Statuses(Dataset dataset) =>
        PointsOf(dataset).CountBy(point => point.Status).OrderBy(status => status.Key);

    public string Tally(Dataset dataset) =>
        dataset.RowCount == 0 ? "no rows bundled" : Words.List(Statuses(dataset).Select(status => $"{status.Value:N0} {status.Key.Id()}"));

    public string SectionsOf(Dataset dataset) =>
        Words.Some(
            SectionsIn(PointsOf(dataset))
                .Union(Boats.Rows.Where(row => row.Dataset == dataset).Select(row => row.Case.Section).Distinct().Select(SectionKey.Of))
                .Select(section => section.Label),
            3,
            "; "
        );

    private static IEnumerable<SectionKey> SectionsIn(IEnumerable<Point> points) =>
        points.Where(point => point.IsScored).Select(point => point.Series).Distinct().Select(series => series.Section).Distinct();
}
