namespace Planing.Cli.Commands;

internal static class CheckCommand
{
    private static readonly Flag Draft =
            new("--write-errata", "FILE", "Write the findings as a draft errata.csv, after any errata already in force."),
        Raw = new("--raw", null, "Check the transcription without its errata.");

    public static Verb Verb =>
        new(
            "check",
            "Look for rows that contradict themselves. The input is never changed.",
            Flags.Data,
            [Draft, Flags.Force, Raw, .. DataOptions.All, Flags.Format],
            ["check table.csv --deadrise 0", "check data/my-tank --write-errata data/my-tank/errata.csv", "check shuford-1a --raw"],
            Run
        );

    private static int Run(Invocation invocation)
    {
        if (invocation.Has(Raw) && invocation.Has(Flags.Force))
        {
            throw new UsageException("--raw leaves out the errata in force, so --force would lose them. Write the draft to a new file.");
        }

        var datasets = DataOptions.Load(invocation, DataOptions.Read(invocation) with { AllowIncomplete = true });
        var check = DataCheck.Run(invocation.Has(Raw) ? datasets.Select(dataset => dataset.WithoutErrata()) : datasets, invocation.Cancellation);
        if (invocation.Text(Draft) is { } path)
        {
            var count = check.WriteErrata(path, invocation.Has(Flags.Force)).Count;
            invocation.Terminal.Note($"wrote {count} {(count == 1 ? "erratum" : "errata")} to {path}; read each against the source before you keep it");
        }

        return invocation.Show(check, gateFailed: check.Findings.Count > 0);
    }
}
