namespace Planing.Models;

/// <summary>Converts between dimensional values, in SI, and the coefficients that theories use.</summary>
public static class Similarity
{
    /// <summary>Standard gravity g, in m/s².</summary>
    public const double Gravity = 9.80665;

    /// <summary>CV = V/√(g·b).</summary>
    public static double SpeedCoefficient(double speed, double beam) => speed / WaveSpeed(beam);

    /// <summary>V = CV·√(g·b).</summary>
    public static double Speed(double speedCoefficient, double beam) => speedCoefficient * WaveSpeed(beam);

    /// <summary>Re = V·l/ν, with l the wetted length and ν the kinematic viscosity.</summary>
    public static double Reynolds(double speed, double length, double viscosity) => speed * length / viscosity;

    /// <summary>The weight ρ·g·b³, over which a force is a load coefficient.</summary>
    internal static double CubeOfWater(double density, double beam) => density * Gravity * (beam * beam * beam);

    private static double WaveSpeed(double beam) => Sqrt(Gravity * beam);
}
