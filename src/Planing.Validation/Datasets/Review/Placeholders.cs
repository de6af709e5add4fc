using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Numbers that stand in a cell for something else: a logger's mark for a missing value, or a date that lost its format.</summary>
internal static class Placeholders
{
    // A real 999 has other values near it. A placeholder is at least this many times the largest other value.
    private const double FarOutside = 3;

    // Large forces are often printed whole, so a date must stand out further.
    private const double DateFarOutside = 10;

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
        bool StandsOut(double value) =>
            largest > 0 && (Math.Abs(value) > (IsDate(value) ? DateFarOutside : FarOutside) * largest || (value < 0 && othersArePositive));

        return [.. suspects.Where(index => StandsOut(data.Values[index])).Select(index => (index, Meaning(data.Values[index])!))];
    }

    /// <summary>A 999 that is not far from the other values may be real. It is suspect if it is the largest, or alone lacks decimals.</summary>
    public static IEnumerable<int> SuspectNines(ColumnData data)
    {
        static bool IsNines(double value) => Math.Abs(value) is 999 or 999.9 or 9999 or 9999.9 or 99999;

        if (!Array.Exists(data.Values, IsNines))
        {
            return [];
        }

        var rows = Enumerable.Range(0, data.Values.Length).Where(index => !double.IsNaN(data.Values[index])).ToLookup(index => IsNines(data.Values[index]));
        var largest = rows[false].Select(index => Math.Abs(data.Values[index])).DefaultIfEmpty().Max();
        var othersHaveDecimals = 2 * rows[false].Count(index => data.Decimals[index] > 0) > rows[false].Count();
        var odd = rows[true].Where(index => Math.Abs(data.Values[index]) > largest || (othersHaveDecimals && data.Decimals[index] == 0));
        return odd.Except(Find(data).Select(found => found.Index));
    }

    private static bool IsDate(double value) => value is >= FirstDate and <= LastDate && double.IsInteger(value);

    private static string? Meaning(double value) =>
        Math.Abs(value) switch
        {
            9.99 or 9.999 or 99 or 99.9 or 99.99 or 99.999 or 999 or 999.9 or 999.99 or 999.25 or 999.999 or 9999 or 9999.9 or 9999.99 or 99999 or 999999
                or 32767 or 32768 or 65535 or >= 1e30 => "a mark for a missing value",
            _ when IsDate(value) => "the serial number of a date",
            _ => null,
        };
}
