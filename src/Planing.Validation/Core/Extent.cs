namespace Planing.Validation.Core;

/// <summary>The least and greatest of some values.</summary>
internal sealed record Extent(double Low, double High)
{
    public bool Holds(double value) => value >= Low * (1 - 1e-6) && value <= High * (1 + 1e-6);

    public override string ToString() => Low == High ? Low.Digits() : $"{Low.Digits()} to {High.Digits()}";
}
