namespace Planing.Cli.Commands;

internal static class ModelsCommand
{
    private static readonly Flag Ids = new("ID", "ID", "Models to show in full.");

    public static Verb Verb =>
        new(
            "models",
            "List the models, or show some in full.",
            Ids,
            [Flags.Format],
            ["models", "models shuford savitsky"],
            Run
        );

    /// <summary>Null if none is named.</summary>
    public static List<IModel>? Named(string[] ids)
    {
        try
        {
            return ids.Length == 0 ? null : [.. ids.Distinct().Select(ModelCatalog.Get)];
        }
        catch (KeyNotFoundException error)
        {
            throw new UsageException(error.Message);
        }
    }

    private static int Run(Invocation invocation) => invocation.Show(Listing.OfModels(Named(invocation.All(Ids)) ?? ModelCatalog.All, inFull: invocation.Has(Ids)));
}
