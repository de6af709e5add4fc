using Planing.Validation.Checking;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation;

/// <summary>Screens datasets, runs models on them and scores the results.</summary>
public static class Pipeline
{
    /// <summary>Scores every model on every dataset. A run that several datasets hold counts once.</summary>
    /// <param name="datasets">From <see cref="Dataset.Bundled"/> or <see cref="Dataset.Load(string)"/>.</param>
    /// <param name="models">From <see cref="ModelCatalog.All"/>, your own, or both.</param>
    /// <param name="cancellation">Stops a long run.</param>
    /// <exception cref="InputException">Two datasets or two models share an id.</exception>
    public static ValidationRun Run(IEnumerable<Dataset> datasets, IEnumerable<IModel> models, CancellationToken cancellation = default) =>
        RunWith(datasets, new() { Models = Arguments.Listed(models) }, cancellation);

    /// <summary>Scores models on every dataset, together with a file of predictions or with saved chine fits.</summary>
    /// <exception cref="InputException">Two datasets or two models share an id, or the predictions cannot be read.</exception>
    public static ValidationRun RunWith(IEnumerable<Dataset> datasets, RunOptions options, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        using var culture = new InvariantCulture();
        var predictions = options.PredictionsFile is { } path ? Source.FromInput(path) : null;
        List<Dataset> all = [.. Arguments.Listed(datasets).Select(dataset => options.Chines?.ApplyTo(dataset) ?? dataset)];

        // Checking takes one core, and leaves the others to scoring.
        var aboutInput = Task.Run(() => InputWarnings.Of(all), cancellation);
        var run = ScoredRun.Of(all, Arguments.Listed(options.Models), predictions, options.Progress, cancellation);
        var headlines = Headlines.Of(run);
        var farOff = all.SelectMany(dataset => FarOff.Warnings(dataset, run.PointsOf(dataset)));
        var aboutChines = ChineWarnings(run, options.Chines);
        List<Message> warnings = [.. aboutInput.GetAwaiter().GetResult(), .. run.Warnings, .. farOff, .. aboutChines];
        if (headlines.WhyNothing is { } reason)
        {
            warnings.Add($"no row could be scored: {reason}");
        }

        return new(run, headlines, warnings, options.Progress);
    }

    private static IEnumerable<string> ChineWarnings(ScoredRun run, ChineFamily? chines)
    {
        if (chines is null)
        {
            yield break;
        }

        foreach (var warning in chines.Warnings)
        {
            yield return warning;
        }

        foreach (var dataset in run.Datasets.Where(dataset => dataset.Crossflow is not null))
        {
            var outside = run.PointsOf(dataset).Count(point => point.IsScored && chines.Untested(point.Condition).Any());
            if (outside > 0)
            {
                yield return $"{dataset.Id}: {Words.Count(outside, "row is", "rows are")} outside the range that the chine file was tested in";
            }
        }
    }
}
