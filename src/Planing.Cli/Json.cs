using System.Collections;
using System.Globalization;
using System.Text;
using Planing.Validation.Core;

namespace Planing.Cli;

/// <summary>A JSON object for output, written key by key so that the keys which scripts depend on stand in the code as they are.</summary>
/// <remarks>It does without System.Text.Json, whose start-up would be a fifth of the time that predict takes.</remarks>
internal sealed class Json : IEnumerable
{
    private readonly List<string> _keys = [];
    private readonly List<object?> _values = [];

    public void Add(string key, object? value)
    {
        _keys.Add(key);
        _values.Add(value);
    }

    public IEnumerator GetEnumerator() => _keys.GetEnumerator();

    public override string ToString()
    {
        var text = new StringBuilder();
        WriteBlock(text, "{}", ["format_version", .. _keys], new List<object?>([JsonFile.Version, .. _values]), "\n");
        return text.ToString();
    }

    /// <summary>Numbers have seven digits. JSON has none for NaN or infinity, so those are null.</summary>
    private static void Write(StringBuilder text, object? value, string indent) =>
        _ = value switch
        {
            double number when double.IsFinite(number) => text.Append(number.Digits(7)),
            null or double => text.Append("null"),
            int or long => text.Append(Convert.ToString(value, CultureInfo.InvariantCulture)),
            bool flag => text.Append(flag ? "true" : "false"),
            string words => WriteString(text, words),
            Enum choice => WriteString(text, choice.Id()),
            Json json => WriteBlock(text, "{}", json._keys, json._values, indent),
            _ => WriteBlock(text, "[]", null, (IEnumerable)value, indent),
        };

    private static StringBuilder WriteBlock(StringBuilder text, string brackets, List<string>? keys, IEnumerable values, string indent)
    {
        var count = 0;
        text.Append(brackets[0]);
        foreach (var value in values)
        {
            text.Append(count > 0 ? "," : "").Append(indent).Append("  ");
            if (keys is not null)
            {
                WriteString(text, keys[count]).Append(": ");
            }

            Write(text, value, indent + "  ");
            count++;
        }

        return text.Append(count > 0 ? indent : "").Append(brackets[1]);
    }

    // With control characters gone, only these two need escaping.
    private static StringBuilder WriteString(StringBuilder text, string value) =>
        text.Append('"')
            .Append(Words.OneLine(value).Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal))
            .Append('"');
}
