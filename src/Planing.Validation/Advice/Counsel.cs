using Planing.Validation.Screening;

namespace Planing.Validation.Advice;

internal enum Verdict
{
    Recommended,
    Tie,
    NoEvidence,
}

/// <summary>A model at the asked condition, and its record on the rows nearby.</summary>
/// <param name="Index">Its place among the evidence's models.</param>
/// <param name="Model">Its description.</param>
/// <param name="Value">Its prediction, at the middle of a range.</param>
/// <param name="Extent">Its least and greatest predictions over the range.</param>
/// <param name="InRange">Whether its stated range covers all that was asked.</param>
/// <param name="Count">How many of the nearby rows it answers.</param>
/// <param name="Rms">Its error on them.</param>
/// <param name="Bias">Its mean error on them.</param>
internal sealed record Candidate(int Index, ModelInfo Model, double Value, Extent Extent, bool InRange, int Count, double Rms, double Bias)
{
    /// <summary>95 %, for the true value.</summary>
    public Interval? Interval { get; init; }

    public Basis Basis { get; init; }

    public bool Ties { get; init; }

    /// <summary>Why it stands where it does.</summary>
    public string Reason { get; init; } = "";

    /// <summary>Says so if the error is in-sample or held out.</summary>
    public string RmsWithBasis => Basis == Basis.Independent ? Rms.Percent() : $"{Rms.Percent()} ({Basis.Id()})";
}

/// <param name="Quantity">What was asked about.</param>
/// <param name="Verdict">Whether one theory stands out.</param>
/// <param name="Models">Best first. Without evidence, those whose stated range covers the case.</param>
/// <param name="Rows">The rows that the verdict rests on.</param>
/// <param name="Covered">How many of the asked conditions have evidence.</param>
internal sealed record Counsel(Quantity Quantity, Verdict Verdict, IReadOnlyList<Candidate> Models, IReadOnlyList<Point> Rows, int Covered)
{
    public int Series => Rows.DistinctBy(point => point.Series).Count();

    /// <summary>Distances are in units of the reach that makes a row count as near.</summary>
    public Point? NearestTo(Condition condition) =>
        Rows.MinBy(row =>
            Math.Pow((row.TrimDeg - condition.Trim.Degrees) / 6, 2)
            + Math.Pow(Math.Log2(row.Condition.LengthBeam / condition.LengthBeam), 2)
            + Math.Pow((row.Condition.Section.Deadrise.Degrees - condition.Section.Deadrise.Degrees) / 10, 2)
        );

    /// <summary>The range of the models' predictions, over its middle.</summary>
    public double? Disagreement =>
        Models.Count > 1 && (Models.Min(model => model.Value), Models.Max(model => model.Value)) is var (low, high)
            ? 2 * (high - low) / (Math.Abs(high) + Math.Abs(low))
            : null;
}
