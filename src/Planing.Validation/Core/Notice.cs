namespace Planing.Validation;

/// <summary>A warning or a note, in plain words that are meant to be shown as they are.</summary>
public sealed record Notice
{
    internal Notice(Message message) => Wording = message;

    /// <summary>What it says, with any remedy in the terms of this library.</summary>
    public string Text => Wording.ForLibrary;

    /// <summary>The same, with the remedy as options of the planing tool.</summary>
    public string CommandLineText => Wording.ForTool;

    /// <summary>Whether it is about what was given, rather than a remark on a result.</summary>
    public bool IsAboutInput { get; internal init; } = true;

    internal Message Wording { get; }

    /// <inheritdoc/>
    public override string ToString() => Text;

    internal static IReadOnlyList<Notice> All(IEnumerable<Message> messages) => [.. messages.Distinct().Select(message => new Notice(message))];
}
