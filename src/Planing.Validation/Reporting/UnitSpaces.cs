using System.Text.RegularExpressions;

namespace Planing.Validation.Reporting;

/// <summary>Keeps a number on one line with its unit, by putting a no-break space between them. Only pages do this.</summary>
internal static partial class UnitSpaces
{
    private const char NoBreakSpace = '\u00a0';

    private static readonly Dimension[] Dimensions = [.. Enum.GetValues<Dimension>().Except([Dimension.None])];

    public static string Bind(string text) => WordAfterNumber().Replace(text, Bind);

    private static string Bind(Match match)
    {
        var word = match.Groups["word"].Value;
        return IsUnit(word) ? NoBreakSpace + word : match.Value;
    }

    private static bool IsUnit(string word) =>
        word is "%" or "beams" or "percentage" || Array.Exists(Dimensions, dimension => Units.Factor(word, dimension) is not null);

    [GeneratedRegex(@"(?<=[0-9]) (?<word>%|[A-Za-z][A-Za-z0-9/²³]*)")]
    private static partial Regex WordAfterNumber();
}
