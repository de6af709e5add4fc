namespace Planing.Validation;

/// <summary>The mark that sets off decimals.</summary>
public enum DecimalMark
{
    /// <summary>As in 1.5.</summary>
    Point,

    /// <summary>As in 1,5.</summary>
    Comma,
}
