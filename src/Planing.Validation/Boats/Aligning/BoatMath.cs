namespace Planing.Validation.Boats;

/// <summary>Small pieces of physics that aligning and the intervals share.</summary>
internal static class BoatMath
{
    /// <summary>Trim in degrees, or resistance in newtons.</summary>
    public static double Value(this BalanceResult balance, Quantity quantity) =>
        quantity == Quantity.Trim ? balance.Trim.Degrees : balance.Resistance;

    /// <summary>The pressure drag W·tan τ, in newtons, if the boat ran at another trim than the theory gives it.</summary>
    public static double PressureDragAt(this BalanceResult theory, double trimDeg, double weight)
    {
        // An inclined thrust carries part of the weight or adds to it, so the load is kept to what the theory's own drag allows.
        var slope = Math.Tan(theory.Trim.Radians);
        var load = Math.Min(Math.Max(weight, theory.Drag.Pressure / slope), (theory.Resistance - theory.Drag.Air) / slope);
        return load * Math.Tan(double.DegreesToRadians(trimDeg));
    }

    /// <summary>The same boat at another size, and with the same CΔ in water of another density.</summary>
    public static Boat ScaledTo(this Boat boat, double beam, double density)
    {
        var scale = beam / boat.Beam;
        var weight = boat.Weight * (density / boat.Density) * (scale * scale * scale);
        return new(weight, beam, boat.Section, scale * boat.Lcg, scale * boat.Vcg)
        {
            Length = scale * boat.Length,
            TowHeight = scale * boat.TowHeight,
            ThrustAngle = boat.ThrustAngle,
            HorizontalThrust = boat.HorizontalThrust,
            ForcesThroughCenter = boat.ForcesThroughCenter,
            Density = density,
            Viscosity = boat.Viscosity,
            Allowance = boat.Allowance,
            Spray = boat.Spray,
            Windage = scale * scale * boat.Windage,
            AirDragCoefficient = boat.AirDragCoefficient,
            Tabs = boat.Tabs is { } tabs ? new(scale * tabs.Chord, Math.Min(beam, scale * tabs.Span), tabs.Angle) : null,
        };
    }
}
