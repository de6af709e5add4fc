using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>A digitizer's export with spaces for commas, in which two spaces hold an empty cell.</summary>
internal static partial class SpacedCurves
{
    private const string Misplaced =
        "it has fewer cells than there are curves, and its spaces do not tell which are empty. Export the curves with commas or tabs";

    /// <summary>By Engauge's heading, since decimal commas would pass for separators.</summary>
    public static bool Recognizes(IEnumerable<string> head) => head.Any(Heading().IsMatch);

    public static List<RawRow> Rows(Source text)
    {
        var lines = DelimitedRows.Lines(text).Select(line => line.TrimEnd()).ToList();
        var rows = lines.Select((line, index) => Cut(index + 1, line)).ToList();

        // Each space counts as a separator, unless that gives some line more cells than its heading has. Then spaces only align the columns.
        var points = PointsWithWidths(rows).ToList();
        var spacesCount = points.TrueForAll(point => lines[point.Index].Split(' ') is [not "", ..] cells && cells.Length <= point.Width);
        foreach (var (index, width) in points)
        {
            if (spacesCount)
            {
                rows[index] = rows[index] with { Cells = lines[index].Split(' ') };
            }
            else if (rows[index].Cells.Length < width)
            {
                rows[index] = rows[index] with { Fault = Misplaced };
            }
        }

        return rows;
    }

    private static IEnumerable<(int Index, int Width)> PointsWithWidths(List<RawRow> rows)
    {
        var width = 2;
        foreach (var (index, row) in rows.Index())
        {
            if (NumberText.IsNumber(row[0]) && !row.IsComment)
            {
                yield return (index, width);
            }
            else if (DigitizerExport.IsHeading(row))
            {
                width = row.Cells.Length;
            }
        }
    }

    private static RawRow Cut(int number, string line)
    {
        var bare = line.TrimStart('#');
        return new(number, [.. Cell().Matches(bare).Select(cell => cell.Value.Trim('"'))], IsComment: bare != line);
    }

    [GeneratedRegex(@"^(# )?x [^,;\t|(\[]+$")]
    private static partial Regex Heading();

    // A name may be quoted, hold a spaced equals sign, or end in a unit.
    [GeneratedRegex("""("[^"]*")|[^\s=]+(\s*=\s*\S+)?( (deg|degrees|rad)\b)?""")]
    private static partial Regex Cell();
}
