using Planing.Validation.Reporting.Charts;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Boats;

/// <summary>Parity and residual plots of free-running rows. A color is a theory; the largest experiment is filled, and the others hollow.</summary>
internal static class BoatCharts
{
    /// <summary>In degrees: theories are set this far apart along the axis of dead rise, or they would hide one another.</summary>
    private const double Offset = 0.35;

    public static void Show(Page page, IReadOnlyList<BoatResiduals> all)
    {
        var models = all.Select(residuals => residuals.Model).Distinct().Take(Palette.Colors.Length).ToList();
        foreach (var group in all.Where(residuals => models.Contains(residuals.Model)).GroupBy(residuals => residuals.Quantity).OrderBy(group => group.Key))
        {
            var (quantity, title, name) = (group.Key, group.Key.Title(), group.Key.Id());
            var (symbol, note) = (Symbol(quantity), group.First().Note);
            List<Layer> Marks(Func<BoatResidual, int, XY> position) => Markers([.. group], models, position);
            double Error(BoatResidual row) => quantity == Quantity.Trim ? row.Predicted - row.Measured : 100 * (row.Predicted / row.Measured - 1);
            Chart Residuals(string against, string axis, Func<BoatResidual, int, double> x) =>
                new(
                    ReportPaths.Plot($"boats-{name}-{against.Replace(" ", "", StringComparison.Ordinal)}"),
                    $"{title}: error against {against}{note}",
                    axis,
                    quantity == Quantity.Trim ? "Predicted − measured trim (degrees)" : $"Predicted/measured {symbol} − 1 (%)",
                    [new Level(null, 0, Dash.Solid), .. Marks((row, style) => new(x(row, style), Error(row)))]
                )
                {
                    Height = 420,
                };

            var values = group.SelectMany(residuals => residuals.Rows).SelectMany(row => new[] { row.Measured, row.Predicted }).Where(double.IsFinite).ToList();
            var (low, high) = (0.9 * values.Min(), 1.05 * values.Max());
            Layer[] parity = [new Curve("equal", [new(low, low), new(high, high)], Palette.Neutral), .. Marks((row, _) => new(row.Measured, row.Predicted))];
            page.Add($"## {title}")
                .Show(new(ReportPaths.Plot($"boats-{name}-parity"), $"{title}: predicted against measured{note}", $"Measured {symbol}", $"Predicted {symbol}", parity) { Height = 560 })
                .Show(Residuals("speed", OverviewCharts.SpeedAxis, (row, _) => row.Row.Case.Cv))
                .Show(
                    Residuals(
                        "dead rise",
                        "Dead rise β (degrees), theories set a little apart",
                        (row, style) => row.Row.Case.Section.Deadrise.Degrees + Offset * (style - (models.Count - 1) / 2.0)
                    )
                );
        }
    }

    private static string Symbol(Quantity quantity) =>
        quantity switch
        {
            Quantity.Trim => "trim τ (degrees)",
            Quantity.Resistance => "R/Δ",
            _ => "lm/b",
        };

    private static List<Layer> Markers(List<BoatResiduals> theories, List<ModelInfo> models, Func<BoatResidual, int, XY> position)
    {
        var experiments = theories
            .SelectMany(residuals => residuals.Rows)
            .CountBy(row => row.Row.Series.Experiment)
            .OrderByDescending(entry => entry.Value)
            .Select(entry => entry.Key)
            .ToList();
        List<Layer> layers = [];
        foreach (var residuals in theories)
        {
            var style = models.IndexOf(residuals.Model);
            var inLargest = residuals.Rows.ToLookup(row => row.Row.Series.Experiment == experiments[0], row => position(row, style));
            layers.Add(new Markers(residuals.Model.Id, [.. inLargest[true]], style));
            layers.Add(new Markers(null, [.. inLargest[false]], style, Hollow: true));
        }

        if (experiments.Count > 1)
        {
            layers.Add(new Markers($"filled: {experiments[0]}", [], Palette.Neutral));
            layers.Add(new Markers($"hollow: {(experiments.Count == 2 ? experiments[1] : "other experiments")}", [], Palette.Neutral, Hollow: true));
        }

        return layers;
    }
}
