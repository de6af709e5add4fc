using System.CommandLine;

namespace Planing.Cli;

/// <summary>An option or argument.</summary>
/// <param name="Name">As it is typed.</param>
/// <param name="Value">What its value is called in help; null for a switch.</param>
/// <param name="Description">Its line of help.</param>
/// <param name="Repeats">Whether it may be given more than once.</param>
internal sealed record Flag(string Name, string? Value, string Description, bool Repeats = false);

/// <summary>Reads a number with its unit, as the methods of <see cref="Si"/> do. Any error calls the value by the given name.</summary>
internal delegate double Reader(string text, string name);

/// <summary>One run of a command: the values that were typed for each flag, and where to answer.</summary>
internal sealed class Invocation
{
    private readonly Verb _verb;
    private readonly ParseResult _parsed;

    public Invocation(Verb verb, ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        (_verb, _parsed, Terminal, Cancellation) = (verb, parsed, terminal, cancellation);
        var formats = verb.Flags.Single(flag => flag.Name == Flags.Format.Name).Value!.Split('|');
        Format = OneOf(Flags.Format, formats) ?? formats[0];
    }

    public Terminal Terminal { get; }

    public CancellationToken Cancellation { get; }

    public string Format { get; }

    public ReportOptions ReportOptions => new() { Plots = Choice<PlotFormat>(Flags.Plots) ?? default };

    public bool Has(Flag flag) => flag.Value is null ? Takes(flag) && _parsed.GetValue<bool>(flag.Name) : All(flag).Length > 0;

    public string[] All(Flag flag) =>
        Takes(flag) && _parsed.GetResult(flag.Name) is { } result ? [.. result.Tokens.Select(token => token.Value)] : [];

    /// <summary>The values of a flag that may be repeated, and that may also list several values with commas.</summary>
    public string[] Listed(Flag flag) => [.. All(flag).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))];

    public string? Text(Flag flag) => All(flag).LastOrDefault();

    public string Required(Flag flag) => Text(flag) ?? throw Missing(flag);

    /// <summary>A value above zero that must be given.</summary>
    public double Required(Flag flag, Reader read) => Positive(flag, read) ?? throw Missing(flag);

    public double? Number(Flag flag, Reader read) => Text(flag) is { } text ? read(text, flag.Name) : null;

    public double? Positive(Flag flag, Reader read) => Number(flag, Positive(read));

    public Angle? Angle(Flag flag) => Text(flag) is { } text ? Si.Angle(text, flag.Name) : null;

    public T? Choice<T>(Flag flag)
        where T : struct, Enum
    {
        var choices = Array.ConvertAll(Enum.GetNames<T>(), name => name.ToLowerInvariant());
        return OneOf(flag, choices) is { } choice ? Enum.Parse<T>(choice, ignoreCase: true) : null;
    }

    public static Reader Positive(Reader read) =>
        (text, name) =>
        {
            var value = read(text, name);
            return value > 0 ? value : throw new UsageException($"{name} cannot be '{text}': it must be above zero.");
        };

    public static UsageException Missing(Flag flag) =>
        new($"{flag.Name} {flag.Value} is needed: {char.ToLowerInvariant(flag.Description[0])}{flag.Description[1..]}");

    public void RefuseBoth(Flag first, Flag second)
    {
        if (Has(first) && Has(second))
        {
            throw new UsageException($"{first.Name} and {second.Name} are two ways to give the same value. Give only one.");
        }
    }

    /// <summary>Prints a job's warnings, and its result in the format that was asked for.</summary>
    public int Show(JobResult result, bool gateFailed = false)
    {
        Terminal.Warn(result.Warnings);
        if (Format == "json")
        {
            Terminal.Json(result.ToJson());
        }
        else
        {
            Terminal.Lines(result.ToString());
        }

        return gateFailed ? Exit.GateFailed : Exit.Done;
    }

    private bool Takes(Flag flag) => flag == _verb.Argument || Array.Exists(_verb.Flags, own => own.Name == flag.Name);

    private string? OneOf(Flag flag, string[] choices)
    {
        var text = Text(flag)?.ToLowerInvariant();
        return text is null || choices.Contains(text)
            ? text
            : throw new UsageException($"{flag.Name} cannot be '{Text(flag)}'. Choose from: {string.Join(", ", choices)}.");
    }
}
