namespace Planing.Validation;

/// <summary>The rule that a row breaks.</summary>
public enum FindingKind
{
    /// <summary>Two forms of one quantity disagree by more than their rounding.</summary>
    Redundancy,

    /// <summary>The mean wetted length does not lie midway between the chine and keel lengths.</summary>
    Lengths,

    /// <summary>Drag over lift gives another trim.</summary>
    Trim,

    /// <summary>It repeats another row's forces.</summary>
    Duplicate,

    /// <summary>A value has a sign or size that no flow can give.</summary>
    Impossible,
}

/// <summary>One way in which a row contradicts itself, its table or physics.</summary>
public sealed class Finding
{
    internal Finding(int row, int line, FindingKind kind, string evidence, IReadOnlyList<Erratum> errata) =>
        (Row, Line, Kind, Evidence, Errata) = (row, line, kind, evidence, [.. errata]);

    /// <summary>The row, from 1.</summary>
    public int Row { get; }

    /// <summary>Its line in the file.</summary>
    public int Line { get; }

    /// <summary>Which check failed.</summary>
    public FindingKind Kind { get; }

    /// <summary>The figures that disagree.</summary>
    public string Evidence { get; }

    /// <summary>What would settle it: one correction, or the quarantine of the suspect cells.</summary>
    public IReadOnlyList<Erratum> Errata { get; }

    /// <summary>The cell that is singled out, with its likely value.</summary>
    internal Erratum? Correction => Errata is [{ IsQuarantine: false } only] ? only : null;
}
