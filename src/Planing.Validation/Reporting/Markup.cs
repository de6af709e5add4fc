using System.Runtime.CompilerServices;
using System.Text;

namespace Planing.Validation.Reporting;

/// <summary>Markdown made from an interpolated string. The literal parts are markup; whatever fills a hole is text, and is escaped.</summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder _text = new(literalLength + 8 * formattedCount);

    public static Markup Of(Markup markup) => markup;

    public static Markup Join(string separator, IEnumerable<Markup> items)
    {
        Markup joined = $"";
        joined._text.AppendJoin(separator, items);
        return joined;
    }

    public void AppendLiteral(string markup) => _text.Append(markup);

    public void AppendFormatted(Markup markup) => _text.Append(markup._text);

    public void AppendFormatted(object? value)
    {
        var text = Words.OneLine($"{value}");
        for (var i = 0; i < text.Length; i++)
        {
            var inWord = i > 0 && i < text.Length - 1 && char.IsLetterOrDigit(text[i - 1]) && char.IsLetterOrDigit(text[i + 1]);
            _text.Append(
                text[i] switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    '|' => "&#124;",
                    '_' when inWord => "_",
                    '\\' or '`' or '*' or '_' or '[' or ']' or '#' or '~' or '$' => $"\\{text[i]}",

                    // GitHub makes links of bare addresses.
                    '@' => "&#8203;@",
                    ':' when !inWord && i + 1 < text.Length && text[i + 1] == '/' => "&#8203;:",
                    ':'
                        when text.AsSpan(0, i).EndsWith("mailto", StringComparison.OrdinalIgnoreCase)
                            || text.AsSpan(0, i).EndsWith("tel", StringComparison.OrdinalIgnoreCase) => "&#8203;:",
                    '.' when text.AsSpan(0, i).EndsWith("www", StringComparison.OrdinalIgnoreCase) => "&#8203;.",
                    '(' when i > 0 && text[i - 1] == ']' => "\\(",
                    var letter => $"{letter}",
                }
            );
        }
    }

    public override string ToString() => _text.ToString();
}
