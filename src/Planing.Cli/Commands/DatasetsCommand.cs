namespace Planing.Cli.Commands;

internal static class DatasetsCommand
{
    public static Verb Verb =>
        new(
            "datasets",
            "List the bundled datasets, or describe the given ones.",
            Flags.Data,
            [.. DataOptions.All, Flags.Format],
            ["datasets", "datasets shuford-1a sottorf"],
            Run
        );

    private static int Run(Invocation invocation) =>
        invocation.Show(Listing.OfDatasets(DataOptions.Load(invocation, DataOptions.Read(invocation)), inFull: invocation.Has(Flags.Data), invocation.Cancellation));
}
