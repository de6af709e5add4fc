using System.Globalization;
using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>What the user says that a column holds, as in "lift [N]", "-lift" or "2*drag".</summary>
/// <param name="Ours">One of our names, perhaps with a unit.</param>
/// <param name="Factor">What its numbers are multiplied by: −1 if only their sign is flipped.</param>
internal sealed partial record Mapping(string Ours, double Factor = 1)
{
    public const string Ignore = "ignore";
    public const string Time = "time";

    private const string Number = @"(?<number>-?[0-9]*\.?[0-9]+([eE][-+]?[0-9]+)?)";

    /// <summary>Whether a number was typed, even 1.</summary>
    public bool StatesFactor { get; private init; }

    public bool IsIgnored => Ours.Equals(Ignore, StringComparison.OrdinalIgnoreCase);

    public bool IsClock => Ours.Equals(Time, StringComparison.OrdinalIgnoreCase);

    public string Unit => UnitInName.Of(Ours).Unit;

    public static Mapping Parse(string text)
    {
        var mapping = text is ['-' or '−', ..] ? new Mapping(text[1..].Trim(), -1) : new(text);
        if (Multiplier().Match(mapping.Ours) is not { Success: true } match)
        {
            return mapping;
        }

        var number = double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture);
        var factor = mapping.Factor * (match.Groups["divides"].Success ? 1 / number : number);

        // A factor of zero stays in the name, which is then refused as unknown.
        return double.IsNormal(factor) ? new(mapping.Ours.Remove(match.Index, match.Length).Trim(), factor) { StatesFactor = true } : mapping;
    }

    /// <summary>As it is typed.</summary>
    public override string ToString() =>
        Factor switch
        {
            1 => Ours,
            -1 => $"-{Ours}",
            _ => $"{Factor.Digits(12)}*{Ours}",
        };

    // Before the name, or after it and outside the brackets of its unit.
    [GeneratedRegex($@"^{Number}\s*[*×x]|([*×]|(?<=\s)x|(?<divides>/))\s*{Number}(?=\s*(\[.*\])?$)")]
    private static partial Regex Multiplier();
}
