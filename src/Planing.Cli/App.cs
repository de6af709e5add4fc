using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Planing.Cli.Commands;

namespace Planing.Cli;

internal static class Exit
{
    public const int Done = 0, GateFailed = 1, BadInput = 2, Interrupted = 130;
}

/// <summary>A command: its help, what it takes, and what it does.</summary>
internal sealed record Verb(string Description, Flag? Argument, Flag[] Flags, string[] Examples, Func<Call, int> Run);

/// <summary>Parses the command line, runs the command, and turns every failure into a message and an exit code.</summary>
internal static class App
{
    private static readonly string[] Names = ["validate", "check", "import", "fit", "predict", "advise", "size", "drift", "calibrate", "models", "datasets"];

    public static int Run(string[] args, Terminal terminal, Func<CancellationToken> cancellation)
    {
        try
        {
            var root = new Command("planing", "Which planing-lift theory to trust, proved against towing-tank data.") { new VersionOption() };
            var help = new HelpOption();
            root.Add(help);

            // Only the command that is asked for is built, which keeps the quick ones quick.
            Verb? chosen = args is [var first, ..] && Array.IndexOf(Names, first) >= 0 ? Find(first) : null;
            foreach (var name in chosen is null ? Names : [args[0]])
            {
                root.Add(Build(name, chosen ?? Find(name)));
            }

            var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
            return chosen is not null && parsed.Action is null && parsed.Errors.Count == 0
                ? chosen.Run(new(parsed, terminal, cancellation))
                : Explain(parsed, chosen, terminal);
        }
        catch (Exception error)
        {
            return Fail(error, terminal);
        }
    }

    private static Verb Find(string name) => name switch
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
        _ => DatasetsCommand.Verb,
    };

    private static Command Build(string name, Verb verb)
    {
        var command = new Command(name, verb.Description);
        if (verb.Argument is { } argument)
        {
            command.Add(new Argument<string[]>(argument.Name) { Description = argument.Description });
        }

        foreach (var flag in verb.Flags)
        {
            command.Add(flag.Value is null ? new Option<bool>(flag.Name) { Description = flag.Description }
                : flag.Repeats ? new Option<string[]>(flag.Name) { Description = flag.Description, HelpName = flag.Value }
                : new Option<string>(flag.Name) { Description = flag.Description, HelpName = flag.Value });
        }

        return command;
    }

    /// <summary>Help, the version, or what is wrong with the command line.</summary>
    private static int Explain(ParseResult parsed, Verb? verb, Terminal terminal)
    {
        if (parsed.Action is null or ParseErrorAction)
        {
            throw new InputException(verb is null
                ? $"{Words.Quote(parsed.Tokens is [var first, ..] ? first.Value : "")} is not a command. Choose from: {Words.List(Names)}."
                : $"{string.Join(' ', parsed.Errors.Select(error => error.Message))} See: planing {parsed.CommandResult.Command.Name} --help");
        }

        using var text = new StringWriter();
        parsed.Invoke(new() { Output = text });
        terminal.Lines(text.ToString().TrimEnd());
        if (parsed.Action is HelpAction)
        {
            string[] examples = verb?.Examples ?? [.. Names.Take(8).Select(name => Find(name).Examples[0])];
            terminal.Lines($"\nExamples:{string.Concat(examples.Select(example => $"\n  planing {example}"))}\n\nExit codes: 0 done, 1 a gate failed (drift, or findings of check), 2 bad usage or input.");
        }

        return Exit.Done;
    }

    private static int Fail(Exception error, Terminal terminal)
    {
        terminal.Error(error switch
        {
            OperationCanceledException => "interrupted; earlier output is left as it was.",
            InputException or IOException or UnauthorizedAccessException => error.Message,
            _ => $"unexpected {error.GetType().Name}: {error.Message} This is a fault in planing; please report it with the command and its input.",
        });
        return error is OperationCanceledException ? Exit.Interrupted : Exit.BadInput;
    }
}
