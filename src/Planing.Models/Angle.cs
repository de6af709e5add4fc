namespace Planing.Models;

/// <summary>A plane angle. It is made through a factory that names the unit, so degrees cannot pass for radians.</summary>
public readonly record struct Angle
{
    private const double RadiansPerDegree = PI / 180;

    // Degrees are stored because ranges are stated in them: 30° must compare equal to 30.
    private Angle(double degrees) => Degrees = degrees;

    /// <summary>The angle in degrees.</summary>
    public double Degrees { get; }

    /// <summary>The angle in radians.</summary>
    public double Radians => Degrees * RadiansPerDegree;

    /// <summary>An angle of so many degrees.</summary>
    public static Angle FromDegrees(double degrees) => new(degrees);

    /// <summary>An angle of so many radians.</summary>
    public static Angle FromRadians(double radians) => new(radians / RadiansPerDegree);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Degrees:0.###}°");
}
