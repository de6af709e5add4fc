using ScottPlot;
using ScottPlot.TickGenerators;

namespace Planing.Validation.Reporting.Charts;

/// <summary>
/// The axes, titles and legend around a chart's data. The ticks are chosen first and the margins are measured from them:
/// ScottPlot's own layout guesses the ticks, and lets an axis title touch them when it guesses short.
/// </summary>
internal sealed class ChartFrame
{
    // In pixels.
    private const float TitleSize = 15,
        AxisTitleSize = 14,
        LineHeight = 20,
        Gap = 10,
        TickSpacing = 60;

    private const float CategoryAngle = 40;

    private readonly Chart _chart;
    private readonly Plot _plot;
    private readonly string[] _title;

    public ChartFrame(Chart chart, Plot plot)
    {
        (_chart, _plot) = (chart, plot);
        _title = Array.ConvertAll(chart.Title.Split("; ", 2), line => ChartText.Short(line, 96));
        var (bottom, left) = (plot.Axes.Bottom, plot.Axes.Left);
        (bottom.TickLabelStyle.Font, left.TickLabelStyle.Font) = (ChartText.Typeface, ChartText.Typeface);
        plot.Axes.Top.TickGenerator = plot.Axes.Right.TickGenerator = new EmptyTickGenerator();
        plot.Grid.MajorLineColor = new(237, 237, 237);
        plot.Grid.XAxisStyle.MajorLineStyle.AntiAlias = plot.Grid.YAxisStyle.MajorLineStyle.AntiAlias = false;
        plot.Legend.IsVisible = false;
        (plot.Legend.ShadowColor, plot.Legend.BackgroundColor, plot.Legend.OutlineWidth) = (Colors.Transparent, Colors.Transparent, 0);

        using var paint = Paint.NewDisposablePaint();
        var right = 2 * Gap + LegendWidth(paint);
        var ticksHeight = LineHeight;
        if (chart.Categories is { } categories)
        {
            SetCategories(categories.X, categories.Y);
            ticksHeight += Widest(bottom, paint) * float.Sin(float.DegreesToRadians(CategoryAngle));
        }
        else
        {
            SetNumbers(chart.Width - right);
        }

        var title = LineHeight + 2 * Gap;
        plot.Layout.Fixed(new PixelPadding(title + Gap + Widest(left, paint), right, title + ticksHeight, 2 * Gap + LineHeight * _title.Length));
    }

    /// <summary>Draws the titles, and the legend beside the axes, where it can hide no data.</summary>
    public void Label(RenderPack pack)
    {
        var (canvas, data) = (pack.Canvas, pack.DataRect);
        foreach (var (line, text) in _title.Index())
        {
            ChartText.Title(canvas, text, new(data.HorizontalCenter, Gap / 2 + LineHeight * (line + 1)), TitleSize, _chart.Width);
        }

        ChartText.AxisTitle(canvas, _chart.XLabel, new(data.HorizontalCenter, _chart.Height - 1.2f * Gap), AxisTitleSize, degrees: 0);
        ChartText.AxisTitle(canvas, _chart.YLabel, new(LineHeight, data.VerticalCenter), AxisTitleSize, degrees: -90);
        _plot.Legend.Render(canvas, pack.Paint, new(data.Right + Gap, _chart.Width, _chart.Height, data.Top), Alignment.UpperLeft);
    }

    private static float Widest(IAxis axis, Paint paint)
    {
        axis.RegenerateTicks(new(1), paint);
        return axis.TickLabelStyle.MeasureWidestString(Array.ConvertAll(axis.TickGenerator.Ticks, tick => tick.Label), paint).width.Length;
    }

    private static NumericManual Names(string[] names) =>
        new([.. names.Select((_, index) => (double)index)], Array.ConvertAll(names, name => ChartText.Short(name, 30)));

    /// <summary>At multiples of 1, 2 or 5 times a power of ten, all with the same decimals.</summary>
    private static NumericManual Numbers(double low, double high, float pixels)
    {
        var least = (high - low) / (pixels / TickSpacing);
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var step = power * Array.Find([1, 2, 5, 10], factor => factor * power >= 0.8 * least);
        var decimals = (int)Math.Max(0, -Math.Floor(Math.Log10(step) + 1e-9));
        var fitsPlainly = decimals <= 6 && Math.Max(-low, high) < 1e7;

        NumericManual ticks = new();
        var first = Math.Ceiling(low / step);
        for (var index = 0; index <= (high - first * step) / step + 1e-9; index++)
        {
            var value = (first + index) * step;
            ticks.AddMajor(value, (fitsPlainly ? value.Fixed(decimals) : value.Digits(6)).Replace('-', '−'));
        }

        return ticks;
    }

    private float LegendWidth(Paint paint)
    {
        if (_plot.Legend.ManualItems.Count == 0)
        {
            return 0;
        }

        return _plot.Legend.GetLayout(new(_chart.Width, _chart.Height - 2 * Gap - LineHeight * _title.Length), paint).LegendRect.Width;
    }

    private void SetCategories(string[] across, string[] down)
    {
        var axes = _plot.Axes;
        _plot.HideGrid();
        axes.SetLimits(-0.5, across.Length - 0.5, -0.5, down.Length - 0.5);
        (axes.Bottom.TickGenerator, axes.Left.TickGenerator) = (Names(across), Names(down));
        (axes.Bottom.TickLabelStyle.Rotation, axes.Bottom.TickLabelStyle.Alignment) = (-CategoryAngle, Alignment.MiddleRight);
        axes.Bottom.TickLabelStyle.OffsetY = Gap / 2;
    }

    private void SetNumbers(float width)
    {
        var axes = _plot.Axes;
        if (_chart.Limits is { } limits)
        {
            axes.SetLimits(limits.Low.X, limits.High.X, limits.Low.Y, limits.High.Y);
        }
        else
        {
            axes.Margins(0.08, 0.1);
            axes.AutoScale();
        }

        Widen(axes.Bottom);
        Widen(axes.Left);
        axes.Bottom.TickGenerator = Numbers(axes.Bottom.Min, axes.Bottom.Max, width - 100);
        axes.Left.TickGenerator = Numbers(axes.Left.Min, axes.Left.Max, _chart.Height - 60);
    }

    /// <summary>An axis needs some extent, even with no data or with one value.</summary>
    private static void Widen(IAxis axis)
    {
        if (!double.IsFinite(axis.Max - axis.Min))
        {
            axis.Range.Set(0, 1);
        }
        else if (axis.Max - axis.Min <= 1e-9 * Math.Abs(axis.Max))
        {
            var half = axis.Max == 0 ? 1 : 0.1 * Math.Abs(axis.Max);
            axis.Range.Set(axis.Max - half, axis.Max + half);
        }
    }
}
