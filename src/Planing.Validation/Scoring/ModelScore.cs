using Planing.Validation.Predicting;
using Planing.Validation.Statistics;

namespace Planing.Validation.Scoring;

/// <summary>One model's errors on a sample.</summary>
/// <param name="Model">The model.</param>
/// <param name="Basis">Whether its constants came from these rows.</param>
/// <param name="Inside">On the rows inside its stated range.</param>
/// <param name="Outside">On the others.</param>
/// <param name="Sums">By series.</param>
internal sealed record ModelScore(ModelInfo Model, Basis Basis, ErrorStats Inside, ErrorStats Outside, SeriesSum[] Sums)
{
    public ErrorStats All { get; } = Inside + Outside;

    public int Series => Sums.Count(sum => sum.Count > 0);

    /// <summary>Null where series are too few.</summary>
    public Interval? BiasInterval { get; } = SeriesIntervals.Bias(Sums);

    public Interval? RmsInterval { get; } = SeriesIntervals.Rms(Sums);

    /// <summary>The free-running rows on which it finds no balance.</summary>
    public int Failed { get; init; }

    /// <summary>Predicted less measured, in the quantity's own unit: degrees, for trim.</summary>
    public SeriesSum Differences { get; init; }
}

internal sealed record ScoredColumn(PredictionColumn Column, ModelScore Score)
{
    public bool MissesBuoyancy { get; init; }

    public bool MayLead => !MissesBuoyancy && Column.Info.Provenance != Provenance.Suspect;
}
