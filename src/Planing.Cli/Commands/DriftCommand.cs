namespace Planing.Cli.Commands;

internal static class DriftCommand
{
    private static readonly Flag Stored = new("--baseline", "DIR", "The folder of a report that validate wrote."),
        Tolerance = new("--tolerance", "X", "The largest relative difference that is no drift; 1e-5 by default."),
        Budgets = new("--budgets", "FILE", "Your own accuracy budgets: dataset, status, quantity, model, max_rms.", Repeats: true),
        Summary = new("--summary", "FILE", "Also append the result as Markdown to this file, such as $GITHUB_STEP_SUMMARY.");

    public static Verb Verb =>
        new(
            "drift",
            "Compare today's results with a stored report, and fail if they moved. Give the DATA and options that made it.",
            Flags.Data,
            [
                Stored,
                Tolerance,
                Budgets,
                Summary,
                Flags.With,
                DataOptions.Predictions,
                Flags.Chine,
                .. DataOptions.All,
                Flags.Format with
                {
                    Value = "text|json|markdown",
                },
            ],
            ["drift --baseline reports", "drift --baseline baseline data --predictions cfd.csv --summary summary.md"],
            Run
        );

    private static int Run(Invocation invocation)
    {
        if (invocation.Text(Summary) is { } summary && File.Exists(summary) && !CouldBeSummary(invocation, summary))
        {
            throw new UsageException($"{summary} exists and is not a summary, so Markdown is not appended to it. Give --summary another file.");
        }

        var drift = Compare(invocation);
        Append(invocation, drift.ToMarkdown());
        if (invocation.Format != "markdown")
        {
            return invocation.Show(drift, drift.Drifted);
        }

        invocation.Terminal.Warn(drift.Warnings);
        invocation.Terminal.Lines(drift.ToMarkdown().TrimEnd());
        return drift.Drifted ? Exit.GateFailed : Exit.Done;
    }

    /// <summary>GitHub's file has no extension.</summary>
    private static bool CouldBeSummary(Invocation invocation, string path) =>
        Path.GetExtension(path) is "" or ".md" or ".txt" && !invocation.All(Flags.Data).Contains(path);

    private static DriftCheck Compare(Invocation invocation)
    {
        try
        {
            var (baseline, tolerance) = (invocation.Required(Stored), invocation.Number(Tolerance, Si.Number));
            var inFolders = invocation.All(Flags.Data).Select(name => Path.Combine(name, "budgets.csv")).Where(File.Exists);
            var run = DataOptions.RunPipeline(invocation);
            invocation.Terminal.Progress("comparing");
            return DriftCheck.Run(run, baseline, tolerance, [.. invocation.All(Budgets), .. inFolders], invocation.Cancellation);
        }
        catch (Exception error) when (error is InputException or UsageException)
        {
            // A CI page must not stay blank when the gate could not run. No text can close an indented block.
            Append(invocation, $"## Drift gate: could not run\n\n    {App.Describe(error).ReplaceLineEndings("\n    ")}\n");
            throw;
        }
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
