namespace Planing.Cli.Commands;

internal static class FitCommand
{
    private static readonly Flag Save = new("--save", "FILE", "Save the fit to a file that predict and validate can read with --chine."),
        Family = new("--family", "NAME", "A name shared by saved fits of one chine shape at different dead rises."),
        Out = new("--out", "DIR", "Write a page with the fitted curves and the residuals to this folder."),
        Exclude = new("--exclude", "ROWS", "Rows to leave out of the fit, as in 3,7-9 or DATASET:3.", Repeats: true);

    public static Verb Verb =>
        new(
            "fit",
            "Find the crossflow coefficient C of your chines, by fitting Shuford's equation for lift to pure-planing runs.",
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

        var datasets = DataOptions.Load(invocation, DataOptions.Read(invocation));
        var fit = ChineFit.Run(datasets, invocation.Listed(Exclude), invocation.Cancellation);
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
