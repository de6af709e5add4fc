using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Checks values against the limits in <see cref="Variables"/>.</summary>
internal static class Physics
{
    /// <summary>What the variable must be, if this value is not.</summary>
    public static string? Broken(Variable variable, double value) => variable.Info().Possible.BrokenBy(value);

    /// <summary>What the center of gravity must be, if it is not. Both are in beams, and the hull's length may be NaN.</summary>
    public static string? BrokenLcg(double lcg, double loa) => loa > 0 && lcg >= loa ? "on the hull, aft of the bow" : Broken(Variable.Lcg, lcg);

    /// <summary>The usual values for water, if this density or viscosity in SI is far from them. <see cref="Broken"/> checks the sign.</summary>
    public static string? UnlikeFluid(Variable variable, double value, Flow flow)
    {
        if (variable.Info().Fluid is not { } fluid)
        {
            return null;
        }

        var limits = flow == Flow.Airfoil ? fluid.AnyFluid : fluid.Water;
        return value > 0 && !limits.Contains(value) ? $"water has about {fluid.Usual}" : null;
    }

    /// <summary>Why a value in SI is impossible, or implausible for the fluid; null if it is acceptable.</summary>
    public static string? Objection(Variable variable, double value, Flow flow = Flow.Planing) =>
        Broken(variable, value) is { } rule ? $"it must be {rule}" : UnlikeFluid(variable, value, flow);

    /// <summary>Bottom pressure cannot exceed stagnation pressure plus the hydrostatic head at the trailing edge.</summary>
    public static double GreatestLift(double lengthBeam, double cv) => 1 + double.MaxNumber(0, 2 * lengthBeam / Math.Pow(cv, 2));

    public static double GreatestLift(RowValues row) => GreatestLift(row[Variable.Length], row[Variable.Cv]);

    public static double Require(Variable variable, double value, string name) =>
        Broken(variable, value) is { } rule ? throw new InputException($"{name} cannot be {value.Digits(7)}: it must be {rule}.") : value;

    /// <summary>For a condition that a caller has built.</summary>
    public static void Require(Condition condition)
    {
        var fault = condition switch
        {
            { Section: null } => "it has no trim, length or section. Make it with its constructor",
            { Flow: Flow.Planing, SpeedCoefficient: not > 0 } => "it needs a speed, which is never assumed. Set its SpeedCoefficient above zero",
            { Section.Crossflow: not (null or > 0) } => "its Crossflow must be above zero",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InputException($"The condition cannot be used: {fault}.");
        }
    }
}
