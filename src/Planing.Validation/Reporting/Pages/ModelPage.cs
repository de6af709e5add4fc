using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Reporting.Pages;

/// <summary>A model's equation and provenance, and where it meets or misses the data.</summary>
internal static class ModelPage
{
    private static readonly string[] WorstHeaders =
    [
        "Dataset",
        "Row",
        "Kind of run",
        "Trim",
        "Wetted length, in beams",
        "Measured lift coefficient",
        "Predicted lift coefficient",
        "Error",
        "In stated range",
    ];

    public static Page Of(ScoredRun run, ModelResults results, Residuals residuals)
    {
        var model = results.Model;
        var page = new Page(ReportPaths.Model(model))
            .Add($"# {model.Id}{(model.Name == model.Id ? "" : $": {model.Name}")}")
            .Back()
            .Code(model.Equation)
            .Add(
                $"""
                In these pages, τ is the trim, β is the dead rise, λ is the mean wetted length lm in beams, and A is the aspect ratio 1/λ.
                CL and CD are the lift and drag coefficients, and Cf is the friction coefficient from Schoenherr's line. CV is the speed
                coefficient V/√(g·beam), and lcp is the distance of the center of pressure from the trailing edge.
                """
            );
        page.Bullets([
                $"**Source:** {model.Source}",
                $"**Sections that it covers:** {model.Sections}",
                $"**Range that its source states:** {model.Range}",
                $"**Provenance:** {model.Provenance.Id()}, which means that {model.Provenance.Meaning()}",
            ])
            .Add($"{model.Note}");
        if (results.Pressure is { } pressure)
        {
            Pressure(page, pressure);
        }

        List<(ScoreGroup Group, ModelScore Score)> scores = [];
        foreach (var group in run.BySection.Concat(run.Boats.ByExperiment))
        {
            if (group.Scores.FirstOrDefault(score => score.Model == model) is { All.Count: > 0 } own)
            {
                scores.Add((group, own));
            }
        }

        if (scores.Count == 0)
        {
            return page.Add($"**This theory predicts none of the runs in this report, so nothing here tests it.**");
        }

        Comparisons(page, results.Comparisons);
        foreach (var quantity in scores.GroupBy(entry => entry.Group.Quantity).OrderBy(quantity => quantity.Key))
        {
            page.Add($"## {quantity.Key.Title()}{(Quantities.FreeRunning.Contains(quantity.Key) ? ", free-running" : "")}")
                .Statistics("Group of runs", quantity.Take(Tables.MostGroups).Select(entry => ((object)entry.Group.Title(), entry.Score)));
        }

        if (residuals.Plotted.Count > 0)
        {
            Plots(page, model, residuals, run.Sections)
                .Add($"## The runs with the largest errors in lift")
                .Table(WorstHeaders, residuals.Worst.Select(row => WorstLine(page, row)));
        }

        return page.Key();
    }

    private static object?[] WorstLine(Page page, Residual row) =>
        [
            page.Link(row.Point.Dataset),
            row.Point.Row,
            row.Point.Status.Phrase(),
            row.Point.Condition.Trim,
            row.Point.Condition.LengthBeam.Digits(3),
            row.Point.Measured.Lift.Digits(),
            row.Predicted.Digits(),
            row.Error.SignedPercent(),
            row.InRange ? "yes" : "no",
        ];

    private static void Comparisons(Page page, IReadOnlyList<Comparison> comparisons)
    {
        if (comparisons.Count == 0)
        {
            return;
        }

        page.Add($"## Compared with the other theories")
            .Table(
                ["Group of runs", "Quantity", "Runs", "RMS error of this theory", "Best other theory, and its RMS error"],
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

        // Much of a theory's error can come from runs that it was never meant for.
        static string InRange(Comparison line) =>
            line is { Group.Quantity: Quantity.Lift, Own: { Inside.Count: > 0, Outside.Count: > 0 } }
                ? $"; {line.Own.Inside.Rms.Percent()} on the {line.Own.Inside.Count} runs in its stated range"
                : "";
    }

    private static void Pressure(Page page, PressureCurves curves)
    {
        static List<XY> Points(IEnumerable<(double Place, double Pressure)> curve) =>
            [.. curve.Select(at => new XY(at.Place, at.Pressure))];

        page.Add($"## Pressure")
            .Add(
                $"""
                The plot compares the pressure under this planing plate (Perry's equations 22 to 25) with the pressure under an
                airfoil (his equation 30). As in his figure 6, the two curves are scaled so that their trailing edges and stagnation
                points coincide. They differ little except at the two ends, which is why Perry takes planing lift from airfoils.
                At a trim of {curves.Trim}, the stagnation point lies at {curves.Plate.StagnationPoint.Fixed(4)} of the wetted length,
                and the thickness of the spray is {curves.Plate.SprayThickness.Digits()} of the wetted length.
                """
            )
            .Show(
                new(
                    ReportPaths.Plot("pressure"),
                    $"Pressure under a flat plate of infinite span at {curves.Trim}",
                    "Distance from the trailing edge, over that of the stagnation point",
                    "Pressure over ½ρV²",
                    [
                        new Level(null, 0, Dash.Dotted),
                        new Curve("planing", Points(curves.Planing), 0),
                        new Curve("airfoil", Points(curves.Airfoil), 1, Dash.Dashed),
                    ]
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
                    $"{model.Id}: error against wetted length{note}",
                    PointCharts.LengthAxis,
                    Marks((row, factor) => new(row.Point.Condition.LengthBeam, Percent(row, factor)))
                )
            );
    }
}
