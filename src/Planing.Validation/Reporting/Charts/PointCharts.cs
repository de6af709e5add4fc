using Planing.Validation.Results;
using Planing.Validation.Screening;

namespace Planing.Validation.Reporting.Charts;

/// <summary>The kinds of chart that several pages draw from measured rows.</summary>
internal static class PointCharts
{
    public const string TrimAxis = "Trim τ (degrees)",
        LengthAxis = "Mean wetted length over beam, lm/b",
        LiftAxis = "Lift coefficient on wetted area, CL";

    public const string BarsExplained =
        "A gray bar shows the uncertainty of a measurement. It extends two standard uncertainties (σ) each way, worked out from "
        + "the tank's stated accuracy in load, speed, trim and length. If a point has no bar, either the tank states no accuracy "
        + "or the bar is smaller than the marker.";

    /// <summary>Bars extend this many standard uncertainties each way, which holds about 95 % of a normal error.</summary>
    private const double Coverage = 2;

    /// <summary>A marker for each section. Rows that are not pure planing are hollow.</summary>
    public static List<Layer> BySection<T>(
        IReadOnlyList<T> rows,
        Func<T, Point> point,
        Func<T, XY> position,
        IReadOnlyList<SectionKey> sections
    )
    {
        var last = Palette.Colors.Length - 1;
        var styles = sections.Index().ToDictionary(section => section.Item, section => Math.Min(section.Index, last));
        static bool IsHollow(Point point) => point.Status is Status.Buoyant or Status.ChinesDry;

        List<Layer> layers = [];
        foreach (var group in rows.GroupBy(row => styles[point(row).Series.Section]).OrderBy(group => group.Key))
        {
            var label = group.Key == last && sections.Count > last + 1 ? "other sections" : sections[group.Key].Label;
            layers.Add(new Markers(label, [.. group.Where(row => !IsHollow(point(row))).Select(position)], group.Key));
            layers.Add(new Markers(null, [.. group.Where(row => IsHollow(point(row))).Select(position)], group.Key, Hollow: true));
        }

        if (rows.Any(row => IsHollow(point(row))))
        {
            layers.Add(new Markers("hollow: buoyant or chines dry", [], Palette.Neutral, Hollow: true));
        }

        return layers;
    }

    /// <summary>Bars on the rows whose dataset states its accuracy. With no such row, there is no layer.</summary>
    /// <param name="rows">The plotted rows.</param>
    /// <param name="uncertainty">A row's relative standard uncertainty, or NaN.</param>
    /// <param name="position">Where a row would lie if its measurement were multiplied by a factor.</param>
    public static List<Layer> Uncertainty<T>(IEnumerable<T> rows, Func<T, double> uncertainty, Func<T, double, XY> position)
    {
        List<(XY, XY)> spans = [];
        foreach (var row in rows)
        {
            // The bar is a factor each way, so that a large uncertainty cannot take it below zero.
            var factor = 1 + Coverage * uncertainty(row);
            if (factor > 1)
            {
                spans.Add((position(row, 1 / factor), position(row, factor)));
            }
        }

        return spans.Count == 0 ? [] : [new Bars($"±{Coverage}σ from stated accuracy", spans)];
    }

    public static Chart Residuals(string path, string title, string axis, IEnumerable<Layer> markers) =>
        new(
            path,
            title,
            axis,
            "Predicted/measured lift − 1 (%)",
            [new Level(null, 0, Dash.Solid), new Level(null, -5, Dash.Dashed), .. markers, new Level("±5 %", 5, Dash.Dashed)]
        )
        {
            Height = 400,
        };

    public static Chart Lift(string path, string title, LiftCurves curves)
    {
        var layers = Uncertainty(
            curves.Groups.SelectMany(group => group.Rows),
            point => point.Uncertainty.Lift,
            (point, factor) => new(curves.Position(point), factor * point.Measured.Lift)
        );
        foreach (var (style, group) in curves.Groups.Index())
        {
            foreach (var (dash, lifts) in group.Lifts.Index())
            {
                layers.Add(new Curve(null, [.. group.Along.Zip(lifts, (x, lift) => new XY(x, lift))], style, (Dash)dash));
            }

            var name = curves.ByTrim ? $"τ = {group.Key}°" : $"A = {group.Key}";
            layers.Add(new Markers(name, [.. group.Rows.Select(point => new XY(curves.Position(point), point.Measured.Lift))], style));
        }

        layers.AddRange(curves.Models.Select((model, dash) => new Curve(model, [], Palette.Neutral, (Dash)dash)));
        return new(path, title + curves.Note, curves.ByTrim ? LengthAxis : "Angle of attack α (degrees)", LiftAxis, layers) { Height = 540 };
    }
}
