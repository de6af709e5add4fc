namespace Planing.Validation;

/// <summary>What a planing surface must carry.</summary>
/// <param name="Weight">In newtons.</param>
/// <param name="Speed">In m/s.</param>
/// <param name="Deadrise">The dead rise of the surface.</param>
public sealed record Duty(double Weight, double Speed, Angle Deadrise)
{
    /// <summary>The density of the water, in kg/m³; by default Clement's 2 slug/ft³.</summary>
    public double Density { get; init; } = 2 * Units.SlugPerCubicFoot;

    /// <summary>The kinematic viscosity, in m²/s; by default that of sea water at 15 °C.</summary>
    public double Viscosity { get; init; } = 1.19e-6;

    /// <summary>What is added to the friction coefficient for roughness, from 0 (the default) to 0.01. 0.0004 is usual for a boat.</summary>
    public double Allowance { get; init; }

    internal static Duty Clements { get; } = new(50_000 * Units.Pound, 50 * 1852.0 / 3600, Angle.FromDegrees(12.5));
}
