namespace Planing.Cli.Commands;

internal static class FitCommand
{
    private static readonly Flag Save = new("--save", "FILE", "Save the fit as a chine file, for predict and validate."),
        Family = new("--family", "NAME", "The family of sections that the saved fit belongs to."),
        Out = new("--out", "DIR", "Write a page with the fitted curves and residuals."),
        Exclude = new("--exclude", "ROWS", "Rows to drop, as in 3,7-9 or DATASET:3.", Repeats: true);

    public static Verb Verb =>
        new(
            "fit",
            "Fit the crossflow coefficient C of Shuford's equation 20 to pure-planing runs.",
            Flags.Data,
            [Save, Family, Out, Flags.Plots, Exclude, .. DataOptions.All, Flags.Format],
            [
                "fit shuford-1e",
                "fit runs.csv --deadrise 20 --chine-shape flared --save flared-20.json --out fit",
                "fit runs.csv --deadrise 0 --exclude 4",
            ],
            Run
        );

    private static int Run(Invocation invocation)
    {
        if (!invocation.Has(Flags.Data))
        {
            throw new UsageException("Name the runs to fit: a file, a folder or a bundled id, as in: planing fit shuford-1e");
        }

        var fit = ChineFit.Run(DataOptions.Load(invocation, DataOptions.Read(invocation)), invocation.Listed(Exclude), invocation.Cancellation);
        if (invocation.Text(Save) is { } path)
        {
            fit.Save(path, invocation.Text(Family));
            invocation.Terminal.Note($"wrote {path}");
        }

        if (invocation.Text(Out) is { } folder)
        {
            ReportOutput.Note(invocation, fit.WriteReport(folder, invocation.ReportOptions, invocation.Cancellation), folder, "fit");
        }

        return invocation.Show(fit);
    }
}
