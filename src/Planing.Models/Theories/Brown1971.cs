namespace Planing.Models.Theories;

/// <summary>Shuford's two terms, with a static one for the speeds at which boats run.</summary>
internal sealed class Brown1971 : IModel
{
    public ModelInfo Info { get; } =
        new("brown-1971", "Brown's theory with a static term")
        {
            Source = "Brown, Davidson Laboratory (1971), at second hand",
            Equation = """
                CL·λ = (π/4)·sin 2τ·cos τ·(L + X + S)
                L = (1 − sin β)·λ/(1 + λ); X = (1.33/π)·λ·sin 2τ·cos β; S = 0.4·(λ/CV)²/cos τ
                lcp/lm = (⅞·L + ½·X + ⅓·S)/(L + X + S)
                """,
            Sections = "flat, V",
            Provenance = Provenance.Reconstructed,
            Note =
                "The only copy of the equation that we found is faulty, and its constant 0.4 could not be checked. We did not find "
                + "Brown's center of pressure, so the first two terms are taken to act where Shuford's do, and the static term at the "
                + "centroid of a wedge. The model named brown comes from a different paper.",
            FittedTo = [.. Sources.ShufordsData, "brown-1971-10"],
            Constants = 5,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsPlainPlaning || condition.SpeedCoefficient is not { } cv)
        {
            return null;
        }

        var (sin, cos) = SinCos(condition.Trim.Radians);
        var (λ, sin2τ) = (condition.LengthBeam, 2 * sin * cos);

        // Each term is divided by λ, for a coefficient on area.
        var linear = (1 - condition.Section.SinDeadrise) / (1 + λ);
        var crossflow = 1.33 / PI * sin2τ * condition.Section.CosDeadrise;
        var buoyant = 0.4 * λ / (cv * cv * cos);
        var sum = linear + crossflow + buoyant;
        return new(PI / 4 * sin2τ * cos * sum, CenterOfPressure: (7.0 / 8 * linear + crossflow / 2 + buoyant / 3) / sum);
    }
}
