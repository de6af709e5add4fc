using Planing.Validation.Reporting.Pages;
using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace Planing.Validation.Reporting.Charts;

/// <summary>Draws a chart with ScottPlot. No other code touches that library, so commands without plots never load it.</summary>
internal static class ChartRenderer
{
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

    static ChartRenderer() => Fonts.FontResolvers.Insert(0, new EmbeddedFont());

    public static byte[] Png(Chart chart)
    {
        using var plot = new Plot();
        foreach (var layer in chart.Layers)
        {
            Draw(plot, layer);
        }

        plot.Title(string.Join('\n', chart.Title.Split("; ", 2).Select(line => Short(line, 84))), 15);
        plot.XLabel(chart.XLabel, 14);
        plot.YLabel(chart.YLabel, 14);
        plot.Grid.MajorLineColor = Colors.Black.WithAlpha(0.07);
        if (chart.Limits is var (low, high))
        {
            plot.Axes.SetLimits(low.X, high.X, low.Y, high.Y);
        }

        if (chart.Categories is var (across, down))
        {
            Categorize(plot, across, down);
        }

        // Beside the axes, where it can hide no data.
        plot.ShowLegend(Edge.Right);
        (plot.Legend.ShadowColor, plot.Legend.OutlineWidth, plot.Legend.FontSize) = (Colors.Transparent, 0, 12);
        plot.Font.Set(EmbeddedFont.Name);
        return plot.GetImageBytes(chart.Width, chart.Height, ImageFormat.Png);
    }

    private static string Short(string text, int most) =>
        Words.OneLine(text.Length > most ? $"{text[..(most / 2)]}…{text[^(most / 2 - 1)..]}" : text);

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
    private static Coordinates[] Drawable(IEnumerable<XY> points) =>
        [.. points.Where(point => Math.Abs(point.X) < 1e15 && Math.Abs(point.Y) < 1e15).Select(point => new Coordinates(point.X, point.Y))];

    private static void Draw(Plot plot, Layer layer)
    {
        var legend = new LegendItem { LabelText = Short(layer.Name ?? "", 40), LabelFontName = EmbeddedFont.Name };
        switch (layer)
        {
            case Markers markers:
                var shapes = Shapes[Math.Max(markers.Style, 0) % Shapes.Length];
                var (shape, color) = (markers.Hollow ? shapes.Hollow : shapes.Filled, ColorOf(markers.Style));
                var size =
                    markers.Points.Count > 300 ? 4
                    : markers.Style == Palette.Neutral ? 6
                    : 8;
                plot.Add.Markers(Drawable(markers.Points), shape, size, color).MarkerLineWidth = shape
                    .ToString()
                    .StartsWith("Filled", StringComparison.Ordinal)
                    ? 0
                    : 1.4f;
                legend.MarkerStyle = new(shape, 8, color) { LineWidth = 1.4f };
                break;
            case Curve curve:
                legend.LineStyle = new()
                {
                    Color = ColorOf(curve.Style),
                    Width = 1.4f,
                    Pattern = PatternOf(curve.Dash),
                };
                if (Drawable(curve.Points) is { Length: > 1 } points)
                {
                    plot.Add.ScatterLine(points).LineStyle = legend.LineStyle;
                }

                break;
            case Band band:
                legend.FillColor = ColorOf(band.Style).WithAlpha(0.18);
                DrawBand(plot, band, legend.FillColor);
                break;
            case Level level:
                legend.LineStyle = plot.Add.HorizontalLine(level.Y, 1, Colors.Black, PatternOf(level.Dash)).LineStyle;
                break;
            case Tiles tiles:
                legend.FillColor = Color.FromHex(tiles.Color);
                DrawTiles(plot, tiles, legend.FillColor);
                break;
        }

        if (layer.Name is not null)
        {
            plot.Legend.ManualItems.Add(legend);
        }
    }

    private static void DrawBand(Plot plot, Band band, Color fill)
    {
        List<(double X, double Low, double High)> stretch = [];
        foreach (var point in band.Points.Append((X: double.NaN, Low: double.NaN, High: double.NaN)))
        {
            if (double.IsFinite(point.X + point.Low + point.High))
            {
                stretch.Add(point);
            }
            else if (stretch.Count > 0)
            {
                var lower = stretch.Select(at => new XY(at.X, at.Low));
                var upper = stretch.Select(at => new XY(at.X, at.High));
                var area = plot.Add.Polygon(Drawable(lower.Concat(upper.Reverse())));

                // A band at one value of X has no area, so its outline shows it.
                (area.FillColor, area.LineColor, area.LineWidth) = (fill, fill, stretch.Count == 1 ? 12 : 0);
                stretch.Clear();
            }
        }
    }

    private static void DrawTiles(Plot plot, Tiles tiles, Color fill)
    {
        var (halfWidth, halfHeight) = (tiles.Size.X / 2, tiles.Size.Y / 2);
        foreach (var ((x, y), label) in tiles.Cells)
        {
            var tile = plot.Add.Rectangle(x - halfWidth, x + halfWidth, y - halfHeight, y + halfHeight);
            (tile.FillColor, tile.LineColor, tile.LineWidth) = (fill, Colors.White, 0.5f);
            if (label is not null)
            {
                var text = plot.Add.Text(label, x, y);
                (text.LabelAlignment, text.LabelFontSize, text.LabelFontName) = (Alignment.MiddleCenter, 12, EmbeddedFont.Name);
                text.LabelFontColor = fill.Luminance < 0.5 ? Colors.White : Colors.Black;
            }
        }
    }

    private static void Categorize(Plot plot, string[] across, string[] down)
    {
        static NumericManual Ticks(string[] names) =>
            new([.. names.Select((_, index) => (double)index)], [.. names.Select(name => Short(name, 30))]);

        plot.HideGrid();
        (plot.Axes.Bottom.TickGenerator, plot.Axes.Left.TickGenerator) = (Ticks(across), Ticks(down));
        (plot.Axes.Bottom.TickLabelStyle.Rotation, plot.Axes.Bottom.TickLabelStyle.Alignment) = (-40, Alignment.MiddleRight);
        plot.Axes.Bottom.MinimumSize = 50 + 5 * Math.Min(30, across.Max(name => name.Length));
        plot.Axes.SetLimits(-0.5, across.Length - 0.5, -0.5, down.Length - 0.5);
    }

    /// <summary>Without it, ScottPlot draws no text on a machine that has no fonts, and different text on each that has.</summary>
    private sealed class EmbeddedFont : IFontResolver
    {
        public const string Name = "Planing DejaVu Sans";

        private readonly SKTypeface _typeface = SKTypeface.FromStream(
            typeof(EmbeddedFont).Assembly.GetManifestResourceStream("DejaVuSans.ttf")
        );

        public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) =>
            fontName == Name ? _typeface : null;

        public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => fontName == Name ? _typeface : null;
    }
}
