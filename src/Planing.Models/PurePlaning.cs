using System.Runtime.CompilerServices;

namespace Planing.Models;

/// <summary>Shuford's (1958) tests of whether a condition is pure planing with wet chines.</summary>
public static class PurePlaning
{
    /// <summary>CLvol, the buoyancy of the displaced wedge as a lift coefficient; null without a speed.</summary>
    /// <remarks>Equations 28 (flat), 29 (V) and 30 (triangular).</remarks>
    public static double? Buoyancy(in Condition condition) =>
        condition.SpeedCoefficient is { } cv ? Buoyancy(condition, Tan(condition.Trim.Radians), cv) : null;

    /// <summary>The largest CLvol that still counts as pure planing: 0.01 at 16°, in proportion to trim.</summary>
    public static double AllowedBuoyancy(Angle trim) => 0.01 * trim.Degrees / 16;

    /// <summary>Whether the wetted chine length is zero or less.</summary>
    public static bool ChinesAreDry(in Condition condition) => WettedLengths(condition).Chine <= 0;

    // The members below take tan τ from their caller: it would cost as much as the rest of Shuford's model.

    /// <summary>Whether buoyancy is within Shuford's limit. Without a speed it is taken to be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool IsPure(in Condition condition, double tanTrim) =>
        condition.SpeedCoefficient is not { } cv || Buoyancy(condition, tanTrim, cv) <= AllowedBuoyancy(condition.Trim);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double Buoyancy(in Condition condition, double tanTrim, double cv)
    {
        var (section, sin2τ) = (condition.Section, SinOfTwice(tanTrim));
        if (section.Planform == Planform.Triangular)
        {
            return condition.LengthBeam * sin2τ / (3 * cv * cv);
        }

        if (section.Deadrise.Degrees == 0)
        {
            return condition.LengthBeam * sin2τ / (2 * cv * cv);
        }

        // Equation 29 is for wet chines. Dry ones are taken at immersion, as Shuford does for lift.
        var (chine, lk) = WettedLengths(condition, tanTrim);
        var lc = Max(chine, 0);
        return (3 * lc * lc * sin2τ + (2 * lc + lk) * section.TanDeadrise) / (3 * (lk + lc) * cv * cv);
    }

    /// <summary>The centroid of the displaced volume, forward of the trailing edge, over mean wetted length.</summary>
    internal static double CenterOfBuoyancy(in Condition condition, double tanTrim)
    {
        // Under a triangle the width grows as the depth falls.
        if (condition.Section.Planform == Planform.Triangular)
        {
            return 0.5;
        }

        if (condition.Section.Deadrise.Degrees == 0)
        {
            return 1.0 / 3;
        }

        // Dry chines are taken at immersion, where only the pyramid is left, and its keel is twice the mean length.
        var (lc, lk) = WettedLengths(condition, tanTrim);
        if (lc <= 0)
        {
            return 0.5;
        }

        // The parts of equation 29: the wedge above the chines, the V beneath them, and the pyramid ahead.
        var tanβ = condition.Section.TanDeadrise;
        var (wedge, vee, pyramid) = (lc * lc * SinOfTwice(tanTrim), lc * tanβ, (lk - lc) * tanβ / 3);
        var moment = wedge * lc / 3 + vee * lc / 2 + pyramid * (lc + (lk - lc) / 4);
        return moment / (wedge + vee + pyramid) / condition.LengthBeam;
    }

    /// <summary>Chine and keel lengths in beams: as measured, or else tan β/(π·tan τ) apart and centered on the mean.</summary>
    internal static (double Chine, double Keel) WettedLengths(in Condition condition) =>
        WettedLengths(condition, Tan(condition.Trim.Radians));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static (double Chine, double Keel) WettedLengths(in Condition condition, double tanTrim)
    {
        if (condition is { ChineLength: { } lc, KeelLength: { } lk })
        {
            return (lc, lk);
        }

        var half = KeelLessChine(tanTrim, condition.Section.TanDeadrise) / 2;
        return (condition.LengthBeam - half, condition.LengthBeam + half);
    }

    /// <summary>The mean wetted length, in beams, at which the chines first touch the water.</summary>
    internal static double ImmersionLength(Angle trim, Angle deadrise) => KeelLessChine(Tan(trim.Radians), Tan(deadrise.Radians)) / 2;

    /// <summary>(lk − lc)/b, from Wagner's rise of the water under a wedge. It is longer than Shuford measured, from 12° of trim up.</summary>
    internal static double KeelLessChine(double tanTrim, double tanDeadrise) => tanDeadrise / (PI * tanTrim);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SinOfTwice(double tan) => 2 * tan / (1 + tan * tan);
}
