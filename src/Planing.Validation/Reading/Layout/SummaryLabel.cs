using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>A cell that may mark its row as a summary of others.</summary>
/// <param name="IsBare">It says nothing else, as "Grand Total" does and "mean of two photos" does not.</param>
/// <param name="IsPlain">Its word has hardly another use, unlike "max" or "count".</param>
internal readonly partial record struct SummaryLabel(bool IsBare, bool IsPlain)
{
    private const int LongestLabel = 60;

    private const string PlainWords =
        "averages?|averaged|avg|ave|means?|median|(sub)?totals?|sums?|summary|st?d|stde?v[ps]?|stddev|deviation|variance|σ|"
        + "mittel(wert)?|durchschnitt|(zwischen|gesamt)?summe|(gesamt|teil)?ergebnis|gesamt|standardabweichung|stabw|"
        + "moyenne|somme|écart|promedio|m[eé]dia|suma|somma|totale|totaal|gemiddelde?|medel(värde)?|среднее|итого?|平均值?|平均値|合[计計]";

    private const string OtherWords = "min|max|minimum|maximum|count|range|var|rms|sem|anzahl";

    public static SummaryLabel? Of(string cell)
    {
        if (cell.Length > LongestLabel || !AnyWord().IsMatch(cell))
        {
            return null;
        }

        var rest = Filler().Replace(AnyWord().Replace(cell, ""), "");
        return new(IsBare: !rest.Any(char.IsLetterOrDigit), IsPlain: PlainWord().IsMatch(cell));
    }

    [GeneratedRegex($@"(?<!\p{{L}})({PlainWords})(?!\p{{L}})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PlainWord();

    [GeneratedRegex($@"(?<!\p{{L}})({PlainWords}|{OtherWords})(?!\p{{L}})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AnyWord();

    [GeneratedRegex(
        @"\b(grand|overall|sub|group|series|all|of|runs|values?|standard|dev|st|arithmetic|type|général|n ?= ?[0-9]+)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Filler();
}
