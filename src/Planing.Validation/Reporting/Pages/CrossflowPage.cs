using Planing.Validation.Fitting;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The crossflow coefficient that each dataset of a report gives.</summary>
internal static class CrossflowPage
{
    private static readonly string[] Headers =
    [
        "Dataset",
        "Section",
        "Runs",
        "Trims tested",
        "Fitted C",
        "95 % interval of C",
        "Published C",
        "RMS error before fitting",
        "RMS error after fitting",
        "RMS error with each trim left out",
    ];

    public static Page Of(ScoredRun run, IReadOnlyList<DatasetFit> fits, IReadOnlyList<LiftCurves> curves)
    {
        var page = new Page(ReportPaths.Crossflow)
            .Add($"# Crossflow coefficients")
            .Back()
            .Add(
                $"""
                Part of Shuford's lift comes from crossflow, the water that escapes sideways over the chines. The crossflow
                coefficient C sets the size of that part, and it depends on the shape of the chines. This page fits C to the
                pure-planing runs of each dataset, by least squares on the relative error in lift.
                """
            );
        if (fits.Count > 0)
        {
            page.Table(Headers, fits.Select(entry => Line(page, run, entry.Dataset, entry.Fit)))
                .Add(
                    $"""
                    RMS is the root mean square of predicted/measured − 1. The error after fitting is in-sample: it is measured on the
                    runs that gave C, so it flatters the fit. The last column is a fairer test, because it predicts the runs at each
                    trim with a C that was fitted to the other trims.
                    """
                );
        }

        var unfitted = run.Datasets.Except(fits.Select(entry => entry.Dataset));
        foreach (var datasets in unfitted.GroupBy(WhyNoFit))
        {
            page.Add($"No C is fitted to a dataset that {datasets.Key}: {Markup.Join(", ", datasets.Select(page.Link))}.");
        }

        foreach (var ((dataset, fit), lift) in fits.Zip(curves).Take(Tables.MostGroups))
        {
            page.Add($"## {dataset.Id}")
                .Show(Curves(ReportPaths.Plot("crossflow", dataset.Id), dataset.Id, lift))
                .Table(FitText.TrimHeaders, FitText.Trims(fit))
                .Bullets(fit.Warnings.Select(warning => Markup.Of($"{warning}")));
        }

        return page;
    }

    public static Chart Curves(string path, string name, LiftCurves curves) =>
        PointCharts.Lift(path, $"{name}: Shuford's lift with the fitted C", curves);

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
            0 => "has no rows",
            > DatasetFit.MostRows => "is too large to fit in a report (use planing fit instead)",
            _ => "has no lift measured in pure planing",
        };
}
