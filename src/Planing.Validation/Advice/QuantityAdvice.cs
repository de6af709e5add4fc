using Planing.Validation.Advice;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>Which theory to trust for one quantity.</summary>
public sealed class QuantityAdvice
{
    internal QuantityAdvice(Quantity quantity, Verdict verdict, IEnumerable<Candidate> models, IReadOnlyList<Point> rows) =>
        (Quantity, Verdict, Models, Rows) = (quantity, verdict, [.. models], rows);

    /// <summary>What was asked about.</summary>
    public Quantity Quantity { get; }

    /// <summary>Whether one theory stands out.</summary>
    public Verdict Verdict { get; }

    /// <summary>
    /// The models, best first. Among models that tie, the simplest published one comes first. Without evidence, this lists
    /// the models whose stated range covers the condition.
    /// </summary>
    public IReadOnlyList<Candidate> Models { get; }

    /// <summary>How many measured rows the verdict rests on.</summary>
    public int RowCount => Rows.Count;

    internal IReadOnlyList<Point> Rows { get; }

    internal Point? Nearest { get; init; }

    /// <summary>What the intervals allow for another tank; null without evidence.</summary>
    internal TankSpread? Spread { get; init; }

    /// <summary>How many of the asked conditions have evidence.</summary>
    internal int Covered { get; init; }

    internal int Series => Rows.DistinctBy(point => point.Series).Count();

    /// <summary>The range of the models' predictions, over its middle.</summary>
    internal double? Disagreement
    {
        get
        {
            if (Models.Count < 2)
            {
                return null;
            }

            var (low, high) = (Models.Min(model => model.Value), Models.Max(model => model.Value));
            return 2 * (high - low) / (Math.Abs(high) + Math.Abs(low));
        }
    }
}
