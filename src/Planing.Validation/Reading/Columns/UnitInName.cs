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

    /// <summary>A unit of this dimension anywhere after a name's first word, as in "Fz_kN_mean" or "FzkN"; else empty.</summary>
    public static string Within(string name, Dimension dimension)
    {
        var candidates = Word().Matches(name).Skip(1).Select(word => word.Value).Append(RunTogether().Match(name).Value);

        // Other single letters are subscripts, and "in" is a preposition.
        return candidates.FirstOrDefault(word => word is "N" or (not "in" and { Length: > 1 }) && Units.Factor(word, dimension) is not null) ?? "";
    }

    /// <summary>As in "Lift (N) x1000" or "CL·10^3".</summary>
    public static bool HasFactor(string name) => Factor().IsMatch(name);

    /// <summary>Whether the last letter is a subscript, as in "L_m" and "R T", and not a unit, as in "L, m" and "Fz N".</summary>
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

    [GeneratedRegex(@"(?i:(km|[cm]?m|ft)[_./]+(s|h)(?!\p{L}))|\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=\p{L})(kN|daN|lbf|kgf)(?!\p{Ll})")]
    private static partial Regex RunTogether();

    [GeneratedRegex(@"((?<!\p{L})x|[×*·/])\s*(10+(?![0-9.])|1[eE][-+]?[0-9])|10\^")]
    private static partial Regex Factor();
}
