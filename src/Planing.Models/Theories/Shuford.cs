using System.Runtime.CompilerServices;

namespace Planing.Models.Theories;

/// <summary>Lifting-line lift plus crossflow drag, less leading-edge suction.</summary>
internal sealed class Shuford : IModel
{
    public ModelInfo Info { get; } =
        new("shuford", "Shuford's pure-planing theory")
        {
            Source = $"{Sources.Shuford}, equations 20 and 24 to 27",
            Equation = """
                CL = L + X
                L = (π/2)·A·τ/(1 + A)·cos²τ·(1 − sin β)
                X = C·sin²τ·cos³τ·cos β, with C = 4/3 for sharp chines
                lcp/lm = (⅞·L + ½·X)/CL; on a triangular plate (L + ⅔·X)/CL
                CD = Cf + CL·tan τ
                """,
            Sections = "any with a known C; flat triangular plates",
            Range = "pure planing, chines wet, τ ≤ 30° (16° on a triangle), β ≤ 50°, and λ ≥ 3 above β 40°",
            Provenance = Provenance.AsPrinted,
            Note =
                "The denominators of equations 25 and 26 are misprinted in our copy of the report, but its text shows that both are the "
                + "total lift. At 50° of dead rise Shuford finds the theory poor for lengths under 3 beams, and he tested no section "
                + "between 40° and 50°. If no speed is given, pure planing is assumed.",
            FittedTo = Sources.ShufordsData,
            Constants = 2,
        };

    public Prediction? Predict(in Condition condition) => Evaluate(condition);

    // This is inlined because a call would cost as much as the formula.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Prediction? Evaluate(in Condition condition)
    {
        if (!Covers(condition) || condition.Section.KnownCrossflow is not { } c)
        {
            return null;
        }

        var terms = new ShufordTerms(condition);
        var (linear, crossflow) = (terms.Linear, c * terms.Crossflow);
        var lift = linear + crossflow;
        var moment = condition.Section.Planform == Planform.Triangular ? linear + 2.0 / 3 * crossflow : 7.0 / 8 * linear + crossflow / 2;
        var inRange = WasTested(condition, terms.TanTrim) && PurePlaning.IsPure(condition, terms.TanTrim);
        return new(lift, inRange, moment / lift, condition.SkinFriction + lift * terms.TanTrim);
    }

    /// <summary>The stated range, leaving speed aside. It is where Shuford finds good agreement with experiment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool WasTested(in Condition condition, double tanTrim)
    {
        var β = condition.Section.Deadrise.Degrees;
        return condition.Trim.Degrees <= (condition.Section.Planform == Planform.Triangular ? 16 : 30)
            && (β <= 40 || (β <= 50 && condition.LengthBeam >= 3))
            && PurePlaning.WettedLengths(condition, tanTrim).Chine > 0;
    }

    /// <summary>Whether equation 20 applies, given a crossflow coefficient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Covers(in Condition condition) =>
        condition is { Flow: Flow.Planing, Section.IsCambered: false }
        && (condition.Section.Planform == Planform.Rectangular || condition.Section.Deadrise.Degrees == 0);

    /// <summary>The lift coefficient at the instant of chine immersion, which Shuford takes for all shorter lengths.</summary>
    public static double? LiftAtChineImmersion(in Condition condition)
    {
        var length = PurePlaning.ImmersionLength(condition.Trim, condition.Section.Deadrise);
        return length > 0 ? Evaluate(condition with { LengthBeam = length })?.Lift : null;
    }
}
