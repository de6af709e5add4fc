namespace Planing.Validation.Predicting;

/// <summary>A planing condition in which the load is known and the wetted length is not.</summary>
/// <param name="Trim">Bow up.</param>
/// <param name="Section">The shape of the bottom.</param>
/// <param name="SpeedCoefficient">CV = V/√(gb).</param>
/// <param name="Load">CΔ = W/(ρgb³), which is zero at lift-off.</param>
/// <param name="Scale">The beam and the water.</param>
internal sealed record LoadCondition(Angle Trim, Section Section, double SpeedCoefficient, double Load, Scale Scale)
{
    /// <summary>In m²/s: that of sea water at 15 °C. It is taken when none is given, as it is for a boat.</summary>
    public const double UsualViscosity = 1.19e-6;

    /// <summary>The lift coefficient on beam squared that carries the load.</summary>
    public double LiftOnBeam => 2 * Load / (SpeedCoefficient * SpeedCoefficient);

    /// <summary>In newtons.</summary>
    public double? Weight => Scale is { Beam: { } beam, Density: { } density } ? Load * Similarity.CubeOfWater(density, beam) : null;

    /// <summary>In m/s.</summary>
    public double? Speed => Scale.Beam is { } beam ? Similarity.Speed(SpeedCoefficient, beam) : null;

    public Condition At(double lengthBeam) => new(Trim, lengthBeam, Section) { SpeedCoefficient = SpeedCoefficient };
}
