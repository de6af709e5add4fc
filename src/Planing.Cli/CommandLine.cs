using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Text.RegularExpressions;

namespace Planing.Cli;

/// <summary>Parsing, help and usage errors, by System.CommandLine.</summary>
internal static partial class CommandLine
{
    /// <summary>Parses the command line. If it asks for help or the version, this prints that and returns null.</summary>
    public static (Verb Verb, ParseResult Parsed)? Parse(string[] args, Terminal terminal)
    {
        var root = new Command("planing", "Tells which planing-lift theory to trust, and proves it against towing-tank data.")
        {
            new VersionOption(),
            new HelpOption(),
        };
        foreach (var each in App.Verbs)
        {
            root.Add(Build(each));
        }

        args = JoinInches(args);
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        var verb = Array.Find(App.Verbs, each => args.Length > 0 && each.Name == args[0]);
        if (parsed.Action is not (null or ParseErrorAction))
        {
            PrintHelp(parsed, verb, terminal);
            return null;
        }

        if (verb is null)
        {
            throw new UsageException($"'{args[0]}' is not a command. Choose from: {string.Join(", ", App.Verbs.Select(each => each.Name))}.");
        }

        RequireSound(args, parsed, verb);
        return (verb, parsed);
    }

    /// <summary>A shell splits --beam 10ft 6in into two words, and the inches would then be taken for a file's name.</summary>
    private static string[] JoinInches(string[] args)
    {
        List<string> joined = [];
        foreach (var arg in args)
        {
            if (joined.Count > 0 && EndsInFeet().IsMatch(joined[^1]) && StartsWithInches().IsMatch(arg))
            {
                joined[^1] += $" {arg}";
            }
            else
            {
                joined.Add(arg);
            }
        }

        return [.. joined];
    }

    [GeneratedRegex(@"[0-9](ft|')$")]
    private static partial Regex EndsInFeet();

    [GeneratedRegex("""^[0-9.]+(in|")($|\.\.)""")]
    private static partial Regex StartsWithInches();

    private static void RequireSound(string[] args, ParseResult parsed, Verb verb)
    {
        // An unknown option would otherwise pass for a file's name.
        var arguments = verb.Argument is null ? [] : parsed.GetValue<string[]>(verb.Argument.Name) ?? [];
        if (arguments.Concat(parsed.UnmatchedTokens).FirstOrDefault(token => token.StartsWith("--", StringComparison.Ordinal)) is { } stray)
        {
            throw new UsageException($"There is no option '{stray}'. Choose from: {string.Join(", ", verb.Flags.Select(flag => flag.Name))}.");
        }

        if (parsed.Errors.Count > 0)
        {
            throw new UsageException($"{string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct())} See: planing {verb.Name} --help");
        }

        // A script may pass --summary an environment variable that is set only on a build server.
        var blank = Array.IndexOf(args, "");
        if (blank > 0 && args[blank - 1] != "--summary")
        {
            throw new UsageException($"The value after '{args[blank - 1]}' is empty. Give one, or leave it out.");
        }
    }

    private static Command Build(Verb verb)
    {
        var command = new Command(verb.Name, verb.Description);
        if (verb.Argument is { } argument)
        {
            command.Add(new Argument<string[]>(argument.Name) { Description = argument.Description });
        }

        foreach (var flag in verb.Flags)
        {
            Option option = flag switch
            {
                { Value: null } => new Option<bool>(flag.Name),
                { Repeats: true } => new Option<string[]>(flag.Name) { Arity = ArgumentArity.OneOrMore },
                _ => new Option<string>(flag.Name),
            };
            (option.Description, option.HelpName) = (flag.Description, flag.Value);
            command.Add(option);
        }

        return command;
    }

    private static void PrintHelp(ParseResult parsed, Verb? verb, Terminal terminal)
    {
        using var text = new StringWriter();
        parsed.Invoke(new() { Output = text });
        terminal.Lines(text.ToString().TrimEnd());
        if (parsed.Action is HelpAction)
        {
            var examples = verb?.Examples ?? Array.ConvertAll(App.Verbs, each => each.Examples[0]);
            terminal.Lines($"\nExamples:{string.Concat(examples.Select(example => $"\n  planing {example}"))}");
            terminal.Lines(
                """

                Exit codes:
                  0  The command finished.
                  1  drift found a change, check found a fault, or --strict met a warning about the input.
                  2  The command line or an input could not be used.
                """
            );
        }
    }
}
