using Planing.Cli.Commands;

namespace Planing.Cli;

internal static class Exit
{
    public const int Done = 0,
        GateFailed = 1,
        BadInput = 2,
        Interrupted = 130;
}

/// <summary>A command: its help, what it takes, and what it does.</summary>
internal sealed record Verb(string Description, Flag? Argument, Flag[] Flags, string[] Examples, Func<Call, int> Run);

/// <summary>Runs the command that is asked for, and turns every failure into a message and an exit code.</summary>
internal static class App
{
    public static readonly string[] Names =
    [
        "validate",
        "check",
        "import",
        "fit",
        "predict",
        "advise",
        "size",
        "drift",
        "calibrate",
        "models",
        "datasets",
    ];

    public static int Run(string[] args, Terminal terminal, Func<CancellationToken> cancellation)
    {
        try
        {
            var verb = args is [var name, ..] ? Find(name) : null;
            var values = (verb is null ? null : PlainOptions(verb, args)) ?? CommandLine.Parse(args, verb, terminal);
            return values is null ? Exit.Done : verb!.Run(new(values, terminal, cancellation));
        }
        catch (Exception error)
        {
            return Fail(error, terminal);
        }
    }

    public static Verb? Find(string name) =>
        name switch
        {
            "validate" => ValidateCommand.Verb,
            "check" => CheckCommand.Verb,
            "import" => ImportCommand.Verb,
            "fit" => FitCommand.Verb,
            "predict" => PredictCommand.Verb,
            "advise" => AdviseCommand.Verb,
            "size" => SizeCommand.Verb,
            "drift" => DriftCommand.Verb,
            "calibrate" => CalibrateCommand.Verb,
            "models" => ModelsCommand.Verb,
            "datasets" => DatasetsCommand.Verb,
            _ => null,
        };

    /// <summary>
    /// The values of a line that holds nothing but distinct options, each followed by its value; otherwise null.
    /// Starting the full parser takes as long as starting .NET, and scripts call predict in loops.
    /// </summary>
    private static Dictionary<string, string[]>? PlainOptions(Verb verb, string[] args)
    {
        Dictionary<string, string[]> values = [];
        for (var i = 1; i < args.Length; i += 2)
        {
            var name = args[i];
            if (
                i + 1 == args.Length
                || args[i + 1] is [] or ['-', ..]
                || !Array.Exists(verb.Flags, flag => flag.Name == name && flag.Value is not null)
                || !values.TryAdd(name, [args[i + 1]])
            )
            {
                return null;
            }
        }

        return values;
    }

    private static int Fail(Exception error, Terminal terminal)
    {
        terminal.Error(
            error switch
            {
                OperationCanceledException => "interrupted; earlier output is left as it was.",
                InputException or IOException or UnauthorizedAccessException => error.Message,
                _ =>
                    $"unexpected {error.GetType().Name}: {error.Message} This is a fault in planing; please report it with the command and its input.",
            }
        );
        return error is OperationCanceledException ? Exit.Interrupted : Exit.BadInput;
    }
}
