using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>One step in the review of a table. Each step looks for one way in which the table may have been misread.</summary>
internal interface IReviewStep
{
    /// <summary>Returns the table unchanged, with a warning added, or without the columns or cells that cannot be trusted.</summary>
    /// <exception cref="InputException">Only the user can say what the table means.</exception>
    Table Review(Table table, LoadContext context);
}

/// <summary>What comes with a table, and what it is being loaded for.</summary>
/// <param name="Own">The table's own descriptor.</param>
/// <param name="Loader">The user's options.</param>
/// <param name="ErrataFile">The table's errata.</param>
internal sealed record LoadContext(Descriptor Own, DatasetLoader Loader, Source? ErrataFile)
{
    /// <summary>The table's own descriptor, with its gaps filled from the options.</summary>
    public Descriptor Descriptor { get; } = Own.Or(Loader.Defaults);

    /// <summary>What the user has said about these runs. It leaves out the options of a job such as advise, where they describe the question.</summary>
    public Descriptor Stated => Loader.WarnOfUnusedDefaults ? Descriptor : Own;

    /// <summary>Whether the table is to be scored. A table that is only checked or predicted may lack any quantity.</summary>
    public bool IsScored => Loader.RequireComplete;

    public Coverage Coverage(Table table) => new(table, Descriptor);

    /// <summary>Whether each row asks for the wetted length that carries its load, as in a take-off run.</summary>
    public bool AsksForLengths(Table table) => Loader.AsConditions && Coverage(table).HasLoadInPlaceOfLength;

    /// <summary>Whether the table belongs to a dataset folder, and can be scored with these columns alone.</summary>
    public bool IsCompleteFolder(Table table) => Loader.Options.IsStored && Coverage(table).CanBeScored;

    /// <summary>The table with its errata applied, so that a value that has been corrected draws no warning.</summary>
    public Table Corrected(Table table) => ErrataFile is null ? table : Errata.Apply(table, ErrataFile).Corrected;
}

/// <summary>Reviews a table that has been read, before it becomes a dataset.</summary>
internal static class TableReview
{
    /// <summary>The order matters: first what the columns and rows are, then what the table lacks, and last its values.</summary>
    private static readonly IReviewStep[] Steps =
    [
        new TestKind(),
        new StatedValues(),
        new FallbackColumns(),
        new Tabs(),
        new DoubleMeanings(),
        new TrimDatum(),
        new TimeHistory(),
        new Incompleteness(),
        new CenterOffHull(),
        new Fluids(),
        new UnusedValues(),
        new Assumptions(),
        new UnreadColumns(),
        new Conventions(),
        new Disagreements(),
        new AbsurdValues(),
    ];

    public static Table Run(Table table, LoadContext context)
    {
        foreach (var step in Steps)
        {
            table = step.Review(table, context);
        }

        return table;
    }
}
