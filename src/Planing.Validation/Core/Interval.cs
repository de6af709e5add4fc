namespace Planing.Validation;

/// <summary>The numbers between two limits. As a measure of uncertainty, it is a 95 % interval.</summary>
/// <param name="Low">The lower limit.</param>
/// <param name="High">The upper limit.</param>
public readonly record struct Interval(double Low, double High)
{
    internal double HalfWidth => (High - Low) / 2;

    internal bool Contains(double value) => value >= Low && value <= High;

    /// <summary>The least interval that holds both.</summary>
    internal Interval Spanning(Interval? other) => other is var (low, high) ? new(Math.Min(Low, low), Math.Max(High, high)) : this;
}
