using Planing.Validation.Datasets;

namespace Planing.Validation.Checking;

internal enum FindingKind
{
    Redundancy,
    Lengths,
    Trim,
    Duplicate,
    Impossible,
}

/// <summary>One way in which a row contradicts itself, its table or physics.</summary>
/// <param name="Row">The row, from 1.</param>
/// <param name="Line">Its line in the file.</param>
/// <param name="Kind">Which check failed.</param>
/// <param name="Evidence">The figures that disagree.</param>
/// <param name="Errata">What would settle it: one correction, or the quarantine of the cells in doubt.</param>
internal sealed record Finding(int Row, int Line, FindingKind Kind, string Evidence, IReadOnlyList<Erratum> Errata)
{
    /// <summary>The cell that is singled out, with its likely value.</summary>
    public Erratum? Correction => Errata is [{ IsQuarantine: false } only] ? only : null;
}
