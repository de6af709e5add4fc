using ScottPlot;
using SkiaSharp;

namespace Planing.Validation.Reporting.Charts;

/// <summary>Puts a chart's layers on a ScottPlot plot, and their names in its legend.</summary>
internal static class LayerPainter
{
    private const float LineWidth = 1.4f;

    /// <summary>More markers than this are drawn small, or they would hide one another.</summary>
    private const int Crowd = 300;

    private static readonly (MarkerShape Filled, MarkerShape Hollow)[] Shapes =
    [
        (MarkerShape.FilledCircle, MarkerShape.OpenCircle),
        (MarkerShape.FilledSquare, MarkerShape.OpenSquare),
        (MarkerShape.FilledTriangleUp, MarkerShape.OpenTriangleUp),
        (MarkerShape.FilledDiamond, MarkerShape.OpenDiamond),
        (MarkerShape.FilledTriangleDown, MarkerShape.OpenTriangleDown),
        (MarkerShape.Asterisk, MarkerShape.HashTag),
        (MarkerShape.Eks, MarkerShape.TriUp),
        (MarkerShape.Cross, MarkerShape.TriDown),
    ];

    /// <summary>The first of the shapes, which have an inside to fill. The rest are strokes.</summary>
    private const int SolidShapes = 5;

    public static void Add(Plot plot, Layer layer)
    {
        var legend = layer switch
        {
            Markers markers => Add(plot, markers),
            Curve curve => Add(plot, curve),
            Band band => Add(plot, band),
            Bars bars => Add(plot, bars),
            Level level => new() { LineStyle = plot.Add.HorizontalLine(level.Y, 1, Colors.Black, PatternOf(level.Dash)).LineStyle },
            Tiles tiles => Add(plot, tiles),
            _ => throw new ArgumentOutOfRangeException(nameof(layer)),
        };
        if (layer.Name is not null)
        {
            (legend.LabelText, legend.LabelFontSize, legend.LabelStyle.Font) = (ChartText.Short(layer.Name, 40), 12, ChartText.Typeface);
            plot.Legend.ManualItems.Add(legend);
        }
    }

    private static LegendItem Add(Plot plot, Markers markers)
    {
        var kind = Math.Max(markers.Style, 0) % Shapes.Length;
        var (shape, color) = (markers.Hollow ? Shapes[kind].Hollow : Shapes[kind].Filled, ColorOf(markers.Style));
        var size = markers.Style == Palette.Neutral ? 6 : 8;
        Coordinates[] points = [.. markers.Points.Where(IsDrawable).Select(At)];
        if (points.Length > 0)
        {
            var outline = markers.Hollow || kind >= SolidShapes ? LineWidth : 0;
            plot.Add.Plottable(new UndashedMarkers(points) { MarkerStyle = new(shape, points.Length > Crowd ? 4 : size, color) { LineWidth = outline } });
        }

        return new() { MarkerStyle = new(shape, 8, color) { LineWidth = LineWidth } };
    }

    private static LegendItem Add(Plot plot, Curve curve)
    {
        var line = new LineStyle { Color = ColorOf(curve.Style), Width = LineWidth, Pattern = PatternOf(curve.Dash), AntiAlias = true };
        foreach (var stretch in Stretches(curve.Points, IsDrawable))
        {
            plot.Add.ScatterLine(stretch.ConvertAll(At)).LineStyle = line;
        }

        return new() { LineStyle = line };
    }

    private static LegendItem Add(Plot plot, Band band)
    {
        var fill = ColorOf(band.Style).WithAlpha(0.18);
        foreach (var stretch in Stretches(band.Points, at => IsDrawable(new(at.X, at.Low)) && IsDrawable(new(at.X, at.High))))
        {
            var lower = stretch.Select(at => new Coordinates(at.X, at.Low));
            var upper = stretch.Select(at => new Coordinates(at.X, at.High));
            var area = plot.Add.Polygon([.. lower, .. upper.Reverse()]);

            // A band at one value of X has no area, so its outline shows it.
            (area.FillColor, area.LineColor, area.LineWidth) = (fill, fill, stretch.Count == 1 ? 12 : 0);
        }

        return new() { FillColor = fill };
    }

    private static LegendItem Add(Plot plot, Bars bars)
    {
        var color = new Color(165, 165, 165);
        plot.Add.Plottable(new Strokes([.. bars.Spans.Where(span => IsDrawable(span.From) && IsDrawable(span.To))], color));
        return new() { MarkerStyle = new(MarkerShape.VerticalBar, 12, color) { LineWidth = 1 } };
    }

    private static LegendItem Add(Plot plot, Tiles tiles)
    {
        var fill = Color.FromHex(tiles.Color);
        var (halfWidth, halfHeight) = (tiles.Size.X / 2, tiles.Size.Y / 2);
        foreach (var ((x, y), label) in tiles.Cells)
        {
            var tile = plot.Add.Rectangle(x - halfWidth, x + halfWidth, y - halfHeight, y + halfHeight);
            (tile.FillColor, tile.LineColor, tile.LineWidth) = (fill, Colors.White, 0.5f);
            if (label is not null)
            {
                var text = plot.Add.Text(label, x, y);
                (text.LabelAlignment, text.LabelFontSize, text.LabelStyle.Font) = (Alignment.MiddleCenter, 12, ChartText.Typeface);
                text.LabelFontColor = fill.Luminance < 0.5 ? Colors.White : Colors.Black;
            }
        }

        return new() { FillColor = fill };
    }

    private static Color ColorOf(int style) =>
        style == Palette.Neutral ? Colors.Black : Color.FromHex(Palette.Colors[style % Palette.Colors.Length]);

    private static LinePattern PatternOf(Dash dash) =>
        dash switch
        {
            Dash.Dashed => LinePattern.DenselyDashed,
            Dash.Dotted => LinePattern.Dotted,
            _ => LinePattern.Solid,
        };

    // Values near the end of the number range would overflow the axes.
    private static bool IsDrawable(XY point) => Math.Abs(point.X) < 1e15 && Math.Abs(point.Y) < 1e15;

    private static Coordinates At(XY point) => new(point.X, point.Y);

    /// <summary>The unbroken runs of points that can be drawn.</summary>
    private static List<List<T>> Stretches<T>(IReadOnlyList<T> points, Func<T, bool> isDrawable)
    {
        List<List<T>> stretches = [[]];
        foreach (var point in points)
        {
            if (isDrawable(point))
            {
                stretches[^1].Add(point);
            }
            else
            {
                stretches.Add([]);
            }
        }

        return stretches.FindAll(stretch => stretch.Count > 0);
    }

    /// <summary>ScottPlot leaves the last line's dash on its paint, and Skia's SVG writer then complains of every marker on standard error.</summary>
    private sealed class UndashedMarkers(Coordinates[] points) : ScottPlot.Plottables.Markers(new ScottPlot.DataSources.ScatterSourceCoordinatesArray(points))
    {
        public override void Render(RenderPack rp)
        {
            rp.Paint.SKPathEffect = null!;
            base.Render(rp);
        }
    }

    /// <summary>Separate hairlines. ScottPlot's error bars are one path, which takes longer to fill than all the rest of a chart.</summary>
    private sealed class Strokes((XY From, XY To)[] spans, Color color) : IPlottable
    {
        public bool IsVisible { get; set; } = true;

        public IAxes Axes { get; set; } = new Axes();

        public IEnumerable<LegendItem> LegendItems => LegendItem.None;

        public AxisLimits GetAxisLimits() =>
            spans.Length == 0 ? AxisLimits.NoLimits : new(spans.SelectMany(span => new[] { At(span.From), At(span.To) }));

        public void Render(RenderPack rp)
        {
            using var ink = new SKPaint { Color = color.ToSKColor(), IsStroke = true, StrokeWidth = 1 };
            foreach (var (from, to) in spans)
            {
                rp.Canvas.DrawLine(Axes.GetPixel(At(from)).ToSKPoint(), Axes.GetPixel(At(to)).ToSKPoint(), ink);
            }
        }
    }
}
