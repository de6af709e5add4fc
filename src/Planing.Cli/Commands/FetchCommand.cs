namespace Planing.Cli.Commands;

internal static class FetchCommand
{
    private static readonly Flag Ids = new("ID", "ID", "The sets to get; by default all that have a download."),
        Out = new("--out", "DIR", "It gets a dataset folder for each set."),
        Mirror = new("--mirror", "URL|FOLDER", "Another base address, or a folder in which each file is found by its hash.");

    public static Verb Verb =>
        new(
            "fetch",
            "Download the datasets that may not be bundled. No other command uses the network.",
            Ids,
            [Out, Mirror, Flags.Force, Flags.Format],
            ["fetch --out fetched", "fetch weinstein-kapryan --out fetched --mirror downloads"],
            Run
        );

    private static int Run(Invocation invocation) =>
        invocation.Show(DatasetFetch.Run(invocation.Required(Out), invocation.All(Ids), invocation.Text(Mirror), invocation.Has(Flags.Force), invocation.Cancellation));
}
