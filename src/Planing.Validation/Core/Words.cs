using System.Globalization;
using System.Text;

namespace Planing.Validation.Core;

/// <summary>How names and numbers are put into text, on the console and in reports alike.</summary>
internal static class Words
{
    public const string None = "–";

    /// <summary>ChinesDry becomes chines-dry.</summary>
    public static string Id(this Enum value)
    {
        var id = new StringBuilder();
        foreach (var letter in value.ToString())
        {
            id.Append(id.Length > 0 && char.IsUpper(letter) ? "-" : "").Append(char.ToLowerInvariant(letter));
        }

        return id.ToString();
    }

    public static T Parse<T>(string text, string what)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>();
        var index = Array.FindIndex(choices, choice => choice.Id().Equals(text, StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? choices[index]
            : throw new InputException($"{what} cannot be {Quote(text)}. Choose from: {List(choices.Select(choice => choice.Id()))}.");
    }

    public static string Digits(this double value, int significant = 4) =>
        (value + 0.0).ToString($"G{significant}", CultureInfo.InvariantCulture);

    public static string Digits(this double? value, int significant = 4) => value?.Digits(significant) ?? None;

    /// <summary>The number that <see cref="Digits(double, int)"/> prints.</summary>
    public static double Rounded(this double value, int significant) =>
        double.Parse(value.Digits(significant), CultureInfo.InvariantCulture);

    public static string Fixed(this double value, int decimals) =>
        (Math.Round(value, Math.Min(decimals, 15)) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    public static string Percent(this double fraction, int decimals = 1) => $"{(100 * fraction).Fixed(decimals)} %";

    public static string Percent(this double? fraction) => fraction?.Percent() ?? None;

    public static string SignedPercent(this double fraction) => (fraction >= 0.0005 ? "+" : "") + fraction.Percent();

    public static string SignedDegrees(this double degrees) => $"{(degrees >= 0.005 ? "+" : "")}{degrees.Fixed(2)}°";

    public static string Count(int count, string noun, string? plural = null) => $"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}";

    public static string List(IEnumerable<string> items) => string.Join(", ", items);

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Some(IEnumerable<string> items, int most = 8, string separator = ", ")
    {
        var all = items.ToList();
        return all.Count <= most + 1 ? string.Join(separator, all) : $"{string.Join(separator, all.Take(most))}{separator}and {all.Count - most:N0} more";
    }

    /// <summary>Line numbers with their noun: "line 3", or "lines 1–3, 7".</summary>
    public static string Lines(IEnumerable<int> lines)
    {
        var distinct = lines.ToHashSet();
        return $"{(distinct.Count == 1 ? "line" : "lines")} {Runs(distinct)}";
    }

    /// <summary>Row numbers as ranges: 1–3, 7.</summary>
    public static string Runs(IEnumerable<int> rows)
    {
        const int most = 12;
        List<(int First, int Last)> runs = [];
        foreach (var row in rows.Order())
        {
            if (runs is [.., var (first, last)] && row <= last + 1)
            {
                runs[^1] = (first, row);
            }
            else
            {
                runs.Add((row, row));
            }
        }

        return List(runs.Take(most).Select(run => run.First == run.Last ? $"{run.First}" : $"{run.First}–{run.Last}"))
            + (runs.Count > most ? ", …" : "");
    }

    /// <summary>An entry for each dataset, as in: tank rows 1–3, 7.</summary>
    public static IEnumerable<string> RowsByDataset(IEnumerable<(string Dataset, int Row)> rows) =>
        rows.GroupBy(row => row.Dataset, row => row.Row)
            .Select(group => $"{OneLine(group.Key)} {(group.Count() == 1 ? "row" : "rows")} {Runs(group)}");

    /// <summary>A user's text in quotes, cut short if it is long.</summary>
    public static string Quote(string text) => $"'{OneLine(text.Length > 60 ? text[..60] + "…" : text)}'";

    /// <summary>The text without line breaks, terminal escapes or direction overrides.</summary>
    public static string OneLine(string text)
    {
        var letters = text.ToCharArray();
        for (var i = 0; i < letters.Length; i++)
        {
            letters[i] =
                char.IsControl(letters[i]) || letters[i] is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
                    ? ' '
                    : letters[i];
        }

        return new(letters);
    }
}
