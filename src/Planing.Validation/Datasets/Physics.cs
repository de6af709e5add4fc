using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>The values that a variable can take at all.</summary>
internal static class Physics
{
    /// <summary>What the variable must be, if this value is not.</summary>
    public static string? Broken(Variable variable, double value) =>
        variable switch
        {
            _ when double.IsNaN(value) => null,
            Variable.Trim => value is > 0 and < 90 ? null : "above 0° and below 90°",
            Variable.Deadrise or Variable.Dihedral => value is >= 0 and < 90 ? null : "from 0° to below 90°",
            Variable.Thrust => value is >= -45 and <= 45 ? null : "from −45° to 45°",
            Variable.Lcg => value is > 0 and < double.PositiveInfinity ? null : "on the hull, ahead of the transom",
            Variable.Chine or Variable.Tow or Variable.Rise => double.IsFinite(value) ? null : "finite",
            Variable.Depth or Variable.Vcg => value is >= 0 and < double.PositiveInfinity ? null : "zero or more",
            _ => value is > 0 and < double.PositiveInfinity ? null : "above zero",
        };

    /// <summary>What the center of gravity must be, if it is not. Both are in beams, and the hull's length may be NaN.</summary>
    public static string? BrokenLcg(double lcg, double loa) => loa > 0 && lcg >= loa ? "on the hull, aft of the bow" : Broken(Variable.Lcg, lcg);

    /// <summary>Bottom pressure cannot exceed stagnation pressure plus the hydrostatic head at the trailing edge.</summary>
    public static double GreatestLift(RowValues row) => 1 + double.MaxNumber(0, 2 * row[Variable.Length] / Math.Pow(row[Variable.Cv], 2));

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
