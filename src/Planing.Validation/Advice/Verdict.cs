namespace Planing.Validation;

/// <summary>Whether the measurements single out a theory.</summary>
public enum Verdict
{
    /// <summary>One theory is clearly best.</summary>
    Recommended,

    /// <summary>The measurements cannot tell the first theory from another.</summary>
    Tie,

    /// <summary>Too few measured rows lie nearby, so there is no interval.</summary>
    NoEvidence,
}
