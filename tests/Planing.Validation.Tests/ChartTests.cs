using System.Text;
using System.Xml.Linq;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using SkiaSharp;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

public class ChartTests
{
    [Theory]
    [InlineData(0.05, 0.6)]
    [InlineData(0.09, 0.195)]
    [InlineData(-0.00123, -0.00121)]
    [InlineData(-250_000, 4_000_000)]
    [InlineData(1e12, 9e14)]
    public void NoAxisTitleTouchesItsTickLabels(double low, double high)
    {
        var chart = new Chart("", "", "Length, lm/b (gyp)", PointCharts.LiftAxis, [new Markers(null, [new(low, low), new(high, high)], 0)]);
        var untitled = Ink(chart with { XLabel = "", YLabel = "" });
        var (across, down) = (Ink(chart with { YLabel = "" }).Except(untitled), Ink(chart with { XLabel = "" }).Except(untitled));
        Assert.InRange(untitled.Min(pixel => pixel.X) - down.Max(pixel => pixel.X), 6, 40);
        Assert.InRange(across.Min(pixel => pixel.Y) - untitled.Max(pixel => pixel.Y), 6, 40);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-300)]
    [InlineData(1e14)]
    [InlineData(double.NaN)]
    public void OneValueOrNoneStillGivesAxes(double value)
    {
        var chart = new Chart("", "", "", "", [new Markers(null, [new(value, value)], 0), new Band(null, [(value, value, value)], 1)]);
        Assert.InRange(Labels(Figure(chart)).Count(), 4, 40);
    }

    [Fact]
    public void AFigureNeedsNoFontAndKeepsANameAsText()
    {
        const string name = "<script>&\"τ = 12°";
        var chart = new Chart(
            "",
            $"{name}\uFFFE😀",
            "lm/b",
            "CL",
            [new Curve("line", [new(0, 0), new(1, 1)], 0, Dash.Dashed), new Markers(name, [new(1, 1)], 0)]
        );
        var figure = Figure(chart);
        Assert.DoesNotContain(figure.Descendants(), element => element.Name.LocalName is "text" or "script" or "image");
        Assert.Superset(new HashSet<string> { name, "line", "C", "L", "1.0" }, Labels(figure).ToHashSet());
        Assert.Equal(ChartRenderer.Svg(chart), ChartRenderer.Svg(chart));

        // The outline of "line" is as wide as the word, to within a letter's margins.
        using var outline = SKPath.ParseSvgPathData(figure.Descendants().Single(path => (string?)path.Attribute("aria-label") == "line").Attribute("d")!.Value);
        using var font = new SKFont(ChartText.Typeface, 12);
        Assert.Equal(font.MeasureText("line"), outline.Bounds.Width, 3.0);
    }

    [Fact]
    public void BarsReachTwoStandardUncertaintiesAndOnlyWhereOneIsStated()
    {
        List<Layer> Layers(params double[] uncertainties) => PointCharts.Uncertainty(uncertainties, u => u, (_, factor) => new(1, 10 * factor));

        var (from, to) = Assert.Single(Assert.IsType<Bars>(Assert.Single(Layers(0.01, double.NaN))).Spans);
        Assert.Equal(9.8, from.Y, 0.005);
        Assert.Equal(10.2, to.Y, 0.005);
        Assert.Empty(Layers(double.NaN));
    }

    /// <summary>Fridsma's rows at one trim are at several low speeds, so no one curve is right for them all.</summary>
    [Theory]
    [InlineData("shuford-1a")]
    [InlineData("fridsma-figure-11")]
    public void ACurvePassesWhatItsModelGivesForEachRowAndEndsNearThem(string id)
    {
        var curves = LiftCurves.Of(BundledRun, BundledRun.Datasets.Single(dataset => dataset.Id == id))!;
        var model = BundledRun.Models.Single(model => model.Info.Id == curves.Models[0]);
        foreach (var group in curves.Groups)
        {
            var lengths = group.Rows.Select(curves.Position).ToList();
            Assert.All(group.Along.Where(double.IsFinite), x => Assert.InRange(x, 0.97 * lengths.Min(), 1.03 * lengths.Max()));
            foreach (var row in group.Rows)
            {
                var (x, line) = (curves.Position(row), group.Lifts[0]);
                var step = Enumerable.Range(1, line.Length - 1).First(step => group.Along[step - 1] <= x && x <= group.Along[step]);
                var share = (x - group.Along[step - 1]) / (group.Along[step] - group.Along[step - 1]);
                Near.Equal(model.Predict(row.Condition)!.Value.Lift, double.Lerp(line[step - 1], line[step], share), 0.025);
            }
        }
    }

    private static XElement Figure(Chart chart) => XElement.Parse(Encoding.UTF8.GetString(ChartRenderer.Svg(chart)));

    private static IEnumerable<string> Labels(XElement figure) => figure.Descendants().Attributes("aria-label").Select(label => label.Value);

    private static List<(int X, int Y)> Ink(Chart chart)
    {
        using var image = SKBitmap.Decode(ChartRenderer.Png(chart));
        return [.. image.Pixels.Index().Where(pixel => pixel.Item != SKColors.White).Select(pixel => (pixel.Index % chart.Width, pixel.Index / chart.Width))];
    }
}
