namespace Planing.Cli.Commands;

internal static class DriftCommand
{
    private static readonly Flag Stored = new("--baseline", "DIR", "The folder of the report to compare with, as validate wrote it."),
        Tolerance = new("--tolerance", "X", "The largest relative difference that still counts as agreement, as in 1e-5 (the default) or 0.1%."),
        Budgets = new(
            "--budgets",
            "FILE",
            "A table of the largest RMS errors that you allow, with the columns dataset, status, quantity, model and max_rms (as in 3%).",
            Repeats: true
        ),
        Summary = new("--summary", "FILE", "Also append the result as Markdown to this file, such as $GITHUB_STEP_SUMMARY.");

    public static Verb Verb =>
        new(
            "drift",
            "Compare today's results with a stored report, and fail if they changed. Give the same DATA and options as you gave to validate.",
            Flags.Data,
            [
                Stored,
                Tolerance,
                Budgets,
                Summary,
                .. SharedWithValidate,
                Flags.Format with
                {
                    Value = "text|json|markdown",
                },
            ],
            ["drift --baseline reports", "drift --baseline baseline data --predictions cfd.csv --summary summary.md"],
            Run
        );

    private static Flag[] SharedWithValidate => [Flags.With, DataOptions.Predictions, Flags.Chine, .. DataOptions.All];

    private static int Run(Invocation invocation)
    {
        if (invocation.Text(Summary) is { } summary && File.Exists(summary) && !CouldBeSummary(invocation, summary))
        {
            throw new UsageException($"{summary} already exists and does not look like a summary. Give --summary a Markdown file, such as drift.md.");
        }

        var drift = Compare(invocation);
        Append(invocation, drift.ToMarkdown());
        if (invocation.Format == "markdown")
        {
            invocation.Terminal.Warn(drift.Warnings);
            invocation.Terminal.Lines(drift.ToMarkdown().TrimEnd());
            return drift.Drifted ? Exit.GateFailed : Exit.Done;
        }

        var exit = invocation.Show(drift, drift.Drifted);

        // A new baseline does not cure an exceeded budget or a NaN.
        var canBeAccepted = drift.Changes.Any(change => change.Kind is not (ChangeKind.BudgetExceeded or ChangeKind.NotANumber));
        if (canBeAccepted && invocation.Format == "text")
        {
            invocation.Terminal.Lines($"\nIf you intended these changes, accept them by writing the baseline again with: {BaselineCommand(invocation)}");
        }

        return exit;
    }

    /// <summary>Guards against appending Markdown to a data file by mistake. GitHub's summary file has no extension.</summary>
    private static bool CouldBeSummary(Invocation invocation, string path) =>
        Path.GetExtension(path) is "" or ".md" or ".txt" && !invocation.All(Flags.Data).Contains(path);

    private static DriftCheck Compare(Invocation invocation)
    {
        try
        {
            var (baseline, tolerance) = (invocation.Required(Stored), invocation.Number(Tolerance, FractionOrPercentage));
            var inFolders = invocation.All(Flags.Data).Select(name => Path.Combine(name, "budgets.csv")).Where(File.Exists);
            var run = DataOptions.RunPipeline(invocation);
            invocation.Terminal.Progress("comparing");
            return DriftCheck.Run(run, baseline, tolerance, [.. invocation.All(Budgets), .. inFolders], invocation.Cancellation);
        }
        catch (Exception error) when (error is InputException or UsageException)
        {
            // The library suggests a command for a missing or damaged baseline, but it does not know the user's DATA and options.
            var bareCommand = $"planing validate --out {invocation.Text(Stored)}";
            var message = App.Describe(error);
            if (message.EndsWith(bareCommand, StringComparison.Ordinal))
            {
                message = message[..^bareCommand.Length] + BaselineCommand(invocation);
            }

            // The summary must say why the gate could not run. The message is indented, so that Markdown shows it as plain text.
            Append(invocation, $"## Drift gate: could not run\n\n    {message.ReplaceLineEndings("\n    ")}\n");
            throw new UsageException(message);
        }
    }

    private static double FractionOrPercentage(string text, string name)
    {
        try
        {
            return text.EndsWith('%') ? Si.Number(text[..^1]) / 100 : Si.Number(text);
        }
        catch (InputException)
        {
            throw new UsageException($"{name} cannot be '{text}'. Give a fraction, such as 1e-5, or a percentage, such as 0.001%.");
        }
    }

    /// <summary>The command that writes a baseline from the same DATA and options as this run of drift.</summary>
    private static string BaselineCommand(Invocation invocation)
    {
        List<string> words = ["planing", "validate", .. invocation.All(Flags.Data)];

        // --strict changes only the exit code, and would make the command seem to fail.
        foreach (var flag in SharedWithValidate.Where(flag => flag != Flags.Strict && invocation.Has(flag)))
        {
            if (flag.Value is null)
            {
                words.Add(flag.Name);
                continue;
            }

            foreach (var value in invocation.All(flag))
            {
                words.AddRange([flag.Name, value]);
            }
        }

        words.AddRange(["--out", invocation.Required(Stored)]);
        return string.Join(' ', words.Select(QuoteForShell));
    }

    /// <summary>Uses double quotes on Windows, where cmd knows no others. Elsewhere single quotes keep the shell from expanding anything.</summary>
    private static string QuoteForShell(string word)
    {
        var plainMarks = OperatingSystem.IsWindows() ? @"-_./:=+\" : "-_./:=+,%";
        if (word.All(letter => char.IsLetterOrDigit(letter) || plainMarks.Contains(letter)))
        {
            return word;
        }

        return OperatingSystem.IsWindows() ? $"\"{word.Replace("\"", "\"\"")}\"" : $"'{word.Replace("'", @"'\''")}'";
    }

    private static void Append(Invocation invocation, string markdown)
    {
        if (invocation.Text(Summary) is { Length: > 0 } path)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            File.AppendAllText(path, markdown + "\n");
        }
    }
}
