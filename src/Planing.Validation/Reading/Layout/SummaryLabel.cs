using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>A cell that may mark its row as a summary of others.</summary>
/// <param name="IsBare">It says nothing else, as "Grand Total" does and "mean of two photos" does not.</param>
/// <param name="IsPlain">Its word has hardly another use, unlike "max" or "count".</param>
internal readonly partial record struct SummaryLabel(bool IsBare, bool IsPlain)
{
    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> PlainWords = Set(
        "average averages averaged avg ave mean means median total totals subtotal subtotals sum sums summary sd s.d std stdv stdev stdevp stddev "
            + "deviation variance σ mittel mittelwert durchschnitt summe zwischensumme gesamtsumme ergebnis teilergebnis gesamtergebnis gesamt "
            + "gesamtmittelwert standardabweichung stabw moyenne somme écart promedio media média suma somma totale totaal gemiddelde "
            + "medel medelvärde среднее итог итого 平均 平均值 平均値 合计 合計"
    );

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> OtherWords = Set("min max minimum maximum count range var rms sem anzahl");

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Fillers = Set(
        "error grand overall sub group series all of runs value values standard dev st arithmetic type général générale"
    );

    public static SummaryLabel? Of(string cell)
    {
        var (isLabel, isPlain, isBare) = (false, false, true);
        foreach (var match in Word().EnumerateMatches(cell))
        {
            var word = cell.AsSpan(match.Index, match.Length);
            if (PlainWords.Contains(word))
            {
                (isLabel, isPlain) = (true, true);
            }
            else if (OtherWords.Contains(word))
            {
                isLabel = true;
            }
            else if (!Fillers.Contains(word) && !word.Contains('='))
            {
                isBare = false;
            }
        }

        return isLabel ? new(isBare, isPlain) : null;
    }

    private static HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Set(string words) =>
        words.Split(' ').ToHashSet(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    // A word, a number, or the size of a sample.
    [GeneratedRegex(@"[nN] ?= ?[0-9]+|[sS]\.[dD]\b|\p{L}+|[0-9]+")]
    private static partial Regex Word();
}
