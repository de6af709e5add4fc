namespace Planing.Validation.Screening;

/// <summary>A row as scoring sees it, whether its trim was fixed or it ran free.</summary>
internal interface IMeasuredRow
{
    Dataset Dataset { get; }

    /// <summary>From 1.</summary>
    int Row { get; }

    Status Status { get; }

    bool IsScored { get; }

    /// <summary>Equal among rows that share their errors.</summary>
    object SeriesKey { get; }

    /// <summary>NaN where it was not measured.</summary>
    double Value(Quantity quantity);

    /// <summary>Relative; NaN where none is stated.</summary>
    double UncertaintyOf(Quantity quantity);
}
