namespace Planing.Validation;

/// <summary>Input that cannot be used. The message says where it is, what is wrong and what to do, and is meant to be shown as it is.</summary>
public sealed class InputException : Exception
{
    internal InputException(Message message)
        : base(message.ForLibrary) => Wording = message;

    /// <summary>The message with its remedy as options of the planing tool.</summary>
    public string CommandLineMessage => Wording.ForTool;

    /// <summary>The file or folder that the message is about, as it names it; null if it names none. Of several faults, these tell the first.</summary>
    public string? File => Wording.Place?.File;

    /// <summary>The line of that file, or row of its sheet, from 1; null if the message names none.</summary>
    public int? Line => (int?)Wording.Place?.Line;

    /// <summary>The column of its table, or in JSON the byte of that line, from 1; null if the message names none.</summary>
    public int? Column => (int?)Wording.Place?.Column;

    /// <summary>The message in both wordings, so that another message can include it.</summary>
    internal Message Wording { get; }

    /// <summary>Whether the action runs without throwing an <see cref="InputException"/>.</summary>
    internal static bool Passes(Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }
}
