using System.Text.RegularExpressions;

namespace Planing.Validation.Core;

/// <summary>
/// Remedies are written once, as the tool's options, which is how reports print them. This says them as a C# caller
/// would: --beam 4in becomes LoadOptions.Beam = 4in.
/// </summary>
internal static partial class LibraryWording
{
    /// <summary>The options that are not the property of LoadOptions with the same name.</summary>
    private static readonly Dictionary<string, string> Renamed = new()
    {
        ["--column"] = "LoadOptions.Columns",
        ["--cv"] = "LoadOptions.SpeedCoefficient",
        ["--decimal"] = "LoadOptions.DecimalMark",
        ["--errata"] = "LoadOptions.ErrataFile",
        ["--exclude"] = "the argument exclude",
        ["--family"] = "the argument family",
        ["--force"] = "the argument overwrite",
        ["--mirror"] = "the argument mirror",
        ["--out"] = "the argument folder",
        ["--tolerance"] = "the argument tolerance",
    };

    private static readonly (string Command, string Call)[] Commands =
    [
        ("run planing check", "run DataCheck"),
        ("planing import FILE", "DatasetImport.Run and"),
        ("planing validate", "ValidationRun.WriteReport and"),
    ];

    public static string Of(string text)
    {
        foreach (var (command, call) in Commands)
        {
            text = text.Replace(command, call, StringComparison.Ordinal);
        }

        return Option().Replace(text, Setting);
    }

    public static string NameOf(string option) =>
        Renamed.GetValueOrDefault(option)
        ?? $"LoadOptions.{string.Concat(option[2..].Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..]))}";

    private static string Setting(Match match)
    {
        var name = NameOf(match.Groups["option"].Value);
        if (match.Groups["key"].Success)
        {
            return $"{name}[\"{match.Groups["key"]}\"] = \"{match.Groups["entry"]}\"";
        }

        return match.Groups["value"].Success ? $"{name} = {match.Groups["value"]}" : name;
    }

    // An option, and after it a quoted pair, a placeholder in capitals, or a value. Any other word is prose.
    [GeneratedRegex(
        """
        (?<![^ (])(?<option>--[a-z]+(-[a-z]+)*)
        (
            [ ]"(?<key>[^"]*)=(?<entry>[^"=]*)"
            | [ ][A-Z][A-Z.]*[A-Z]\b(\|[a-z]+)? | [ ][AX]\b
            | [ ](?<value>\S*[0-9_]\w*(/\w+)? | (area|beam|point|comma|airfoil|horizontal)\b)
        )?
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Option();
}
