using Planing.Validation.Fitting;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The crossflow coefficient that each dataset of a report gives.</summary>
internal static class CrossflowPage
{
    public static Page Of(ScoredRun run, IReadOnlyList<DatasetFit> fits, IReadOnlyList<LiftCurves> curves)
    {
        var page = new Page(ReportPaths.Crossflow)
            .Add($"# Crossflow coefficients")
            .Back()
            .Add(
                $"C in Shuford's equation 20, fitted to each dataset's pure-planing rows by least squares on relative error. The error after fitting is in-sample; the held-out error predicts each trim from the others."
            );
        page.Table(
            ["Dataset", "Section", "n", "Trims", "C", "95 % interval", "Published", "RMS before", "After", "Held out"],
            fits.Select(entry => Line(page, run, entry.Dataset, entry.Fit))
        );
        page.Bullets(
            run.Datasets.Except(fits.Select(entry => entry.Dataset))
                .Select(dataset => Markup.Of($"{page.Link(dataset)}: {WhyNoFit(dataset)}."))
        );
        foreach (var ((dataset, fit), lift) in fits.Zip(curves).Take(Tables.MostGroups))
        {
            page.Add($"## {dataset.Id}")
                .Show(Curves(ReportPaths.Plot("crossflow", dataset.Id), dataset.Id, lift))
                .Table(FitText.TrimHeaders, FitText.Trims(fit))
                .Bullets(fit.Warnings.Select(warning => Markup.Of($"{warning}")));
        }

        return page;
    }

    public static Chart Curves(string path, string name, LiftCurves curves) => PointCharts.Lift(path, $"{name}: Shuford's lift with the fitted C", curves);

    private static object?[] Line(Page page, ScoredRun run, Dataset dataset, CrossflowFit fit)
    {
        // A C that the dataset itself states is not a published one.
        var published = dataset.Crossflow is null ? fit.Rows[0].Point.Condition.Section.KnownCrossflow : null;
        return
        [
            page.Link(dataset),
            run.SectionsOf(dataset),
            fit.Rows.Count,
            fit.Trims.Count,
            fit.Crossflow.Fixed(3),
            FitText.Interval(fit),
            published?.Fixed(3) ?? Words.None,
            fit.RmsBefore.Percent(),
            fit.RmsAfter.Percent(),
            fit.HeldOutRms.Percent(),
        ];
    }

    private static string WhyNoFit(Dataset dataset) =>
        dataset.RowCount switch
        {
            0 => "no rows bundled",
            > DatasetFit.MostRows => "too large to fit here; run planing fit on it",
            _ => "no pure-planing lift",
        };
}
