namespace Planing.Validation;

/// <summary>What screening made of a row. Rows of different status are never scored together.</summary>
public enum Status
{
    /// <summary>Pure planing by Shuford's criterion, with wet chines.</summary>
    Pure,

    /// <summary>Buoyancy passes Shuford's limit.</summary>
    Buoyant,

    /// <summary>The wetted chine length is zero or less.</summary>
    ChinesDry,

    /// <summary>Its condition, or all that was measured, is missing, impossible or withheld, or it is a copy of a run in another dataset. It is not scored.</summary>
    Quarantined,

    /// <summary>From a wind tunnel.</summary>
    Airfoil,

    /// <summary>Fully wetted under a free surface.</summary>
    Submerged,

    /// <summary>Free-running, from CV 2.</summary>
    Planing,

    /// <summary>Free-running, from CV 1 to below 2.</summary>
    Hump,

    /// <summary>Free-running, below CV 1. It is kept, but not scored.</summary>
    Displacement,
}
