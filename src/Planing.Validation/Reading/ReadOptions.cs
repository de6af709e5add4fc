namespace Planing.Validation.Reading;

/// <summary>What a file cannot say about its own layout.</summary>
internal sealed record ReadOptions
{
    /// <summary>Their name for a column, and ours, which may carry a minus and a unit, or be "ignore" or "time".</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    public LiftBasis? LiftBasis { get; init; }

    public DecimalMark? Decimal { get; init; }

    public string? Encoding { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Whether the rows and columns that a sheet hides are left out.</summary>
    public bool SkipHidden { get; init; }

    /// <summary>Whether titles and comments are passed over, whatever they say.</summary>
    public bool SkipNotes { get; init; }

    /// <summary>Whether the table is a sea trial, so that columns such as shaft power and speed over ground are read.</summary>
    public bool IsSeaTrial { get; init; }

    /// <summary>
    /// Whether the table belongs to a dataset folder. A folder must open as it did in earlier releases, so anything that
    /// they skipped may now draw a warning, but never an error.
    /// </summary>
    public bool IsStored { get; init; }

    /// <summary>The stretch of a time history that is averaged into one run, on the file's own clock.</summary>
    public Interval? Average { get; init; }

    /// <summary>What a digitizer's axes and curve names stand for.</summary>
    public string? X { get; init; }

    public string? Y { get; init; }

    public string? Series { get; init; }

    public bool NamesAxes => (X ?? Y) is not null;

    /// <summary>Decides whether to read the columns that only a free-running test needs. If null, every known column is read.</summary>
    public HeaderChoice? Choose { get; init; }

    public Limits Limits { get; init; } = Limits.Default;
}
