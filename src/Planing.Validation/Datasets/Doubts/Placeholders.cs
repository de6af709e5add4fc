using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Numbers that stand in a cell for something else: a logger's mark for a missing value, or a date that lost its format.</summary>
internal static class Placeholders
{
    // A real 999 has neighbors. A mark is at least this many times the largest of them.
    private const double FarOutside = 3;

    private const double LeastMark = 9.99;

    // Spreadsheets count days from 1900. These are the years 2000 to 2050.
    private const double FirstDate = 36526;
    private const double LastDate = 55153;

    /// <summary>The row index of each, and what it is taken for.</summary>
    public static List<(int Index, string Meaning)> Find(ColumnData data)
    {
        List<int> suspects = [];
        var largest = 0.0;
        for (var index = 0; index < data.Values.Length; index++)
        {
            var value = data.Values[index];
            if (Math.Abs(value) >= LeastMark && Meaning(value) is not null)
            {
                suspects.Add(index);
            }
            else if (Math.Abs(value) > largest)
            {
                largest = Math.Abs(value);
            }
        }

        var othersArePositive = suspects.Count > 0 && !Array.Exists(data.Values, value => value < 0 && Meaning(value) is null);
        bool StandsOut(double value) => largest > 0 && (Math.Abs(value) > FarOutside * largest || (value < 0 && othersArePositive));

        return [.. suspects.Where(index => StandsOut(data.Values[index])).Select(index => (index, Meaning(data.Values[index])!))];
    }

    /// <summary>Nines that are in range may be real, but not if they alone lack decimals.</summary>
    public static IEnumerable<int> Doubtful(ColumnData data)
    {
        List<int> nines = [];
        var whole = 0;
        for (var index = 0; index < data.Values.Length; index++)
        {
            if (data.Decimals[index] == 0 && Math.Abs(data.Values[index]) is 999 or 9999 or 99999)
            {
                nines.Add(index);
            }
            else if (data.Decimals[index] == 0)
            {
                whole++;
            }
        }

        var othersHaveDecimals = 2 * whole < data.Values.Length - nines.Count;
        return nines.Count > 0 && othersHaveDecimals ? nines.Except(Find(data).Select(found => found.Index)) : [];
    }

    private static string? Meaning(double value) =>
        Math.Abs(value) switch
        {
            9.99 or 9.999 or 99 or 99.9 or 99.99 or 99.999 or 999 or 999.9 or 999.99 or 999.25 or 999.999 or 9999 or 9999.9 or 9999.99 or 99999 or 999999
                or 32767 or 32768 or 65535 or >= 1e30 => "a mark for a missing value",
            >= FirstDate and <= LastDate when value > 0 && double.IsInteger(value) => "the serial number of a date",
            _ => null,
        };
}
