namespace Planing.Validation;

/// <summary>The units in which text and plots give dimensional results. Properties are always in SI.</summary>
public enum UnitSystem
{
    /// <summary>Meters and newtons.</summary>
    Si,

    /// <summary>Feet and pounds.</summary>
    Imperial,
}
