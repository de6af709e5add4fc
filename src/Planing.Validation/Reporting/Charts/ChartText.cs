using System.Text.RegularExpressions;
using SkiaSharp;

namespace Planing.Validation.Reporting.Charts;

/// <summary>The lettering of charts.</summary>
internal static partial class ChartText
{
    private const float SubscriptScale = 0.75f,
        SubscriptDrop = 0.22f;

    /// <summary>Embedded, or there would be no text on a machine that has no fonts, and different text on each that has.</summary>
    public static SKTypeface Typeface { get; } = SKTypeface.FromStream(typeof(ChartText).Assembly.GetManifestResourceStream("DejaVuSans.ttf"));

    public static string Short(string text, int most) =>
        Words.OneLine(text.Length > most ? $"{text[..(most / 2)]}…{text[^(most / 2 - 1)..]}" : text);

    /// <summary>Centered on a point if the figure has room, and otherwise moved or shrunk until it fits.</summary>
    public static void Title(SKCanvas canvas, string text, SKPoint center, float size, float figureWidth)
    {
        const float margin = 8;
        using var font = Font(size);
        using var ink = new SKPaint();
        font.Size *= Math.Min(1, (figureWidth - 3 * margin) / font.MeasureText(text));
        var width = font.MeasureText(text);
        canvas.DrawText(text, Math.Max(margin, Math.Min(center.X - width / 2, figureWidth - margin - width)), center.Y, font, ink);
    }

    /// <summary>Centered on a point. Symbols that plain text runs together, such as CL and lm, get their subscripts.</summary>
    public static void AxisTitle(SKCanvas canvas, string text, SKPoint center, float size, float degrees)
    {
        using SKFont plain = Font(size),
            small = Font(SubscriptScale * size);
        using var ink = new SKPaint();

        // Splitting keeps what the pattern captures, so every second run is a subscript.
        var runs = Subscript().Split(text).Select((run, index) => (Text: run, Font: index % 2 == 0 ? plain : small)).ToList();
        var x = -runs.Sum(run => run.Font.MeasureText(run.Text)) / 2;
        canvas.Save();
        canvas.Translate(center);
        canvas.RotateDegrees(degrees);
        foreach (var (run, font) in runs)
        {
            canvas.DrawText(run, x, font == small ? SubscriptDrop * size : 0, font, ink);
            x += font.MeasureText(run);
        }

        canvas.Restore();
    }

    private static SKFont Font(float size) => new(Typeface, size) { Subpixel = true };

    [GeneratedRegex(@"((?<=\bC)(?:L|Lb|Lvol|D|V|Δ)|(?<=\bl)(?:m|cp))\b")]
    private static partial Regex Subscript();
}
