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
            Range = "β ≤ 50°, chines wet",
            Provenance = Provenance.AsPrinted,
            Note =
                "The denominators of equations 25 and 26 are misprinted in the copy at hand; the report's text shows that both are the total lift.",
            FittedTo = Sources.ShufordsData,
        };

    public Prediction? Predict(in Condition condition) => Evaluate(condition);

    // Calls would otherwise cost as much as the formula.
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

        // The test of PurePlaning.ChinesAreDry, without its tangents.
        var wet = condition is { ChineLength: { } lc, KeelLength: not null }
            ? lc > 0
            : 2 * PI * condition.LengthBeam * terms.TanTrim * condition.Section.CosDeadrise > condition.Section.SinDeadrise;
        return new(lift, wet && condition.Section.Deadrise.Degrees <= 50, moment / lift, condition.SkinFriction + lift * terms.TanTrim);
    }

    /// <summary>Whether equation 20 applies, given a crossflow coefficient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Covers(in Condition condition) =>
        condition.Flow == Flow.Planing && (condition.Section.Planform == Planform.Rectangular || condition.Section.Deadrise.Degrees == 0);

    /// <summary>The lift coefficient at the instant of chine immersion, which Shuford takes for all shorter lengths.</summary>
    public static double? LiftAtChineImmersion(in Condition condition) =>
        PurePlaning.ImmersionLength(condition.Trim, condition.Section.Deadrise) is > 0 and var length
            ? Evaluate(condition with { LengthBeam = length })?.Lift
            : null;
}
