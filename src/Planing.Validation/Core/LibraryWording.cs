using System.Text.RegularExpressions;

namespace Planing.Validation.Core;

/// <summary>
/// Remedies are written once, as the tool's options, which is how reports print them. This says them as a C# caller
/// would: --beam 4in becomes LoadOptions.Beam = "4in".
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

    private static readonly Dictionary<string, string> Choices = new()
    {
        ["area"] = "LiftBasis.Area",
        ["beam"] = "LiftBasis.Beam",
        ["point"] = "DecimalMark.Point",
        ["comma"] = "DecimalMark.Comma",
        ["airfoil"] = "Flow.Airfoil",
    };

    public static string Of(string text)
    {
        text = Import().Replace(text, "DatasetImport.Run");
        text = Validate().Replace(text, "with ValidationRun.WriteReport");
        return Option().Replace(text.Replace("run planing check", "run DataCheck", StringComparison.Ordinal), Setting);
    }

    public static string NameOf(string option) =>
        Renamed.GetValueOrDefault(option)
        ?? $"LoadOptions.{string.Concat(option[2..].Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..]))}";

    private static string Setting(Match match)
    {
        if (!match.Groups["option"].Success)
        {
            return match.Value;
        }

        var name = NameOf(match.Groups["option"].Value);
        if (match.Groups["key"].Success)
        {
            return $"{name}[\"{match.Groups["key"]}\"] = \"{match.Groups["entry"]}\"";
        }

        return match.Groups["value"].Success ? $"{name} = {Literal(match.Groups["value"].Value)}" : name;
    }

    private static string Literal(string value) => Choices.GetValueOrDefault(value) ?? (NumberText.IsNumber(value) ? value : $"\"{value}\"");

    [GeneratedRegex("planing import FILE --out .*")]
    private static partial Regex Import();

    [GeneratedRegex("with: planing validate --out .*")]
    private static partial Regex Validate();

    // The user's own text, which is quoted and stays. Or an option, and after it a quoted pair, a placeholder in capitals, or a value. Any other word is prose.
    [GeneratedRegex(
        """
        (?<![^ (])'[^']*'(?!\w)
        | (?<![^ (])(?<option>--[a-z]+(-[a-z]+)*)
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
