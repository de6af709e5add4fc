namespace Planing.Models.Theories;

internal sealed class Schnitzer : IModel
{
    public ModelInfo Info { get; } =
        new("schnitzer", "Schnitzer's deflected-mass theory")
        {
            Source = $"Schnitzer, NACA Report 1152 (1953), in {Sources.Shuford}, equations 8 and 9",
            Equation = """
                CL = A·φ·cos²τ·sin τ·((π/4)·((π/(2β) − 1)·tan β)² + 0.88·cos β·(lk·tan τ − ½·tan β))
                flat: CL = φ·(π³/16·A·sin τ·cos²τ + 0.88·sin²τ·cos τ)
                φ = λ/√(1 + λ²)·(1 − 0.425·λ/(1 + λ²))
                """,
            Sections = "flat, V",
            Provenance = Provenance.UnverifiedConstant,
            Note =
                "The report does not print Pabst's factor φ, so it could not be checked. Our copy has π² in the flat form, but we use "
                + $"π³, which is the limit of equation 8. {Sources.KeelEstimated}",
            Constants = 2,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsPlainPlaning)
        {
            return null;
        }

        var (sin, cos) = SinCos(condition.Trim.Radians);
        var (β, λ) = (condition.Section.Deadrise.Radians, condition.LengthBeam);
        var φ = λ / Sqrt(1 + λ * λ) * (1 - 0.425 * λ / (1 + λ * λ));
        var tanβ = Tan(β);
        var (width, lk) = β == 0 ? (PI / 2, λ) : ((PI / (2 * β) - 1) * tanβ, PurePlaning.WettedLengths(condition).Keel);
        return new(φ / λ * cos * cos * sin * (PI / 4 * width * width + 0.88 * Cos(β) * (lk * sin / cos - tanβ / 2)));
    }
}
