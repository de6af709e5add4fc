using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>A doubt is one way in which a table may not mean what it has been read to say.</summary>
internal interface IDoubt
{
    /// <summary>The table as it was, or with a warning, or without what is in doubt.</summary>
    /// <exception cref="InputException">Only the user can settle it.</exception>
    Table Settle(Table table, Intake intake);
}

/// <summary>What a table comes with, and what it is loaded for.</summary>
/// <param name="Own">Its own descriptor.</param>
/// <param name="Loader">The user's options.</param>
/// <param name="ErrataFile">Its errata.</param>
internal sealed record Intake(Descriptor Own, DatasetLoader Loader, Source? ErrataFile)
{
    public Descriptor Descriptor { get; } = Own.Or(Loader.Defaults);

    /// <summary>What is said of this table's runs. Options that state a question describe another boat.</summary>
    public Descriptor Stated => Loader.WarnOfUnusedDefaults ? Descriptor : Own;

    /// <summary>If not, it is checked or predicted, and may lack anything.</summary>
    public bool IsScored => Loader.RequireComplete;

    public Coverage Coverage(Table table) => new(table, Descriptor);

    /// <summary>Whether it is of a dataset folder, and can be scored with these columns alone.</summary>
    public bool IsStoredWhole(Table table) => Loader.Options.IsStored && Coverage(table).CanBeScored;

    /// <summary>Values are judged as the errata leave them.</summary>
    public Table Corrected(Table table) => ErrataFile is null ? table : Errata.Apply(table, ErrataFile).Corrected;
}

internal static class Doubts
{
    /// <summary>In order: what the columns and rows are, then what the table lacks, and then its values.</summary>
    private static readonly IDoubt[] All =
    [
        new TestKind(),
        new StatedValues(),
        new ReserveColumns(),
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

    public static Table Settle(Table table, Intake intake)
    {
        foreach (var doubt in All)
        {
            table = doubt.Settle(table, intake);
        }

        return table;
    }
}
