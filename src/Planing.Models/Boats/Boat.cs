using System.Runtime.CompilerServices;

namespace Planing.Models;

/// <summary>A prismatic hull that is free to trim and rise, with its load, its thrust line and its water. All in SI.</summary>
/// <remarks>An impossible value throws <see cref="ArgumentOutOfRangeException"/>.</remarks>
public readonly record struct Boat
{
    // Sea water at 15 °C, by the ITTC's tables of 2011.
    private const double SeaDensity = 1026.0;
    private const double SeaViscosity = 1.189e-6;

    /// <summary>A boat in sea water at 15 °C, driven along its keel through its center of gravity.</summary>
    public Boat(double weight, double beam, Section section, double lcg, double vcg) =>
        (Weight, Beam, Section, Lcg, Vcg) = (weight, beam, section, lcg, vcg);

    /// <summary>Weight W &gt; 0, in newtons.</summary>
    public double Weight { get; init => field = Positive(value); }

    /// <summary>Beam b &gt; 0 between the chines, in meters.</summary>
    public double Beam { get; init => field = Positive(value); }

    /// <summary>The shape of the bottom. Its plan form is rectangular.</summary>
    public Section Section
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            Require(value.Planform == Planform.Rectangular, "A boat's bottom has a constant beam: its plan form is rectangular.");
            field = value;
        }
    }

    /// <summary>Center of gravity ahead of the transom, along the keel, in meters: above 0 and below <see cref="Length"/>.</summary>
    public double Lcg
    {
        get;
        init
        {
            Require(Length is null || value < Length, "The center of gravity lies aft of the bow.");
            field = Positive(value);
        }
    }

    /// <summary>Center of gravity above the keel, ≥ 0, in meters.</summary>
    public double Vcg { get; init => field = NotNegative(value); }

    /// <summary>Hull length in meters, if known. It serves only to tell when the bow is wet.</summary>
    public double? Length
    {
        get;
        init
        {
            Require(value is null || (value > Lcg && value < double.PositiveInfinity), "The hull must be longer than the distance to its center of gravity.");
            field = value;
        }
    }

    /// <summary>Height h of the thrust line above the center of gravity, normal to the keel, in meters. Negative below it; 0 by default.</summary>
    public double TowHeight
    {
        get;
        init
        {
            Require(double.IsFinite(value), "The height of the thrust line is finite.");
            field = value;
        }
    }

    /// <summary>Angle ε of the thrust line to the keel, bow up, within ±45°; 0° by default.</summary>
    public Angle ThrustAngle
    {
        get;
        init
        {
            Require(Abs(value.Degrees) <= 45, "The thrust line lies within 45° of the keel.");
            field = value;
        }
    }

    /// <summary>Whether the thrust is horizontal at any trim, as in most tanks. It overrides <see cref="ThrustAngle"/>.</summary>
    public bool HorizontalThrust { get; init; }

    /// <summary>Whether friction and thrust act through the center of gravity: for a test whose vcg or tow point is not known.</summary>
    public bool ForcesThroughCenter { get; init; }

    /// <summary>Density ρ &gt; 0 of the water, in kg/m³; 1026 by default.</summary>
    public double Density { get; init => field = Positive(value); } = SeaDensity;

    /// <summary>Kinematic viscosity ν &gt; 0 of the water, in m²/s; 1.189e-6 by default.</summary>
    public double Viscosity { get; init => field = Positive(value); } = SeaViscosity;

    /// <summary>Roughness allowance ΔCf ≥ 0. It is 0 for a tank model; the default, 0.0004, is that of Savitsky's examples.</summary>
    public double Allowance { get; init => field = NotNegative(value); } = 0.0004;

    /// <summary>Whether the friction of the whisker spray is added.</summary>
    public bool Spray { get; init; }

    /// <summary>The frontal area ≥ 0 that meets still air, in m². By default it is 0, and there is no air drag.</summary>
    public double Windage { get; init => field = NotNegative(value); }

    /// <summary>The drag coefficient &gt; 0 on that area; 0.7 by default.</summary>
    public double AirDragCoefficient { get; init => field = Positive(value); } = 0.7;

    /// <summary>Trim tabs, which together are no wider than the beam; none by default.</summary>
    public TrimTabs? Tabs
    {
        get;
        init
        {
            Require(value is null || (value.Value.Span > 0 && value.Value.Span <= Beam), "The tabs have a span, and it is at most the beam.");
            field = value;
        }
    }

    internal static double Positive(double value, [CallerMemberName] string name = "") =>
        value > 0 && double.IsFinite(value) ? value : throw new ArgumentOutOfRangeException(name, $"{name} is positive and finite.");

    private static double NotNegative(double value, [CallerMemberName] string name = "") =>
        value >= 0 && double.IsFinite(value) ? value : throw new ArgumentOutOfRangeException(name, $"{name} is finite, and not negative.");

    private static void Require(bool holds, string rule, [CallerMemberName] string name = "")
    {
        if (!holds)
        {
            throw new ArgumentOutOfRangeException(name, rule);
        }
    }
}
