namespace Planing.Validation;

/// <summary>Input that cannot be used. The message says where it is, what is wrong and what to do, and is meant to be shown as it is.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message)
        : base(LibraryWording.Of(message)) => CommandLineMessage = message;

    /// <summary>The message with its remedy as options of the planing tool.</summary>
    public string CommandLineMessage { get; }

    /// <summary>Whether a read goes through without one.</summary>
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
