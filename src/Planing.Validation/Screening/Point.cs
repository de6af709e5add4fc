namespace Planing.Validation.Screening;

/// <summary>A number for each quantity; NaN where there is none.</summary>
internal readonly record struct Triple(double Lift, double CenterOfPressure, double Drag)
{
    public static Triple None { get; } = new(double.NaN, double.NaN, double.NaN);

    public double this[Quantity quantity] =>
        quantity switch
        {
            Quantity.Lift => Lift,
            Quantity.CenterOfPressure => CenterOfPressure,
            _ => Drag,
        };
}

/// <summary>One input row after screening.</summary>
/// <param name="Dataset">Where it is from.</param>
/// <param name="Row">Its row there, from 1.</param>
/// <param name="Status">The kind of flow, or that the row cannot be scored.</param>
/// <param name="Reason">Why it has that status, as points.csv prints it.</param>
internal sealed record Point(Dataset Dataset, int Row, Status Status, string Reason) : IMeasuredRow
{
    private const string CopyReason = "a copy of ";

    private readonly Condition _condition;

    /// <summary>The condition of the run. It and <see cref="Series"/> are set only where <see cref="IsScored"/> is true.</summary>
    public ref readonly Condition Condition => ref _condition;

    public Series Series { get; private init; } = null!;

    public Triple Measured { get; private init; } = Triple.None;

    /// <summary>The relative standard uncertainties that follow from the stated accuracies.</summary>
    public Triple Uncertainty { get; private init; } = Triple.None;

    /// <summary>The same row as a free-running one, if it can be scored as that.</summary>
    public BoatRow? FreeRunning { get; init; }

    /// <summary>Whether it can be scored as a fixed-trim row.</summary>
    public bool IsScored => Series is not null;

    /// <summary>Whether it is quarantined only because another dataset holds the same run.</summary>
    public bool IsCopy => Reason.StartsWith(CopyReason, StringComparison.Ordinal);

    public object SeriesKey => Series;

    public double TrimDeg => _condition.Trim.Degrees;

    public string Label => $"{Dataset.Id}:{Row}";

    public Point(
        Dataset dataset,
        int row,
        Status status,
        string reason,
        in Condition condition,
        Series series,
        Triple measured,
        Triple uncertainty
    )
        : this(dataset, row, status, reason) => (_condition, Series, Measured, Uncertainty) = (condition, series, measured, uncertainty);

    public static Point CopyOf(Dataset original, int originalRow, Dataset dataset, int row) =>
        new(dataset, row, Status.Quarantined, $"{CopyReason}{original.Id} row {originalRow}, which counts in its place");

    public double Value(Quantity quantity) => Measured[quantity];

    public double UncertaintyOf(Quantity quantity) => Uncertainty[quantity];

    public bool Has(Quantity quantity) => !double.IsNaN(Measured[quantity]);
}
