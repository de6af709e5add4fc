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
        var fit = results.Fit;
        var name = Words.Some(fit.Rows.Select(row => row.Point.Dataset.Id).Distinct(), 3);
        var page = new Page(Path)
            .Add($"# Crossflow coefficient of {name}")
            .Add($"**{FitText.Answer(fit)}**")
            .Add($"C is the crossflow coefficient of Shuford's equation for lift. {string.Join(' ', FitText.Errors(fit))}")
            .Show(CrossflowPage.Curves(ReportPaths.Plot("fit-curves"), name, results.Curves))
            .Bullets(fit.Warnings.Select(warning => Markup.Of($"**Warning:** {warning}")))
            .Add($"## Residuals")
            .Add($"A residual is the fitted lift divided by the measured lift, less one. A trend in them means that no single C fits every run.")
            .Show(Residuals(results, "length", PointCharts.LengthAxis, point => point.Condition.LengthBeam))
            .Show(Residuals(results, "trim", PointCharts.TrimAxis, point => point.TrimDeg));
        if (results.Residuals.Any(row => row.Point.Uncertainty.Lift > 0))
        {
            page.Add($"{PointCharts.BarsExplained}");
        }

        return page.Add($"## Each trim on its own")
            .Add($"The held-out error is the error at one trim when C is fitted to the other trims only.")
            .Table(FitText.TrimHeaders, FitText.Trims(fit))
            .Add($"{string.Join(' ', FitText.Constancy(fit))}")
            .Add($"## Comparison with known sections")
            .Table(FitText.KnownHeaders, FitText.Known(fit))
            .Add($"## Notes on the runs")
            .Bullets(FitText.Remarks(fit, results.Selection).Select(remark => Markup.Of($"{remark}")))
            .Add($"Made by planing {Manifest.CurrentVersion} from data with the hash `{results.DataHash}`.");
    }

    /// <summary>Each trim has a color of its own, so only as many trims are shown as there are colors.</summary>
    private static Chart Residuals(FitResults results, string against, string axis, Func<Point, double> x)
    {
        var trims = results.Residuals.GroupBy(row => row.Point.Series.TrimDeg).OrderBy(trim => trim.Key).ToList();
        var shown = Thinning.Thin(trims, Palette.Colors.Length).Kept;
        var layers = PointCharts.Uncertainty(
            shown.SelectMany(trim => trim),
            row => row.Point.Uncertainty.Lift,
            (row, factor) => new(x(row.Point), 100 * ((1 + row.Error) / factor - 1))
        );
        foreach (var (style, trim) in shown.Index())
        {
            layers.Add(new Markers($"τ = {trim.Key}°", [.. trim.Select(row => new XY(x(row.Point), 100 * row.Error))], style));
        }

        var some = shown.Count < trims.Count ? $"; {shown.Count} of the {trims.Count} trims are shown" : "";
        var title = $"Residuals against {against}{results.Note}{some}";
        return PointCharts.Residuals(ReportPaths.Plot($"fit-{against}"), title, axis, layers);
    }
}
