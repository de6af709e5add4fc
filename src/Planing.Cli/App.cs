using Planing.Cli.Commands;

namespace Planing.Cli;

internal static class Exit
{
    public const int Done = 0,
        GateFailed = 1,
        BadInput = 2,
        Interrupted = 130;
}

/// <summary>A command: its name and help, what it takes, and what it does.</summary>
internal sealed record Verb(string Name, string Description, Flag? Argument, Flag[] Flags, string[] Examples, Func<Invocation, int> Run);

/// <summary>A command line that cannot be used. The message says what to type instead.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>Runs the command that is asked for, and turns every failure into a message and an exit code.</summary>
internal static class App
{
    public static readonly Verb[] Verbs =
    [
        ValidateCommand.Verb,
        CheckCommand.Verb,
        ImportCommand.Verb,
        FetchCommand.Verb,
        FitCommand.Verb,
        PredictCommand.Verb,
        AdviseCommand.Verb,
        BoatCommand.Verb,
        SizeCommand.Verb,
        DriftCommand.Verb,
        CalibrateCommand.Verb,
        ModelsCommand.Verb,
        DatasetsCommand.Verb,
    ];

    public static int Run(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            if (CommandLine.Parse(args, terminal) is not var (verb, parsed))
            {
                return Exit.Done;
            }

            var invocation = new Invocation(verb, parsed, terminal, cancellation);
            PipedInput.RequireAtMostOne(verb, invocation);
            WarnIfSpeedMayBeAList(invocation);
            var exit = verb.Run(invocation);
            if (exit == Exit.Done && invocation.Has(Flags.Strict) && terminal.WarnedOfInput)
            {
                terminal.Error("--strict fails on any warning about the input. Correct what the warnings above name, or run without --strict.");
                return Exit.GateFailed;
            }

            return exit;
        }
        catch (Exception error)
        {
            terminal.Error(Describe(error));
            return error is OperationCanceledException ? Exit.Interrupted : Exit.BadInput;
        }
    }

    public static string Describe(Exception error) =>
        error switch
        {
            OperationCanceledException => "the command was interrupted. Any earlier output is left as it was.",
            InputException input => input.CommandLineMessage,
            UsageException or IOException or UnauthorizedAccessException => error.Message,
            _ => $"unexpected {error.GetType().Name}: {error.Message} "
                + "This is a fault in Planing. Please report it with the command and its input.",
        };

    private static void WarnIfSpeedMayBeAList(Invocation invocation)
    {
        if (invocation.Text(Flags.Speed) is { } text && NumberRange.MayBeList(text))
        {
            var reading = text.Replace(',', '.');
            invocation.Terminal.Warn(
                $"--speed {text} is read as {reading}. For one speed, write {reading}; for several, boat and advise take a range, as in 20..25kn"
            );
        }
    }
}
