namespace Planing.Validation;

/// <summary>One change to one cell. Cells are given as printed, a blank trim as the label above it.</summary>
/// <param name="Row">The row, from 1.</param>
/// <param name="Column">The column's name in the file.</param>
/// <param name="Printed">What the cell holds.</param>
/// <param name="Corrected">A number, or "quarantine".</param>
/// <param name="Evidence">Why.</param>
public sealed record Erratum(int Row, string Column, string Printed, string Corrected, string Evidence)
{
    internal const string Quarantine = "quarantine";

    /// <summary>Whether it withholds the quantity instead of correcting it.</summary>
    public bool IsQuarantine => Corrected.Equals(Quarantine, StringComparison.OrdinalIgnoreCase);
}
