namespace Planing.Validation;

/// <summary>Reads a number with its unit, such as "40kn" or "4 in", and gives it in SI.</summary>
/// <remarks>Each method throws an <see cref="InputException"/> that lists the units it takes, and calls the value by the name given.</remarks>
public static class Si
{
    private const string Unnamed = "The value";

    /// <summary>In meters.</summary>
    public static double Length(string text, string name = Unnamed) => Units.Parse(text, Dimension.Length, name);

    /// <summary>In m/s.</summary>
    public static double Speed(string text, string name = Unnamed) => Units.Parse(text, Dimension.Speed, name);

    /// <summary>In newtons. A mass is taken as its weight.</summary>
    public static double Force(string text, string name = Unnamed) => Units.Parse(text, Dimension.Force, name);

    /// <summary>In m².</summary>
    public static double Area(string text, string name = Unnamed) => Units.Parse(text, Dimension.Area, name);

    /// <summary>In watts. An hp is 550 ft·lb/s, and a PS the metric one.</summary>
    public static double Power(string text, string name = Unnamed) => Units.Parse(text, Dimension.Power, name);

    /// <summary>In kg/m³.</summary>
    public static double Density(string text, string name = Unnamed) => Units.Parse(text, Dimension.Density, name);

    /// <summary>A kinematic viscosity, in m²/s.</summary>
    public static double Viscosity(string text, string name = Unnamed) => Units.Parse(text, Dimension.Viscosity, name);

    /// <summary>An angle, in degrees unless it is marked rad.</summary>
    public static Angle Angle(string text, string name = Unnamed) => Models.Angle.FromDegrees(Units.Parse(text, Dimension.Angle, name));

    /// <summary>A number without a unit, with a decimal point or comma.</summary>
    public static double Number(string text, string name = Unnamed) => Units.Parse(text, Dimension.None, name);
}
