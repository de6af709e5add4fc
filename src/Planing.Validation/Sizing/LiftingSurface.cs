using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using Planing.Models.Theories;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>A planing surface sized by Clement's procedure, which runs Shuford's equations backward. Lengths are in meters.</summary>
public sealed class LiftingSurface
{
    /// <summary>Shuford's lift rises with trim up to here at every aspect ratio, and he tested it up to here.</summary>
    private const double SteepestDegrees = 34;

    /// <summary>Tip chord over root chord: Clement's choice, by analogy with wings.</summary>
    private const double Taper = 0.5;

    private LiftingSurface(Condition condition, Prediction forces, double area, double span)
    {
        (At, Area, Span) = (ScreenedCondition.Of(condition), area, span);
        (Lift, LiftDragRatio, CenterRatio) = (forces.Lift, forces.Lift / forces.Drag!.Value, forces.CenterOfPressure!.Value);
    }

    /// <summary>Its trim, aspect ratio and speed coefficient.</summary>
    public Condition Condition => At.Condition;

    /// <summary>The lift coefficient on wetted area.</summary>
    public double Lift { get; }

    /// <summary>Lift over drag.</summary>
    public double LiftDragRatio { get; }

    /// <summary>The projected wetted area, in m².</summary>
    public double Area { get; }

    /// <summary>The span, or beam.</summary>
    public double Span { get; }

    /// <summary>The mean wetted length.</summary>
    public double MeanLength => Span * Condition.LengthBeam;

    /// <summary>The wetted length at the keel, when the step is cut to Clement's taper ratio of 0.5.</summary>
    public double RootChord => 2 * MeanLength / (1 + Taper);

    /// <summary>The wetted length at the chine, with that step.</summary>
    public double TipChord => Taper * RootChord;

    /// <summary>The center of pressure, ahead of the trailing edge.</summary>
    public double Center => CenterRatio * MeanLength;

    internal double CenterRatio { get; }

    internal ScreenedCondition At { get; }

    /// <summary>The angle between the stagnation line and the keel, seen from above: atan((π/2)·tan τ/tan β).</summary>
    public Angle StagnationAngle =>
        Angle.FromRadians(Math.Atan2(Math.PI / 2 * Math.Tan(Condition.Trim.Radians), Math.Tan(Condition.Section.Deadrise.Radians)));

    /// <summary>The angle between the spray and the keel, seen from above. Beyond 90° the spray goes forward.</summary>
    /// <remarks>Savitsky (1964), equation 6, gives the angle in the plane of the bottom. It is meant for the dead rise of boats.</remarks>
    public Angle SprayAngle
    {
        get
        {
            var (sin, cos) = Math.SinCos(Condition.Trim.Radians);
            var β = Condition.Section.Deadrise.Radians;
            var (sinβ, cosβ, tanβ) = (Math.Sin(β), Math.Cos(β), Math.Tan(β));

            // K is the rise of the water under a wedge. Its fit turns negative at 75° of dead rise.
            var k = Math.Max(0, Math.PI / 2 * (1 - 3 * tanβ * tanβ * cosβ / (1.7 * Math.PI * Math.PI) - tanβ * sinβ * sinβ / (3.3 * Math.PI)));
            var rise = k * sin / cos;

            // tan Φ = (A + k₁)/(1 − A·k₁), as the sum of two angles, so that it holds on a flat plate too.
            var root = Math.Sqrt(sin * sin * sinβ * sinβ * (1 - 2 * k - rise * rise) + rise * rise);
            var φ = Math.Atan2(root, (cos + rise * sin) * sinβ) + Math.Atan2(rise, sinβ);
            return Angle.FromRadians(Math.Atan2(Math.Sin(φ) * cosβ, Math.Cos(φ)));
        }
    }

    /// <summary>Sizes the surface at this lift coefficient or, if it is null, at the best lift-drag ratio.</summary>
    internal static LiftingSurface Size(Duty duty, double aspectRatio, double? lift) =>
        TrySize(duty, aspectRatio, lift)
        ?? throw new InputException(
            $"No trim up to {SteepestDegrees}° gives a lift coefficient of {lift.Digits()} at this aspect ratio and dead rise. "
                + $"Ask for at most {AtTrim(duty, aspectRatio, SteepestDegrees).Lift.Digits(3)}."
        );

    internal static LiftingSurface? TrySize(Duty duty, double aspectRatio, double? lift)
    {
        const double flattest = 1e-6;
        if (lift is not { } wanted)
        {
            // The search steps outside its bounds if the best lies on one of them.
            LiftingSurface Bounded(double trim) => AtTrim(duty, aspectRatio, Math.Clamp(trim, 0.01, SteepestDegrees));

            return Bounded(FindMinimum.OfScalarFunctionConstrained(trim => 1 / Bounded(trim).LiftDragRatio, 0.01, SteepestDegrees, 1e-8));
        }

        return Brent.TryFindRoot(trim => AtTrim(duty, aspectRatio, trim).Lift - wanted, flattest, SteepestDegrees, 1e-11, 200, out var root)
            ? AtTrim(duty, aspectRatio, root)
            : null;
    }

    /// <summary>The same shape at the same trim, sized for another duty.</summary>
    internal LiftingSurface ScaledFor(Duty duty) => AtTrim(duty, Condition.AspectRatio, Condition.Trim.Degrees);

    /// <summary>Drag is Shuford's equation 27 with Schoenherr's friction and the allowance; Clement does not print his own.</summary>
    private static LiftingSurface AtTrim(Duty duty, double aspectRatio, double trimDegrees)
    {
        var shape = new Condition(Angle.FromDegrees(trimDegrees), 1 / aspectRatio, Section.Vee(duty.Deadrise));
        var area = duty.Weight / (Shuford.Evaluate(shape)!.Value.Lift * duty.Density / 2 * duty.Speed * duty.Speed);
        var span = Math.Sqrt(aspectRatio * area);
        var condition = shape with
        {
            SpeedCoefficient = Similarity.SpeedCoefficient(duty.Speed, span),
            SkinFriction = Schoenherr.Friction(Similarity.Reynolds(duty.Speed, span / aspectRatio, duty.Viscosity)) + duty.Allowance,
        };
        return new(condition, Shuford.Evaluate(condition)!.Value, area, span);
    }
}
