using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>All that the lines of a header say about one column.</summary>
/// <param name="Name">Its one name.</param>
/// <param name="Unit">Its cell in a line of units, or empty.</param>
/// <param name="CellUnit">The unit in its own cells, or empty.</param>
/// <param name="OtherUnits">The units in any further lines, and in the name of the group that it stands under.</param>
internal sealed partial record Heading(string Name, string Unit, string CellUnit, string[] OtherUnits)
{
    public static Heading Of(HeaderLines lines, int column)
    {
        var parts = lines.NameLines.Select((_, line) => Part(lines.NameLines, line, column)).Where(part => part != "").Distinct().ToList();
        var name = parts.Count < 2 ? parts.FirstOrDefault() ?? "" : Compose(parts, IsShared(lines, column) ? "" : lines.Names[column]);
        var units = lines.UnitLines.Select(line => line[column]).Where(unit => unit != "").OrderBy(NumberText.IsDash).ToList();
        var others = units.Skip(1).Concat(parts.Where(part => part != name).Select(part => UnitInName.Of(part).Unit).Reverse());
        return new(name, units.FirstOrDefault() ?? "", lines.CellUnits.ElementAtOrDefault(column) ?? "", [.. others.Where(Units.HasDimension)]);
    }

    /// <summary>What one header line says of a column. A merged cell is saved in its first column only, so we also look to the left.</summary>
    private static string Part(IReadOnlyList<RawRow> lines, int line, int column)
    {
        bool HasOwnNameBelow(int at) => lines.Skip(line + 1).Any(below => below[at] != "" && below[at] != lines[line][at]);

        for (var left = column; left >= 0; left--)
        {
            if (lines[line][left] != "")
            {
                return left == column || HasOwnNameBelow(left) ? lines[line][left] : "";
            }

            if (!HasOwnNameBelow(left))
            {
                break;
            }
        }

        return "";
    }

    /// <summary>Whether the column shares its cell in the line of names with a neighbor, so that the cell names a group.</summary>
    private static bool IsShared(HeaderLines lines, int column)
    {
        var line = lines.NameLines.ToList().IndexOf(lines.Names);
        var name = Part(lines.NameLines, line, column);
        return Part(lines.NameLines, line, column + 1) == name || (column > 0 && Part(lines.NameLines, line, column - 1) == name);
    }

    /// <param name="parts">From the top.</param>
    /// <param name="own">The part that names this column alone, if there is one.</param>
    private static string Compose(List<string> parts, string own)
    {
        var stems = parts.ConvertAll(part => Preposition().Replace(UnitInName.Of(part).Stem, ""));
        var whole = string.Join(' ', stems);

        // "Wetted" over "length", or "Wetted length" over "Keel".
        foreach (var joined in new[] { whole, string.Join(' ', Enumerable.Reverse(stems)) })
        {
            if (ColumnNames.IsKnown(joined) && (joined == whole || FieldOf(joined) != Field.Tab))
            {
                var addsNothing = FieldOf(own) is { } field && field == FieldOf(joined) && ColumnNames.Resolve(joined, "", null).Factor == 1;
                return addsNothing ? own : joined;
            }
        }

        if (Spread().IsMatch(stems[^1]) || PowerNames.SaysPerEngine(whole))
        {
            return whole;
        }

        if (ColumnNames.IsKnown(own))
        {
            return own;
        }

        var telling = parts.FindAll(part => !Central().IsMatch(UnitInName.Of(part).Stem));
        if (telling.Count == 1 || (telling.Count > 1 && ColumnNames.IsKnown(telling[^1])))
        {
            return telling[^1];
        }

        return own == "" ? whole : own;
    }

    private static Field? FieldOf(string name) => ColumnNames.Resolve(name, "", null).Field;

    [GeneratedRegex("^(at|along) (the )?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Preposition();

    // Under a name, these words say that the column holds the quantity itself.
    [GeneratedRegex(@"^(mean|average|avg\.?|median|value|first|measured|Unnamed: \w+)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Central();

    // Under a name, these words say that the column holds a statistic such as the scatter, and not the quantity.
    [GeneratedRegex(
        @"^(std?\.? ?(dev\.?)?|sd|sem|σ|var|min|max|count|size|sum|rms|err(or)?|uncertainty|±|\+/-)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Spread();
}
