using Planing.Validation.Screening;

namespace Planing.Validation.Reporting.Charts;

/// <summary>The kinds of chart that several pages draw from measured rows.</summary>
internal static class PointCharts
{
    public const string TrimAxis = "Trim τ (degrees)",
        LengthAxis = "Mean wetted length over beam, lm/b",
        LiftAxis = "Lift coefficient on wetted area, cl_area";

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

        return
        [
            .. rows.GroupBy(row => styles[point(row).Series.Section])
                .OrderBy(group => group.Key)
                .SelectMany(group =>
                    new[]
                    {
                        new Markers(
                            group.Key == last && sections.Count > last + 1 ? "other sections" : sections[group.Key].Label,
                            [.. group.Where(row => !IsHollow(point(row))).Select(position)],
                            group.Key
                        ),
                        new Markers(null, [.. group.Where(row => IsHollow(point(row))).Select(position)], group.Key, Hollow: true),
                    }
                ),
            .. rows.Any(row => IsHollow(point(row)))
                ? [new Markers("hollow: buoyant or chines dry", [], Palette.Neutral, Hollow: true)]
                : Array.Empty<Layer>(),
        ];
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

    /// <summary>
    /// Lift against length at each trim, as Shuford drew it, with a curve from each model.
    /// Where rows share their lengths rather than their trims, as wings do, lift is drawn against trim instead.
    /// </summary>
    public static Chart Lift(
        string path,
        string title,
        IReadOnlyList<Point> points,
        IReadOnlyList<(string Name, Func<Condition, double?> Lift)> models
    )
    {
        var byTrim = points[0].Condition.Flow == Flow.Planing;
        double X(Point point) => byTrim ? point.Condition.LengthBeam : point.TrimDeg;

        // One chart cannot hold several sections legibly, so it shows the one with most rows.
        var sections = points.GroupBy(point => point.Series.Section).ToList();
        var (rows, note) = Thinning.Thin<Point>([.. sections.MaxBy(section => section.Count())!]);
        var all = rows.GroupBy(point => byTrim ? point.Series.TrimDeg : Math.Round(point.Condition.AspectRatio, 3))
            .OrderBy(group => group.Key)
            .ToList();
        var groups = Thinning.Thin(all, Palette.Colors.Length).Kept;
        List<Layer> layers = [];
        foreach (var (style, group) in groups.Index())
        {
            // At the group's middle trim and speed; chine and keel lengths are estimated along the curve.
            var middle = group
                .OrderBy(point => point.TrimDeg)
                .ThenBy(point => point.Condition.SpeedCoefficient)
                .ElementAt(group.Count() / 2)
                .Condition with
            {
                ChineLength = null,
                KeelLength = null,
            };
            var (low, high) = (group.Min(X) * 0.9, Math.Min(group.Max(X) * 1.05, byTrim ? double.MaxValue : 89));
            var along = Enumerable
                .Range(0, 41)
                .Select(step => double.Lerp(low, high, step / 40.0))
                .Where(x => x > 0 && double.IsFinite(x) && (byTrim || x < 90))
                .ToList();
            layers.AddRange(
                models.Select(
                    (model, dash) =>
                        new Curve(
                            null,
                            [
                                .. along.Select(x => new XY(
                                    x,
                                    model.Lift(byTrim ? middle with { LengthBeam = x } : middle with { Trim = Angle.FromDegrees(x) })
                                        ?? double.NaN
                                )),
                            ],
                            style,
                            (Dash)dash
                        )
                )
            );
            layers.Add(
                new Markers(
                    byTrim ? $"τ = {group.Key}°" : $"A = {group.Key}",
                    [.. group.Select(point => new XY(X(point), point.Measured.Lift))],
                    style
                )
            );
        }

        title +=
            (sections.Count > 1 ? $"; {rows[0].Series.Section.Label} only" : "")
            + (groups.Count < all.Count ? $"; {groups.Count} of {all.Count} {(byTrim ? "trims" : "wings")}" : "")
            + note;
        return new(
            path,
            title,
            byTrim ? LengthAxis : "Angle of attack (degrees)",
            LiftAxis,
            [.. layers, .. models.Select((model, dash) => new Curve(model.Name, [], Palette.Neutral, (Dash)dash))]
        )
        {
            Height = 540,
        };
    }
}
