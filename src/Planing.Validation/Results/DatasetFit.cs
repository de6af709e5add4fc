using Planing.Validation.Fitting;
using Planing.Validation.Scoring;

namespace Planing.Validation.Results;

/// <summary>The crossflow coefficient that one dataset gives.</summary>
internal sealed record DatasetFit(Dataset Dataset, CrossflowFit Fit)
{
    /// <summary>A larger dataset is a sweep, and fitting it would take longer than the rest of the report.</summary>
    public const int MostRows = 20_000;

    public static List<DatasetFit> All(ScoredRun run)
    {
        List<DatasetFit> fits = [];
        foreach (var dataset in run.Datasets.Where(dataset => dataset.RowCount <= MostRows))
        {
            var selection = FitSelection.Of(run.PointsOf(dataset), []);
            if (selection.Used.Count > 0)
            {
                fits.Add(new(dataset, selection.Fit()));
            }
        }

        return fits;
    }
}
