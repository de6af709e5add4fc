using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>How a name was understood: as a field, as a problem, or (neither) not at all.</summary>
/// <param name="Field">The field that it names.</param>
/// <param name="Unit">Its unit as written, or empty.</param>
/// <param name="Scale">The factor to SI; NaN if the field needs a unit and has none.</param>
/// <param name="Problem">Why it cannot be read, with the remedy. {=ours} stands for the option that maps the column so.</param>
internal sealed partial record ColumnMeaning(Field? Field, string Unit = "", double Scale = 1, string? Problem = null)
{
    public static ColumnMeaning Unknown { get; } = new(Field: null);

    /// <summary>Whether it is named as a lift that was measured, rather than as a load that was set.</summary>
    public bool IsNamedLift { get; init; }

    /// <summary>What is assumed in reading it so.</summary>
    public string? Doubt { get; init; }

    public static string WithOptions(string problem, Func<string, string> option) => Mapping().Replace(problem, match => option(match.Groups[1].Value));

    [GeneratedRegex(@"\{=(\w+)\}")]
    private static partial Regex Mapping();
}
