using Planing.Validation.Checking;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation;

/// <summary>Descriptions of what the other jobs work with, as text or JSON.</summary>
public sealed class Listing : JobResult
{
    private Listing(ISummary summary, IEnumerable<Message> warnings)
        : base(summary, warnings) { }

    /// <summary>A line for each model or, in full, its equation and source too.</summary>
    public static Listing OfModels(IEnumerable<IModel> models, bool inFull = false) =>
        new(new ModelsSummary([.. Arguments.Listed(models).Select(model => model.Info)], inFull), []);

    /// <summary>A line for each dataset, with its rows by status, or, in full, its source and notes too.</summary>
    public static Listing OfDatasets(IEnumerable<Dataset> datasets, bool inFull = false, CancellationToken cancellation = default)
    {
        using var culture = new InvariantCulture();
        var run = ScoredRun.Of(Arguments.Listed(datasets), [], cancellation: cancellation);
        return new(new DatasetsSummary(run, inFull), [.. InputWarnings.FromReading(run.Datasets), .. run.CopyWarnings]);
    }

    /// <summary>Repeats the search and fit that give the calibrated model, and lists their results.</summary>
    public static Listing OfCalibration(CancellationToken cancellation = default)
    {
        using var culture = new InvariantCulture();
        return new(new SearchSummary(SearchResults.Run(cancellation)), []);
    }
}
