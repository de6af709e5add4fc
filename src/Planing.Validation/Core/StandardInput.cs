namespace Planing.Validation.Core;

/// <summary>A table that is piped in. A pipe can be read only once, so its bytes are kept for any later use.</summary>
internal static class StandardInput
{
    /// <summary>What the user gives in place of a file's path.</summary>
    public const string Path = "-";

    /// <summary>The id of the dataset, in place of a file's name.</summary>
    public const string Id = "stdin";

    private const string Name = "standard input";

    private static readonly Lazy<Source> Content = new(ReadToEnd);

    /// <exception cref="InputException">Nothing was piped in, or too much.</exception>
    public static Source Read() => Content.Value;

    private static Source ReadToEnd()
    {
        // At a terminal the tool would wait for typing, and would seem to hang.
        if (!Console.IsInputRedirected)
        {
            throw NothingPiped();
        }

        using var stream = Console.OpenStandardInput();
        var source = Source.FromStream(Name, stream, Limits.Default);
        return source.Bytes.IsEmpty ? throw NothingPiped() : source;
    }

    private static InputException NothingPiped() =>
        new($"{new Place(Name)}: it is empty. The name '{Path}' reads a table from standard input, so pipe one in, or name a file instead.");
}
