using ScottPlot;
using SkiaSharp;

namespace Planing.Validation.Reporting.Charts;

/// <summary>Draws a chart with ScottPlot. Only this folder touches that library, so commands without plots never load it.</summary>
internal static class ChartRenderer
{
    /// <summary>Row filters gain little on flat colors, and take six times as long.</summary>
    private static readonly SKPngEncoderOptions QuickPng = new(SKPngEncoderFilterFlags.None, zLibLevel: 2);

    public static byte[] Render(Chart chart, PlotFormat format) => format == PlotFormat.Svg ? Svg(chart) : Png(chart);

    public static byte[] Png(Chart chart)
    {
        using var bitmap = new SKBitmap(chart.Width, chart.Height, SKColorType.Rgba8888, SKAlphaType.Opaque);
        using var canvas = new SKCanvas(bitmap);
        Draw(chart, canvas);
        using var pixels = bitmap.PeekPixels();
        using var png = pixels.Encode(QuickPng)!;
        return png.ToArray();
    }

    public static byte[] Svg(Chart chart)
    {
        using var drawing = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(new SKRect(0, 0, chart.Width, chart.Height), drawing))
        {
            Draw(chart, canvas);
        }

        drawing.Position = 0;
        return SvgFigure.SelfContained(drawing, chart);
    }

    private static void Draw(Chart chart, SKCanvas canvas)
    {
        using var plot = new Plot();
        foreach (var layer in chart.Layers)
        {
            LayerPainter.Add(plot, layer);
        }

        var frame = new ChartFrame(chart, plot);

        // The white background covers the canvas anyway, and clearing it would put a black sheet under an SVG.
        plot.RenderManager.ClearCanvasBeforeEachRender = false;

        // Plot.Render draws a new plot twice, in case a window has moved its axes. One pass is enough for a file.
        using var pack = new RenderPack(plot, new(0, chart.Width, chart.Height, 0), canvas);
        foreach (var action in plot.RenderManager.RenderActions)
        {
            pack.CanvasState.Save();
            action.Render(pack);
            pack.CanvasState.RestoreAll();
        }

        frame.Label(pack);
    }
}
