using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>A column's name apart from its unit, whether or not the name is one that we know.</summary>
/// <param name="Stem">The name.</param>
/// <param name="Unit">A unit, or what stands in a closing bracket, or nothing.</param>
internal readonly partial record struct UnitInName(string Stem, string Unit)
{
    private const int LongestName = 80;

    public static UnitInName Of(string name)
    {
        foreach (Match bracket in Bracket().Matches(name))
        {
            if (Units.HasDimension(bracket.Groups[1].Value))
            {
                return new(name.Remove(bracket.Index, bracket.Length).Trim(), bracket.Groups[1].Value.Trim());
            }
        }

        if (ColumnNames.SplitBracket(name) is (var stem, [_, ..] remark))
        {
            return new(stem, remark);
        }

        return Splits(name).FirstOrDefault(split => Units.HasDimension(split.Unit) && !IsSubscript(name, split), new(name, ""));
    }

    /// <summary>Every way to read the end of a name as a unit, the longest first: "Fz, kN", "speed_m_s", "Lift..N." or "Length in m".</summary>
    public static IEnumerable<UnitInName> Splits(string name)
    {
        for (var at = 1; at < Math.Min(name.Length, LongestName); at++)
        {
            var unit = name[at..].TrimStart(',', ';', ':', '_', ' ', '/', '.', '-', '{', '<', '\r', '\n');
            if (unit == "" || (unit.Length == name.Length - at && unit != "°"))
            {
                continue;
            }

            unit = unit.StartsWith("in ", StringComparison.Ordinal) ? unit[3..] : unit.TrimEnd('.', '}', '>');
            if (unit is not ("" or "1") && Units.IsUnit(unit))
            {
                yield return new(name[..at], unit);
            }
        }
    }

    /// <summary>The m of "L_m" and the T of "R T" are no units, though those of "L, m" and "Fz N" are.</summary>
    public static bool IsSubscript(string name, UnitInName split) =>
        split.Unit is [not '°']
        && name[split.Stem.Length..] switch
        {
            ['_' or '-', _] => true,
            [' ', var letter] => letter is not ('N' or 'm') || split.Stem.Length == 1,
            _ => false,
        };

    [GeneratedRegex(@"[\[(]([^\[\]()]*)[\])]")]
    private static partial Regex Bracket();
}
