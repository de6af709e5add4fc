namespace Planing.Validation;

/// <summary>A warning or a note, in plain words that are meant to be shown as they are.</summary>
public sealed record Notice
{
    internal Notice(string text) => CommandLineText = text;

    /// <summary>What it says, with any remedy in the terms of this library.</summary>
    public string Text => LibraryWording.Of(CommandLineText);

    /// <summary>The same, with the remedy as options of the planing tool.</summary>
    public string CommandLineText { get; }

    /// <summary>Whether it doubts what was given, rather than remarking on a result.</summary>
    public bool IsAboutInput { get; internal init; } = true;

    /// <inheritdoc/>
    public override string ToString() => Text;

    internal static IReadOnlyList<Notice> All(IEnumerable<string> texts) => [.. texts.Distinct().Select(text => new Notice(text))];
}
