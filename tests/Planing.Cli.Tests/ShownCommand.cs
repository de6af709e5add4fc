using System.Text.RegularExpressions;

namespace Planing.Cli.Tests;

/// <summary>A command in a console block of the manual, with the lines that are shown as its output.</summary>
/// <param name="LineNumber">Where it starts on its page, from 1.</param>
/// <param name="Text">What follows the prompt, with any continued lines joined.</param>
/// <param name="Shown">The lines below it. A line of three dots stands for lines that are left out.</param>
internal sealed partial record ShownCommand(int LineNumber, string Text, List<string> Shown)
{
    public bool ShowsError => Shown.Exists(line => line.StartsWith("error: ", StringComparison.Ordinal));

    /// <summary>Finds every command that follows a "$ " prompt in a block that is fenced as console.</summary>
    public static List<ShownCommand> In(string page)
    {
        List<ShownCommand> commands = [];
        foreach (Match block in ConsoleBlock().Matches(page))
        {
            var body = block.Groups["body"];
            var firstLine = page.AsSpan(0, body.Index).Count('\n') + 1;

            // A block inside a list is indented as a whole.
            var indent = block.Groups["indent"].Length;
            var lines = Array.ConvertAll(body.Value.Split('\n'), line => line[Math.Min(indent, line.Length)..].TrimEnd());
            Assert.True(lines[0].StartsWith("$ ", StringComparison.Ordinal), $"Line {firstLine}: a console block must start with '$ '.");
            for (var i = 0; i < lines.Length; i++)
            {
                if (!lines[i].StartsWith("$ ", StringComparison.Ordinal))
                {
                    commands[^1].Shown.Add(lines[i]);
                    continue;
                }

                var (lineNumber, text) = (firstLine + i, lines[i][2..]);
                while (text.EndsWith('\\'))
                {
                    text = $"{text[..^1].TrimEnd()} {lines[++i].TrimStart()}";
                }

                commands.Add(new(lineNumber, text, []));
            }
        }

        return commands;
    }

    /// <summary>Cuts a command into words as a shell does: quotes hold a word together, and # starts a comment.</summary>
    public static string[] Words(string command) =>
        [
            .. Word()
                .Matches(command)
                .Select(word => word.Value)
                .TakeWhile(word => !word.StartsWith('#'))
                .Select(word => Quoted().Replace(word, quoted => quoted.Value[1..^1])),
        ];

    /// <summary>Says how the page is untrue to what the command did; null if it is true.</summary>
    public string? Fault(Outcome outcome)
    {
        var mayExitSo = outcome.Exit is 0 or 1 || (outcome.Exit == 2 && ShowsError);
        if (!mayExitSo)
        {
            return $"it exits with {outcome.Exit}, and the page shows no error";
        }

        var printed = Array.ConvertAll((outcome.Error + outcome.Output).Split('\n'), line => line.TrimEnd());
        var next = 0;
        foreach (var line in Shown.Where(line => line.Trim() is not ("" or "...")))
        {
            next = Array.IndexOf(printed, line, next) + 1;
            if (next == 0)
            {
                return $"it does not print this line, or not in this order:\n{line}";
            }
        }

        return null;
    }

    [GeneratedRegex(@"^(?<indent> *)```console\n(?<body>.*?)\n *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex ConsoleBlock();

    [GeneratedRegex("""("[^"]*"|'[^']*'|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex("\"[^\"]*\"|'[^']*'")]
    private static partial Regex Quoted();
}
