using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using Planing.Models.Theories;

namespace Planing.Validation.Sizing;

/// <summary>What a surface must carry, in SI.</summary>
internal sealed record Duty(double Weight, double Speed, Angle Deadrise, double Density, double Viscosity)
{
    /// <summary>Salt water: Clement's 2 slug/ft³, and its viscosity at 15 °C.</summary>
    public const double SaltDensity = 2 * Units.SlugPerCubicFoot,
        SaltViscosity = 1.19e-6;

    public static Duty Clements { get; } =
        new(50_000 * Units.Pound, 50 * 1852.0 / 3600, Angle.FromDegrees(12.5), SaltDensity, SaltViscosity);
}

/// <summary>A planing surface sized by Clement's procedure, which runs Shuford's equations backward. Lengths are in meters.</summary>
internal sealed record LiftingSurface(Condition Condition, double Lift, double LiftDragRatio, double Area, double Span, double CenterRatio)
{
    /// <summary>Shuford's lift rises with trim up to here at every aspect ratio, and he tested it up to here.</summary>
    private const double SteepestDegrees = 34;

    public double MeanLength => Span * Condition.LengthBeam;

    public double Center => CenterRatio * MeanLength;

    /// <summary>Between the stagnation line and the keel, in plan: atan((π/2)·tan τ/tan β).</summary>
    public Angle StagnationAngle =>
        Angle.FromRadians(Math.Atan2(Math.PI / 2 * Math.Tan(Condition.Trim.Radians), Math.Tan(Condition.Section.Deadrise.Radians)));

    /// <summary>At this lift coefficient, or without one at the best lift-drag ratio.</summary>
    public static LiftingSurface Size(Duty duty, double aspectRatio, double? lift) =>
        TrySize(duty, aspectRatio, lift)
        ?? throw new InputException(
            $"No trim up to {SteepestDegrees}° gives a lift coefficient of {lift.Digits()} here: the most is {At(duty, aspectRatio, SteepestDegrees).Lift.Digits(3)}. Ask for less."
        );

    public static LiftingSurface? TrySize(Duty duty, double aspectRatio, double? lift)
    {
        const double flattest = 1e-6;
        if (lift is not { } wanted)
        {
            // The search steps outside its bounds if the best lies on one of them.
            LiftingSurface Bounded(double trim) => At(duty, aspectRatio, Math.Clamp(trim, 0.01, SteepestDegrees));

            return Bounded(FindMinimum.OfScalarFunctionConstrained(trim => 1 / Bounded(trim).LiftDragRatio, 0.01, SteepestDegrees, 1e-8));
        }

        return Brent.TryFindRoot(trim => At(duty, aspectRatio, trim).Lift - wanted, flattest, SteepestDegrees, 1e-11, 200, out var root)
            ? At(duty, aspectRatio, root)
            : null;
    }

    /// <summary>Drag is Shuford's equation 27 with Schoenherr's friction; Clement does not print his own.</summary>
    private static LiftingSurface At(Duty duty, double aspectRatio, double trimDegrees)
    {
        var shape = new Condition(Angle.FromDegrees(trimDegrees), 1 / aspectRatio, Section.Vee(duty.Deadrise));
        var area = duty.Weight / (Shuford.Evaluate(shape)!.Value.Lift * duty.Density / 2 * duty.Speed * duty.Speed);
        var span = Math.Sqrt(aspectRatio * area);
        var condition = shape with
        {
            SpeedCoefficient = Similarity.SpeedCoefficient(duty.Speed, span),
            SkinFriction = Schoenherr.Friction(Similarity.Reynolds(duty.Speed, span / aspectRatio, duty.Viscosity)),
        };
        var forces = Shuford.Evaluate(condition)!.Value;
        return new(condition, forces.Lift, forces.Lift / forces.Drag!.Value, area, span, forces.CenterOfPressure!.Value);
    }
}
