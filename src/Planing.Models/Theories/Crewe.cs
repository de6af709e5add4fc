namespace Planing.Models.Theories;

internal sealed class Crewe : IModel
{
    public ModelInfo Info { get; } =
        new("crewe", "Crewe's equation")
        {
            Source = $"Crewe, in {Sources.Shuford}, equation 5",
            Equation = """
                CL = sin τ·cos τ·((8/π)·(1 − βbasic/π)/(1 + √(1 + (2/A)²)) + 2·sin τ − B·sin²τ)
                B = 2.67 for A < 2, else 3.0
                """,
            Sections = "flat; 20° with chine flare",
            Provenance = Provenance.AsPrinted,
            Note =
                "The report does not say which B applies at exactly A = 2, so 3.0 is used. The lift jumps at that aspect ratio. The "
                + "equation was fitted to the flared model of NACA TN 2804, which is not bundled.",
            Constants = 5,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (
            !condition.IsFlatPlaning
            && condition is not { Flow: Flow.Planing, Section: { IsFlared20: true, Planform: Planform.Rectangular, IsCambered: false } }
        )
        {
            return null;
        }

        var (sin, cos) = SinCos(condition.Trim.Radians);
        var (β, λ) = (condition.IsFlatPlaning ? 0 : PI / 9, condition.LengthBeam);
        var b = condition.AspectRatio < 2 ? 2.67 : 3.0;
        return new(sin * cos * (8 / PI * (1 - β / PI) / (1 + Sqrt(1 + 4 * λ * λ)) + 2 * sin - b * sin * sin));
    }
}
