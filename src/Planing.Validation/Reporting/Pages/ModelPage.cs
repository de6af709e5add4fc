using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Reporting.Pages;

/// <summary>A model's equation and provenance, and where it meets or misses the data.</summary>
internal static class ModelPage
{
    public static Page Of(ScoredRun run, ModelResults results, Residuals residuals)
    {
        var model = results.Model;
        var page = new Page(ReportPaths.Model(model))
            .Add($"# {model.Id}{(model.Name == model.Id ? "" : $": {model.Name}")}")
            .Back()
            .Code(model.Equation);
        page.Bullets([
                $"**Source:** {model.Source}",
                $"**Sections:** {model.Sections}",
                $"**Stated range:** {model.Range}",
                $"**Provenance:** {model.Provenance.Id()}",
            ])
            .Add($"{model.Note}");
        if (results.Pressure is { } pressure)
        {
            Pressure(page, pressure);
        }

        var scores = run
            .BySection.Concat(run.Boats.ByExperiment)
            .SelectMany(group => group.Scores.Where(score => score.Model == model && score.All.Count > 0).Select(score => (Group: group, Score: score)))
            .ToList();
        if (scores.Count == 0)
        {
            return page.Add($"**It gives a number for none of these rows, so nothing here validates it.**");
        }

        Comparisons(page, results.Comparisons);
        foreach (var quantity in scores.GroupBy(entry => entry.Group.Quantity).OrderBy(quantity => quantity.Key))
        {
            page.Add($"## {quantity.Key.Title()}{(Quantities.FreeRunning.Contains(quantity.Key) ? ", free-running" : "")}")
                .Statistics("Rows", quantity.Take(Tables.MostGroups).Select(entry => ((object)entry.Group.Title(), entry.Score)));
        }

        page.Key();
        return residuals.Plotted.Count == 0
            ? page
            : Plots(page, model, residuals, run.Sections)
                .Add($"## Worst rows in lift")
                .Table(
                    ["Dataset", "Row", "Status", "Trim", "lm/b", "Measured", "Predicted", "Error", "In range"],
                    residuals
                        .Worst
                        .Select(row =>
                            new object?[]
                            {
                                page.Link(row.Point.Dataset),
                                row.Point.Row,
                                row.Point.Status.Id(),
                                row.Point.Condition.Trim,
                                row.Point.Condition.LengthBeam.Digits(3),
                                row.Point.Measured.Lift.Digits(),
                                row.Predicted.Digits(),
                                row.Error.SignedPercent(),
                                row.InRange ? "yes" : "no",
                            }
                        )
                );
    }

    private static void Comparisons(Page page, IReadOnlyList<Comparison> comparisons)
    {
        if (comparisons.Count == 0)
        {
            return;
        }

        page.Add($"## Beside the other models")
            .Table(
                ["Rows", "Quantity", "n", "Its RMS error", "Least of the others"],
                comparisons.Take(Tables.MostGroups).Select(line => new object?[]
                {
                    line.Group.Title(),
                    line.Group.Quantity.Title(),
                    line.Own.All.Count,
                    Error(line.Own, line.Group.Quantity) + InRange(line),
                    $"{line.BestOther.Model.Id}: {Error(line.BestOther, line.Group.Quantity)}",
                })
            );

        static string Error(ModelScore score, Quantity quantity) =>
            score.Basis == Basis.Independent ? score.RmsIn(quantity) : $"{score.RmsIn(quantity)} ({score.Basis.Id()})";

        // Rows that a theory was never meant for can make much of its error.
        static string InRange(Comparison line) =>
            line is { Group.Quantity: Quantity.Lift, Own: { Inside.Count: > 0, Outside.Count: > 0 } }
                ? $"; {line.Own.Inside.Rms.Percent()} on the {line.Own.Inside.Count} in its range"
                : "";
    }

    private static void Pressure(Page page, PressureCurves curves)
    {
        static List<XY> Points(IEnumerable<(double Place, double Pressure)> curve) => [.. curve.Select(at => new XY(at.Place, at.Pressure))];

        page.Add($"## Pressure")
            .Add(
                $"Perry's equations 22 to 25 give the pressure on this plate, and his equation 30 that under an airfoil. As in his figure 6, the two are scaled so that their trailing edges and stagnation points coincide. They differ little but at the two ends, which is his reason for taking planing lift from airfoils. At {curves.Trim} the stagnation point is at {curves.Plate.StagnationPoint.Fixed(4)} of the wetted length, and the spray is {curves.Plate.SprayThickness.Digits()} of it thick."
            )
            .Show(
                new(
                    ReportPaths.Plot("pressure"),
                    $"Pressure under a flat plate of infinite span at {curves.Trim}",
                    "Distance from the trailing edge, over that of the stagnation point",
                    "Pressure over ½ρV²",
                    [new Level(null, 0, Dash.Dotted), new Curve("planing", Points(curves.Planing), 0), new Curve("airfoil", Points(curves.Airfoil), 1, Dash.Dashed)]
                )
                {
                    Limits = (new(0, PressureCurves.LowestPressure), new(PressureCurves.Farthest, 1.1)),
                }
            );
    }

    private static Page Plots(Page page, ModelInfo model, Residuals residuals, IReadOnlyList<SectionKey> sections)
    {
        var (rows, note) = (residuals.Plotted, residuals.Note);
        List<Layer> Marks(Func<Residual, double, XY> position) =>
            [
                .. PointCharts.Uncertainty(rows, row => row.Point.Uncertainty.Lift, position),
                .. PointCharts.BySection(rows, row => row.Point, row => position(row, 1), sections),
            ];
        static double Percent(Residual row, double factor) => 100 * ((1 + row.Error) / factor - 1);

        var values = rows.SelectMany(row => new[] { row.Point.Measured.Lift, row.Predicted })
            .Where(value => Math.Abs(value) < 1e15)
            .Append(0)
            .ToList();
        var (low, high) = (1.05 * values.Min(), Math.Max(1.05 * values.Max(), 1e-6));
        Curve Ray(string? name, double slope, Dash dash) => new(name, [new(0, 0), new(high, slope * high)], Palette.Neutral, dash);

        page.Add($"## Plots");
        if (rows.Any(row => row.Point.Uncertainty.Lift > 0))
        {
            page.Add($"{PointCharts.BarsExplained}");
        }

        return page.Show(
                new(
                    ReportPaths.Plot("parity", model.Id),
                    $"{model.Id}: predicted against measured lift{note}",
                    "Measured lift coefficient, CL",
                    "Predicted lift coefficient, CL",
                    [
                        Ray(null, 0.95, Dash.Dashed),
                        Ray("equal", 1, Dash.Solid),
                        Ray("±5 %", 1.05, Dash.Dashed),
                        .. Marks((row, factor) => new(factor * row.Measured, row.Predicted)),
                    ]
                )
                {
                    Limits = (new(0, low), new(high, high)),
                    Height = 600,
                }
            )
            .Show(
                PointCharts.Residuals(
                    ReportPaths.Plot("trim", model.Id),
                    $"{model.Id}: error against trim{note}",
                    PointCharts.TrimAxis,
                    Marks((row, factor) => new(row.Point.TrimDeg, Percent(row, factor)))
                )
            )
            .Show(
                PointCharts.Residuals(
                    ReportPaths.Plot("length", model.Id),
                    $"{model.Id}: error against length{note}",
                    PointCharts.LengthAxis,
                    Marks((row, factor) => new(row.Point.Condition.LengthBeam, Percent(row, factor)))
                )
            );
    }
}
