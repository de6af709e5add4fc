using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Tecplot's text files: VARIABLES names the columns, and each ZONE opens a block of points.</summary>
internal static partial class Tecplot
{
    public static bool Recognizes(IReadOnlyList<string> head) => head.Any(Variables().IsMatch);

    public static List<RawRow> Rows(Source text, ICollection<Message> warnings)
    {
        List<RawRow> rows = [];
        List<int> zones = [];
        var isNaming = false;
        foreach (var (index, untrimmed) in DelimitedRows.Lines(text).Index())
        {
            var line = untrimmed.Trim();
            if (line is "" or ['#', ..])
            {
                continue;
            }

            if (Variables().Match(line) is { Success: true } variables)
            {
                rows.Add(new(index + 1, Cells(line[variables.Length..])));
                isNaming = true;
            }
            else if (isNaming && line[0] == '"')
            {
                rows[^1] = rows[^1] with { Cells = [.. rows[^1].Cells, .. Cells(line)] };
            }
            else if (Record().IsMatch(line))
            {
                RefuseBlocks(text, index + 1, line);
                isNaming = false;
                if (line.StartsWith("ZONE", StringComparison.OrdinalIgnoreCase))
                {
                    zones.Add(index + 1);
                }
            }
            else
            {
                rows.Add(new(index + 1, Cells(line)));
                isNaming = false;
            }
        }

        if (zones.Count > 1)
        {
            warnings.Add($"the zones on {Words.Lines(zones)} are read as one table; any condition that stands only in their titles is not used");
        }

        return rows;
    }

    private static void RefuseBlocks(Source text, int number, string line)
    {
        if (BlockPacking().IsMatch(line))
        {
            throw text.Error(number, "this Tecplot zone lists one variable after another. Write it with DATAPACKING=POINT.");
        }
    }

    private static string[] Cells(string line) => [.. Cell().Matches(line).Select(cell => cell.Value.Trim('"').Trim())];

    [GeneratedRegex(@"^\s*VARIABLES\s*=", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Variables();

    // A keyword that opens a record, or a setting that continues one.
    [GeneratedRegex(@"^((ZONE|TEXT|GEOMETRY|\w*AUXDATA)\b|\p{L}+\s*=)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Record();

    [GeneratedRegex(@"\b(F|DATAPACKING)\s*=\s*(FE)?BLOCK", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex BlockPacking();

    [GeneratedRegex("""("[^"]*")|[^\s,]+""")]
    private static partial Regex Cell();
}
