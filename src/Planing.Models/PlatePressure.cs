using MathNet.Numerics.RootFinding;

namespace Planing.Models;

/// <summary>The pressure under a flat plate of infinite span that planes without gravity, and under the same plate as an airfoil.</summary>
/// <remarks>Perry (1952), equations 22 to 25 and 30. Places are ahead of the trailing edge, and lengths are over the wetted length.</remarks>
public sealed class PlatePressure
{
    private readonly double _sin,
        _cos,
        _versine;

    /// <summary>The plate at this trim.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The trim is not above 0° and below 90°.</exception>
    public PlatePressure(Angle trim)
    {
        if (trim.Degrees is not (> 0 and < 90))
        {
            throw new ArgumentOutOfRangeException(nameof(trim), "Trim lies above 0° and below 90°.");
        }

        (_sin, _cos) = SinCos(trim.Radians);
        _versine = _sin * _sin / (1 + _cos); // 1 − cos τ, without cancellation at small trim
        SprayThickness = PI / ((1 + _cos + PI * _sin) / _versine - Log(_versine / (2 * _cos)));
        StagnationPoint = Place(-Log(_versine / 2));
    }

    /// <summary>δ/l, the thickness of the sheet that is thrown forward.</summary>
    public double SprayThickness { get; }

    /// <summary>Where the pressure on the planing plate is greatest.</summary>
    public double StagnationPoint { get; }

    /// <summary>The same on the airfoil, in chords.</summary>
    public double AirfoilStagnationPoint => _cos * _cos;

    /// <summary>The pressure on the planing plate, over ½ρV².</summary>
    /// <param name="place">From 0 at the trailing edge. Beyond 1 lies the spray, under which the pressure dies away.</param>
    /// <exception cref="ArgumentOutOfRangeException">The place is negative or not finite.</exception>
    public double Planing(double place)
    {
        if (place is not (>= 0 and < double.PositiveInfinity))
        {
            throw new ArgumentOutOfRangeException(nameof(place), "The place lies at or ahead of the trailing edge.");
        }

        // Equation 23 is u plus terms that are not negative, which bounds u.
        var u = Brent.FindRoot(u => Place(u) - place, 0, 1 + place * PI / SprayThickness, 1e-13, 500);
        var (sinθ, cosθ) = SinCos(Parameter(u));
        var speed = (cosθ - _cos) / (1 - cosθ * _cos + _sin * sinθ);
        return 1 - speed * speed;
    }

    /// <summary>The pressure under the airfoil, over ½ρV². It falls without bound at the leading edge.</summary>
    /// <param name="place">From 0 at the trailing edge to 1 at the leading edge.</param>
    /// <exception cref="ArgumentOutOfRangeException">The place is not on the chord.</exception>
    public double Airfoil(double place)
    {
        if (place is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(place), "The place lies from 0 to 1.");
        }

        var speed = _cos - _sin * Sqrt(place / (1 - place));
        return 1 - speed * speed;
    }

    /// <summary>Perry's angle θ, from u = −ln((1 − cos θ)/2). Under the spray θ is too small to search for, and u is not.</summary>
    private static double Parameter(double u) => 2 * Asin(Exp(-u / 2));

    /// <summary>Equation 23.</summary>
    private double Place(double u)
    {
        var θ = Parameter(u);
        return SprayThickness / PI * (u + ((1 + Cos(θ)) * _cos + (PI - θ - Sin(θ)) * _sin) / _versine);
    }
}
