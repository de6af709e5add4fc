using Planing.Models.Theories;
using Planing.Validation.Fitting;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Screening;

namespace Planing.Validation.Reporting.Pages;

/// <summary>Fits of the crossflow coefficient: one for each dataset in the report, or one in full for `planing fit`.</summary>
internal static class CrossflowPage
{
    public const string FitPath = "fit.md";
    private const int MostRows = 20_000;

    public static Page Of(ValidationRun run)
    {
        var page = new Page(ReportPaths.Crossflow)
            .Add($"# Crossflow coefficients")
            .Back()
            .Add(
                $"C in Shuford's equation 20, fitted to each dataset's pure-planing rows by least squares on relative error. The error after fitting is in-sample; the held-out error predicts each trim from the others."
            );
        var selections = run
            .Datasets.Where(dataset => dataset.RowCount <= MostRows)
            .Select(dataset => (Dataset: dataset, Rows: FitSelection.Of(run.PointsOf(dataset), [])))
            .ToList();
        var fits = selections.Where(entry => entry.Rows.Used.Count > 0).Select(entry => (entry.Dataset, Fit: entry.Rows.Fit())).ToList();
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
                .Select(dataset =>
                    Markup.Of(
                        $"{page.Link(dataset)}: {(dataset.RowCount > MostRows ? "too large to fit here; run planing fit on it" : dataset.RowCount == 0 ? "no rows bundled" : "no pure-planing lift")}."
                    )
                )
        );
        foreach (var (dataset, fit) in fits.Take(Tables.MostGroups))
        {
            Trims(page.Add($"## {dataset.Id}").Show(Curves(ReportPaths.Plot("crossflow", dataset.Id), dataset.Id, fit)), fit)
                .Bullets(fit.Warnings.Select(warning => Markup.Of($"{warning}")));
        }

        return page;
    }

    public static Page Of(CrossflowFit fit, FitSelection selection, string dataHash)
    {
        var name = Words.Some(fit.Rows.Select(row => row.Point.Dataset.Id).Distinct(), 3);
        var page = new Page(FitPath)
            .Add($"# Crossflow coefficient of {name}")
            .Add(
                $"**C = {fit.Crossflow.Fixed(3)}** from {Words.Count(fit.Rows.Count, "run")}. 95 % interval: {Interval(fit)} ({fit.Basis.Explain()})."
            )
            .Bullets(fit.Warnings.Select(warning => Markup.Of($"**Warning:** {warning}")))
            .Add(
                $"The RMS error in lift is {fit.RmsBefore.Percent()} with C = {fit.Before.Fixed(3)}, {fit.RmsAfter.Percent()} after fitting (in-sample), and {(fit.HeldOutRms is null ? "unknown" : fit.HeldOutRms.Percent())} with each trim held out. {FitWarnings.Suggest(fit.Next)}"
            )
            .Show(Curves(ReportPaths.Plot("fit-curves"), name, fit));
        var (rows, note) = Thinning.Thin(fit.Rows);
        var byTrim = Thinning
            .Thin<IGrouping<double, FitRow>>(
                [.. rows.GroupBy(row => row.Point.Series.TrimDeg).OrderBy(trim => trim.Key)],
                Palette.Colors.Length
            )
            .Kept;
        IEnumerable<Layer> Marks(Func<Point, double> x) =>
            byTrim.Select(
                (trim, style) =>
                    new Markers($"τ = {trim.Key}°", [.. trim.Select(row => new XY(x(row.Point), 100 * row.Error(fit.Crossflow)))], style)
            );

        note += byTrim.Sum(trim => trim.Count()) < rows.Count ? $"; {byTrim.Count} of the trims" : "";
        page.Show(
                PointCharts.Residuals(
                    ReportPaths.Plot("fit-length"),
                    $"Residuals against length{note}",
                    PointCharts.LengthAxis,
                    Marks(point => point.Condition.LengthBeam)
                )
            )
            .Show(
                PointCharts.Residuals(
                    ReportPaths.Plot("fit-trim"),
                    $"Residuals against trim{note}",
                    PointCharts.TrimAxis,
                    Marks(point => point.TrimDeg)
                )
            );
        Trims(page.Add($"## By trim"), fit)
            .Add($"## Known sections")
            .Table(
                ["Section", "C", "Inside the interval"],
                fit.Known.Select(known =>
                    new object?[]
                    {
                        known.Name,
                        known.Crossflow.Fixed(3),
                        known.WithinInterval switch
                        {
                            true => "yes",
                            false => "no",
                            null => Words.None,
                        },
                    }
                )
            )
            .Table(
                ["Row that pulls the fit", "Its error", "C without it"],
                fit.Pulls.Take(20)
                    .Select(pull => new object?[] { pull.Point.Label, pull.Error.SignedPercent(), pull.CrossflowWithout.Fixed(3) })
            );
        return page.Bullets(selection.Omissions.Take(50).Select(omission => Markup.Of($"Not used, {omission}")))
            .Add($"Made by planing {Manifest.CurrentVersion} from data with the hash `{dataHash}`.");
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

    private static string Interval(CrossflowFit fit) => fit.Interval is var (low, high) ? $"{low.Fixed(3)} to {high.Fixed(3)}" : "none";

    private static Page Trims(Page page, CrossflowFit fit) =>
        page.Table(["Trim", "Dead rise", "n", "C at this trim", "RMS when held out"], TrimRows(fit));

    private static Chart Curves(string path, string name, CrossflowFit fit)
    {
        static (string, Func<Condition, double?>) With(string label, double crossflow) =>
            ($"{label}, C = {crossflow.Fixed(3)}", condition =>
                Shuford.Evaluate(condition with { Section = condition.Section with { Crossflow = crossflow } })?.Lift
            );

        return PointCharts.Lift(
            path,
            $"{name}: equation 20 with the fitted C",
            [.. fit.Rows.Select(row => row.Point)],
            [With("fitted", fit.Crossflow), With("sharp chines", Section.SharpCrossflow)]
        );
    }
}
