namespace Planing.Validation.Screening;

/// <summary>A row as scoring sees it, whether its trim was fixed or it ran free.</summary>
internal interface IMeasuredRow
{
    Dataset Dataset { get; }

    /// <summary>The number of the row in its dataset, from 1.</summary>
    int Row { get; }

    Status Status { get; }

    bool IsScored { get; }

    /// <summary>A key that is equal among the rows that share their errors.</summary>
    object SeriesKey { get; }

    /// <summary>The measured value; NaN where there is none.</summary>
    double Value(Quantity quantity);

    /// <summary>The relative standard uncertainty; NaN where no accuracy is stated.</summary>
    double UncertaintyOf(Quantity quantity);
}
