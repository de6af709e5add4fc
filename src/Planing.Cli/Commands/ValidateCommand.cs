namespace Planing.Cli.Commands;

internal static class ValidateCommand
{
    private static readonly Flag Out = new("--out", "DIR", "Where the report goes; reports by default."),
        Verbose = new("--verbose", null, "Also print each dataset's rows and the leaderboards.");

    public static Verb Verb =>
        new(
            "validate",
            "Score every model on tank data, and write the report. Without DATA, all bundled sets are used.",
            Flags.Data,
            [Out, Verbose, Flags.Plots, Flags.With, DataOptions.Predictions, Flags.Chine, .. DataOptions.All, Flags.Format],
            [
                "validate",
                "validate runs.xlsx --deadrise 20 --beam 0.3m --density 1000kg/m3 --out my-report",
                "validate shuford-2 --predictions cfd.csv --out cfd-report",
            ],
            Run
        );

    private static int Run(Invocation invocation)
    {
        var (folder, options) = (invocation.Text(Out) ?? "reports", invocation.ReportOptions);
        RefuseOwnInput(invocation, folder);
        var run = DataOptions.RunPipeline(invocation);
        var pages = ReportOutput.Describe(invocation, run.WriteReport(folder, options, invocation.Cancellation), folder, "README.md", "index.html");
        if (invocation.Format == "json")
        {
            var json = run.ToJson();
            json.Insert(1, "report", folder);
            invocation.Terminal.Json(json);
        }
        else
        {
            Print(invocation, run, pages);
        }

        return Exit.Done;
    }

    /// <summary>If nothing could be scored, the last line says why.</summary>
    private static void Print(Invocation invocation, ValidationRun run, string pages)
    {
        var where = $"The report is {pages}";
        if (invocation.Has(Verbose))
        {
            invocation.Terminal.Lines($"{run.ToDetailedString()}\n");
        }

        invocation.Terminal.Lines(run.Scores.Count == 0 ? $"{where}\n{run}" : $"{run}\n\n{where}");
    }

    private static void RefuseOwnInput(Invocation invocation, string folder)
    {
        static string Full(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

        foreach (var input in invocation.All(Flags.Data).Where(Path.Exists))
        {
            if (Full(input) == Full(folder) || Full(input) == Full(Path.Combine(folder, "points.csv")))
            {
                throw new UsageException($"The report would be written over its own input, {input}. Choose another folder with --out.");
            }
        }
    }
}
