using Planing.Validation.Fitting;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Screening;

namespace Planing.Validation.Reporting.Pages;

/// <summary>One fit in full, with its curves and residuals.</summary>
internal static class FitPage
{
    public const string Path = "fit.md";

    public static Page Of(FitResults results)
    {
        var (fit, rows, note) = (results.Fit, results.Residuals, results.Note);
        var name = Words.Some(fit.Rows.Select(row => row.Point.Dataset.Id).Distinct(), 3);
        var page = new Page(Path)
            .Add($"# Crossflow coefficient of {name}")
            .Add(
                $"**C = {fit.Crossflow.Fixed(3)}** from {Words.Count(fit.Rows.Count, "run")}. 95 % interval: {CrossflowPage.Interval(fit)} ({fit.Basis.Explain()})."
            )
            .Bullets(fit.Warnings.Select(warning => Markup.Of($"**Warning:** {warning}")))
            .Add(
                $"The RMS error in lift is {fit.RmsBefore.Percent()} with C = {fit.Before.Fixed(3)}, {fit.RmsAfter.Percent()} after fitting (in-sample), and {(fit.HeldOutRms is null ? "unknown" : fit.HeldOutRms.Percent())} with each trim held out. {FitWarnings.Suggest(fit.Next)}"
            )
            .Show(CrossflowPage.Curves(ReportPaths.Plot("fit-curves"), name, results.Curves));
        var byTrim = Thinning
            .Thin<IGrouping<double, (Point Point, double Error)>>(
                [.. rows.GroupBy(row => row.Point.Series.TrimDeg).OrderBy(trim => trim.Key)],
                Palette.Colors.Length
            )
            .Kept;
        List<Layer> Marks(Func<Point, double> x) =>
            [
                .. PointCharts.Uncertainty(
                    byTrim.SelectMany(trim => trim),
                    row => row.Point.Uncertainty.Lift,
                    (row, factor) => new(x(row.Point), 100 * ((1 + row.Error) / factor - 1))
                ),
                .. byTrim.Select((trim, style) => new Markers($"τ = {trim.Key}°", [.. trim.Select(row => new XY(x(row.Point), 100 * row.Error))], style)),
            ];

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
        if (rows.Any(row => row.Point.Uncertainty.Lift > 0))
        {
            page.Add($"{PointCharts.BarsExplained}");
        }

        CrossflowPage.Trims(page.Add($"## By trim"), fit)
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
                fit.InfluentialRows.Take(20)
                    .Select(row => new object?[] { row.Point.Label, row.Error.SignedPercent(), row.CrossflowWithout.Fixed(3) })
            );
        return page.Bullets(results.Selection.Omissions.Take(50).Select(omission => Markup.Of($"Not used, {omission}")))
            .Add($"Made by planing {Manifest.CurrentVersion} from data with the hash `{results.DataHash}`.");
    }
}
