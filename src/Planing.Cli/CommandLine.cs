using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Planing.Validation.Core;

namespace Planing.Cli;

/// <summary>Parsing, help and usage errors, by System.CommandLine.</summary>
internal static class CommandLine
{
    /// <summary>The values typed for each flag; null if the line asked for help or the version, which has then been printed.</summary>
    public static Dictionary<string, string[]>? Parse(string[] args, Verb? verb, Terminal terminal)
    {
        var root = new Command("planing", "Which planing-lift theory to trust, proved against towing-tank data.")
        {
            new VersionOption(),
            new HelpOption(),
        };
        foreach (var name in verb is null ? App.Names : [args[0]])
        {
            root.Add(Build(name, App.Find(name)!));
        }

        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is not (null or ParseErrorAction))
        {
            Explain(parsed, verb, terminal);
            return null;
        }

        if (verb is null)
        {
            throw new InputException($"{Words.Quote(args[0])} is not a command. Choose from: {Words.List(App.Names)}.");
        }

        // An unknown option would otherwise pass for a file's name.
        var arguments = verb.Argument is null ? [] : parsed.GetValue<string[]>(verb.Argument.Name) ?? [];
        if (arguments.Concat(parsed.UnmatchedTokens).FirstOrDefault(token => token.StartsWith("--", StringComparison.Ordinal)) is { } stray)
        {
            throw new InputException(
                $"There is no option {Words.Quote(stray)}. Choose from: {Words.List(verb.Flags.Select(flag => flag.Name))}."
            );
        }

        if (parsed.Errors.Count > 0)
        {
            throw new InputException(
                $"{string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct())} See: planing {args[0]} --help"
            );
        }

        // Outside CI, the variable that names the summary is empty.
        if (Array.IndexOf(args, "") is > 0 and var blank && args[blank - 1] != "--summary")
        {
            throw new InputException($"The value after {Words.Quote(args[blank - 1])} is empty. Give one, or leave it out.");
        }

        return verb
            .Flags.Append(verb.Argument)
            .OfType<Flag>()
            .Where(flag =>
                parsed.GetResult(flag.Name) is { } result
                && (flag.Value is null ? parsed.GetValue<bool>(flag.Name) : result.Tokens.Count > 0)
            )
            .ToDictionary(flag => flag.Name, flag => parsed.GetResult(flag.Name)!.Tokens.Select(token => token.Value).ToArray());
    }

    private static Command Build(string name, Verb verb)
    {
        var command = new Command(name, verb.Description);
        if (verb.Argument is { } argument)
        {
            command.Add(new Argument<string[]>(argument.Name) { Description = argument.Description });
        }

        foreach (var flag in verb.Flags)
        {
            command.Add(
                flag.Value is null ? new Option<bool>(flag.Name) { Description = flag.Description }
                : flag.Repeats
                    ? new Option<string[]>(flag.Name)
                    {
                        Description = flag.Description,
                        HelpName = flag.Value,
                        Arity = ArgumentArity.OneOrMore,
                    }
                : new Option<string>(flag.Name) { Description = flag.Description, HelpName = flag.Value }
            );
        }

        return command;
    }

    private static void Explain(ParseResult parsed, Verb? verb, Terminal terminal)
    {
        using var text = new StringWriter();
        parsed.Invoke(new() { Output = text });
        terminal.Lines(text.ToString().TrimEnd());
        if (parsed.Action is HelpAction)
        {
            string[] examples = verb?.Examples ?? [.. App.Names.Select(name => App.Find(name)!.Examples[0])];
            terminal.Lines(
                $"\nExamples:{string.Concat(examples.Select(example => $"\n  planing {example}"))}\n\nExit codes: 0 done, 1 a gate failed (drift, or findings of check), 2 bad usage or input."
            );
        }
    }
}
