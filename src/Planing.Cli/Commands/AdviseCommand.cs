namespace Planing.Cli.Commands;

internal static class AdviseCommand
{
    public static Verb Verb =>
        new(
            "advise",
            "Say which theory to trust at a condition, or over ranges such as 4..8. DATA adds to the bundled evidence.",
            Flags.Data,
            [.. ConditionOptions.All, .. DataOptions.Layout, DataOptions.Errata, Flags.With, Flags.Format],
            [
                "advise --trim 12 --length-beam 3 --deadrise 20 --cv 15",
                "advise --trim 4..8 --length-beam 2..4 --deadrise 20 --cv 18",
                "advise --trim 4 --length-beam 2 --deadrise 10 --cv 5 data/my-tank",
            ],
            Run
        );

    private static int Run(Invocation invocation)
    {
        var conditions = new ConditionOptions(invocation).Spanning();
        var own = invocation.Has(Flags.Data) ? DataOptions.Load(invocation, invocation.All(Flags.Data), DataOptions.Read(invocation, asksOfRanges: true)) : [];
        return invocation.Show(Recommendation.Run(conditions, DataOptions.With(invocation, own), cancellation: invocation.Cancellation));
    }
}
