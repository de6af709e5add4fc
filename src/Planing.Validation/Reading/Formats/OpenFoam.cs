using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>OpenFOAM's force logs: a header in the last comment, and vectors in parentheses.</summary>
internal static partial class OpenFoam
{
    public static bool Recognizes(IReadOnlyList<string> head) =>
        head.Count > 0 && head[0].StartsWith("# Force", StringComparison.Ordinal) && head.Any(Names().IsMatch);

    public static IEnumerable<RawRow> Rows(Source text)
    {
        foreach (var (index, line) in DelimitedRows.Lines(text).Index())
        {
            if (Names().IsMatch(line))
            {
                yield return new(index + 1, [.. Name().Matches(line[1..]).Select(name => name.Value)]);
            }
            else if (!line.StartsWith('#'))
            {
                yield return new(index + 1, line.Split([' ', '\t', '(', ')'], StringSplitOptions.RemoveEmptyEntries));
            }
        }
    }

    [GeneratedRegex(@"^# Time\s+[^\s:]")]
    private static partial Regex Names();

    // Cd(f) is one name, and (total_x total_y total_z) three.
    [GeneratedRegex(@"[^\s()]+(\(\w+\))?")]
    private static partial Regex Name();
}
