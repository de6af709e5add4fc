namespace Planing.Cli;

/// <summary>Standard input holds one table, so "-" can stand for only one of a command's inputs.</summary>
internal static class PipedInput
{
    /// <summary>The flags that name an input table, besides those whose value is DATA.</summary>
    private static readonly string[] TableFlags = ["FILE", "--with", "--errata", "--predictions", "--conditions", "--budgets"];

    public static void RequireAtMostOne(Verb verb, Invocation invocation)
    {
        List<string> uses = [];
        foreach (var flag in verb.Flags.Prepend(verb.Argument).OfType<Flag>())
        {
            if (flag.Value == "DATA" || TableFlags.Contains(flag.Name))
            {
                uses.AddRange(invocation.All(flag).Where(value => value == "-").Select(_ => flag.Name));
            }
        }

        if (uses.Count > 1)
        {
            throw new UsageException(
                $"'-' is given more than once (for {string.Join(" and ", uses.Distinct())}), but standard input holds only one table. "
                    + "Pipe in one table, and give the others as files."
            );
        }
    }
}
