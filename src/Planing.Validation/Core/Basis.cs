namespace Planing.Validation;

/// <summary>Whether a model's constants were fitted to the rows that it is scored on.</summary>
public enum Basis
{
    /// <summary>Its constants came from none of the rows.</summary>
    Independent,

    /// <summary>Its constants came from some of the rows, so the score flatters it.</summary>
    InSample,

    /// <summary>It was fitted to some of the rows, and each was predicted by a fit without its whole series.</summary>
    HeldOut,
}
