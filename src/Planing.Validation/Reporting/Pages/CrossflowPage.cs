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
            fits.Select(entry =>
                new object?[]
                {
                    page.Link(entry.Dataset),
                    run.SectionsOf(entry.Dataset),
                    entry.Fit.Rows.Count,
                    entry.Fit.Trims.Count,
                    entry.Fit.Crossflow.Fixed(3),
                    Interval(entry.Fit),
                    entry.Dataset.Crossflow is null
                        ? entry.Fit.Rows[0].Point.Condition.Section.KnownCrossflow?.Fixed(3) ?? Words.None
                        : Words.None,
                    entry.Fit.RmsBefore.Percent(),
                    entry.Fit.RmsAfter.Percent(),
                    entry.Fit.HeldOutRms.Percent(),
                }
            )
        );
        page.Bullets(
            run.Datasets.Except(fits.Select(entry => entry.Dataset))
                .Select(dataset => Markup.Of($"{page.Link(dataset)}: {WhyNoFit(dataset)}."))
        );
        foreach (var ((dataset, fit), lift) in fits.Zip(curves).Take(Tables.MostGroups))
        {
            Trims(page.Add($"## {dataset.Id}").Show(Curves(ReportPaths.Plot("crossflow", dataset.Id), dataset.Id, lift)), fit)
                .Bullets(fit.Warnings.Select(warning => Markup.Of($"{warning}")));
        }

        return page;
    }

    public static IEnumerable<object?[]> TrimRows(CrossflowFit fit) =>
        fit
            .Trims.Take(Tables.MostGroups)
            .Select(trim =>
                new object?[]
                {
                    $"{trim.Series.TrimDeg}°",
                    $"{trim.Series.Section.DeadriseDeg}°",
                    trim.Count,
                    trim.Crossflow.Fixed(3),
                    trim.HeldOutRms.Percent(),
                }
            );

    public static string Interval(CrossflowFit fit) => fit.Interval is var (low, high) ? $"{low.Fixed(3)} to {high.Fixed(3)}" : "none";

    public static Page Trims(Page page, CrossflowFit fit) =>
        page.Table(["Trim", "Dead rise", "n", "C at this trim", "RMS when held out"], TrimRows(fit));

    public static Chart Curves(string path, string name, LiftCurves curves) => PointCharts.Lift(path, $"{name}: Shuford's lift with the fitted C", curves);

    private static string WhyNoFit(Dataset dataset) =>
        dataset.RowCount switch
        {
            0 => "no rows bundled",
            > DatasetFit.MostRows => "too large to fit here; run planing fit on it",
            _ => "no pure-planing lift",
        };
}
