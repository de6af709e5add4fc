using System.Buffers;

namespace Planing.Validation.Reading;

/// <summary>A cell that may mark its row as a summary of others.</summary>
/// <param name="IsBare">Whether the cell says nothing else. "Grand Total" is bare, and "mean of two photos" is not.</param>
/// <param name="IsPlain">Whether its word nearly always means a summary. "Average" does, but "max" and "count" have other uses.</param>
internal readonly record struct SummaryLabel(bool IsBare, bool IsPlain)
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(" \t\r\n\u00A0.,:;()[]/_-–±+*\"'");

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> PlainWords = Set(
        "average averages averaged avg ave mean means median total totals subtotal subtotals sum sums summary sd std stdv stdev stdevp stddev "
            + "deviation variance σ mittel mittelwert durchschnitt summe zwischensumme gesamtsumme ergebnis teilergebnis gesamtergebnis gesamt "
            + "gesamtmittelwert standardabweichung stabw moyenne somme écart promedio media média suma somma totale totaal gemiddelde "
            + "medel medelvärde среднее итог итого 平均 平均值 平均値 合计 合計"
    );

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> OtherWords = Set(
        "min max minimum maximum lowest highest smallest largest count range var rms sem uncertainty all overall x̄ anzahl"
    );

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Fillers = Set(
        "error grand sub group series of runs value values standard dev st arithmetic type général générale"
    );

    public static SummaryLabel? Of(string cell)
    {
        if (cell.Equals("S.D.", StringComparison.OrdinalIgnoreCase))
        {
            return new(IsBare: true, IsPlain: true);
        }

        var (isLabel, isPlain, isBare) = (false, false, true);
        foreach (var place in cell.AsSpan().SplitAny(Separators))
        {
            var word = cell.AsSpan(place);
            if (PlainWords.Contains(word))
            {
                (isLabel, isPlain) = (true, true);
            }
            else if (OtherWords.Contains(word))
            {
                isLabel = true;
            }
            else if (!word.IsEmpty && !Fillers.Contains(word) && !word.StartsWith("n=", StringComparison.OrdinalIgnoreCase))
            {
                isBare = false;
            }
        }

        return isLabel ? new(isBare, isPlain) : null;
    }

    private static HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Set(string words) =>
        words.Split(' ').ToHashSet(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();
}
