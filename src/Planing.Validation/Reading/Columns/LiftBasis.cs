namespace Planing.Validation;

/// <summary>What a bare CL or CD in a file is divided by.</summary>
public enum LiftBasis
{
    /// <summary>Projected wetted area.</summary>
    Area,

    /// <summary>Beam squared.</summary>
    Beam,
}
