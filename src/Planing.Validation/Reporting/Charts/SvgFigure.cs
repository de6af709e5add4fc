using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using SkiaSharp;

namespace Planing.Validation.Reporting.Charts;

/// <summary>Turns Skia's SVG into a figure that looks the same in any program: it scales, and its letters are outlines that need no font.</summary>
internal static class SvgFigure
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static byte[] SelfContained(Stream drawing, Chart chart)
    {
        // Skia writes even the characters that XML forbids, if a name has them.
        using var reader = new StreamReader(drawing);
        var root = XElement.Parse(Legal(reader.ReadToEnd()));
        root.SetAttributeValue("viewBox", $"0 0 {chart.Width} {chart.Height}");
        root.AddFirst(new XElement(Svg + "title", Legal(chart.Title)));
        foreach (var text in root.Descendants(Svg + "text").ToList())
        {
            text.ReplaceWith(Outline(text));
        }

        NumberClips(root);
        return Encoding.UTF8.GetBytes(root.ToString().ReplaceLineEndings("\n") + "\n");
    }

    private static string Legal(string text) => string.Concat(text.Select(letter => XmlConvert.IsXmlChar(letter) ? letter : '\uFFFD'));

    private static XElement Outline(XElement text)
    {
        var words = text.Value.Trim('\n', '\t');
        var (xs, ys) = (Numbers(text, "x"), Numbers(text, "y"));

        // Skia gives each letter's x, and one y if all share it.
        var places = xs.Select((x, index) => new SKPoint(x, ys[Math.Min(index, ys.Length - 1)])).ToArray();
        using var font = new SKFont(ChartText.Typeface, Numbers(text, "font-size")[0]);
        using var path = font.GetTextPath(words[..Math.Min(words.Length, places.Length)], places);
        return new(
            Svg + "path",
            new XAttribute("aria-label", words),
            text.Attribute("fill"),
            text.Attribute("transform"),
            new XAttribute("d", path.ToSvgPathData())
        );
    }

    private static float[] Numbers(XElement element, string attribute) =>
        Array.ConvertAll(
            element.Attribute(attribute)!.Value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
            number => float.Parse(number, CultureInfo.InvariantCulture)
        );

    /// <summary>Skia numbers them across all threads, so the same chart would not give the same bytes.</summary>
    private static void NumberClips(XElement root)
    {
        Dictionary<string, string> references = [];
        foreach (var (index, clip) in root.Descendants(Svg + "clipPath").Index())
        {
            references[$"url(#{clip.Attribute("id")!.Value})"] = $"url(#clip{index})";
            clip.SetAttributeValue("id", $"clip{index}");
        }

        foreach (var use in root.Descendants().Attributes("clip-path"))
        {
            use.Value = references[use.Value];
        }
    }
}
