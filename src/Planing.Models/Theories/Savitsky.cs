namespace Planing.Models.Theories;

internal sealed class Savitsky : IModel
{
    public ModelInfo Info { get; } =
        new("savitsky", "Savitsky's equations")
        {
            Source = "Savitsky, Hydrodynamic Design of Planing Hulls (1964), equations 15, 16 and 28",
            Equation = """
                C0 = τ°^1.1·(0.012·√λ + 0.0055·λ^2.5/CV²)
                CL·λ = C0 − 0.0065·β°·C0^0.6
                lcp/lm = 0.75 − 1/(5.21·CV²/λ² + 2.39)
                """,
            Sections = "flat, V",
            Range = "0.6 ≤ CV ≤ 13, 2° ≤ τ ≤ 15°, λ ≤ 4",
            Provenance = Provenance.AsPrinted,
            Note =
                "We checked it against the OpenPlaning program, and not against the paper. Its leading constants are those of "
                + "korvin-savitsky-lehman.",
            FittedTo = [.. Sources.EarlyData, "shoemaker"],
            Constants = 11,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsPlainPlaning || condition.SpeedCoefficient is not { } cv)
        {
            return null;
        }

        var (τ, λ) = (condition.Trim.Degrees, condition.LengthBeam);
        var c0 = Pow(τ, 1.1) * Sqrt(λ) * (0.012 + 0.0055 * λ * λ / (cv * cv));
        var onBeam = c0 - 0.0065 * condition.Section.Deadrise.Degrees * Pow(c0, 0.6);
        var inRange = cv is >= 0.6 and <= 13 && τ is >= 2 and <= 15 && λ <= 4;
        return new(onBeam / λ, inRange, 0.75 - 1 / (5.21 * cv * cv / (λ * λ) + 2.39));
    }
}
