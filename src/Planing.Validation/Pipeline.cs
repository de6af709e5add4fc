using Planing.Validation.Datasets;
using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>Screens datasets, runs models on them and scores the results.</summary>
public static class Pipeline
{
    /// <summary>Scores every model on every dataset.</summary>
    /// <param name="datasets">From <see cref="Dataset.Bundled"/> or <see cref="Dataset.Load"/>.</param>
    /// <param name="models">From <see cref="ModelCatalog.All"/>, your own, or both.</param>
    /// <param name="cancellation">Stops a long run.</param>
    /// <exception cref="InputException">Two datasets or two models share an id.</exception>
    public static ValidationRun Run(IEnumerable<Dataset> datasets, IEnumerable<IModel> models, CancellationToken cancellation = default) =>
        Run([.. datasets], [.. models], null, _ => { }, cancellation);

    internal static ValidationRun Run(
        IReadOnlyList<Dataset> datasets,
        IReadOnlyList<IModel> models,
        Source? predictions,
        Action<string> progress,
        CancellationToken cancellation
    )
    {
        using var culture = new InvariantCulture();
        DatasetLoader.RequireDistinct(datasets);
        if (models.CountBy(model => model.Info.Id, StringComparer.OrdinalIgnoreCase).FirstOrDefault(id => id.Value > 1).Key is { } twin)
        {
            throw new InputException($"Two models have the id {Words.Quote(twin)}. Rename one.");
        }

        progress("screening");
        Point[] points = [.. datasets.SelectMany(dataset => Screen.Run(dataset, cancellation))];
        progress($"predicting {Words.Count(points.Length, "row")}");
        List<string> warnings = [.. AirfoilCurves.StallWarnings(points)];
        var columns = PredictionColumn.Run(RunData.ForScoring(points).LendTo(models), points, cancellation);
        columns.AddRange(predictions is null ? [] : PredictionsFile.Read(predictions, datasets, points, models, warnings));
        progress("scoring");
        return new(
            datasets,
            points,
            columns,
            ScoreGroup.ByDataset(points, columns, cancellation),
            ScoreGroup.BySection(points, columns, cancellation),
            warnings
        );
    }
}
