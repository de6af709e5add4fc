using Planing.Validation.Core;

namespace Planing.Cli;

/// <summary>An option or argument.</summary>
/// <param name="Name">As it is typed.</param>
/// <param name="Value">What its value is called in help; null for a switch.</param>
/// <param name="Description">Its line of help.</param>
/// <param name="Repeats">Whether it may be given more than once.</param>
internal sealed record Flag(string Name, string? Value, string Description, bool Repeats = false);

/// <summary>One run of a command: the values that were typed for each flag, and where to answer.</summary>
internal sealed class Call(Dictionary<string, string[]> values, Terminal terminal, Func<CancellationToken> cancellation)
{
    public Terminal Terminal => terminal;

    public CancellationToken Cancellation => cancellation();

    public string Format => Text(Flags.Format)?.ToLowerInvariant() ?? "text";

    /// <summary>Ask before doing any work, since a wrong format is an error.</summary>
    public bool WantsJson =>
        Format switch
        {
            "json" => true,
            "text" => false,
            _ => throw new InputException($"--format cannot be {Words.Quote(Format)}. Choose from: text, json."),
        };

    public bool Has(Flag flag) => values.ContainsKey(flag.Name);

    public string[] All(Flag flag) => values.TryGetValue(flag.Name, out var given) ? given : [];

    public string? Text(Flag flag) => All(flag) is [.., var last] ? last : null;

    public string Required(Flag flag) =>
        Text(flag)
        ?? throw new InputException(
            $"{flag.Name} {flag.Value} is needed: {char.ToLowerInvariant(flag.Description[0])}{flag.Description[1..]}"
        );

    /// <summary>In SI, and in degrees for an angle.</summary>
    public double? Number(Flag flag, Dimension dimension = Dimension.None) =>
        Text(flag) is { } text ? Units.Parse(text, dimension, flag.Name) : null;

    public double? Positive(Flag flag, Dimension dimension = Dimension.None) =>
        Number(flag, dimension) is var value && value <= 0
            ? throw new InputException($"{flag.Name} cannot be {Words.Quote(Text(flag)!)}: it must be above zero.")
            : value;

    public T? Choice<T>(Flag flag)
        where T : struct, Enum => Text(flag) is { } text ? Words.Parse<T>(text, flag.Name) : null;

    public void RefuseBoth(Flag first, Flag second)
    {
        if (Has(first) && Has(second))
        {
            throw new InputException($"{first.Name} and {second.Name} say the same thing. Give only one.");
        }
    }
}
