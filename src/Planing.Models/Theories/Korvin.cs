namespace Planing.Models.Theories;

internal sealed class Korvin : IModel
{
    public ModelInfo Info { get; } =
        new("korvin", "Korvin-Kroukovsky's two terms")
        {
            Source = $"Korvin-Kroukovsky (1950), in {Sources.Perry}, equation 8",
            Equation = "CL = 0.73·π·sin τ/(1 + 2/A) + 2π/(π + 4)·sin²τ",
            Sections = "flat",
            Range = "small τ (τ ≤ 10°)",
            Provenance = Provenance.AsPrinted,
            Note = "The source gives its limits in words; the figures in brackets are this project's reading of them.",
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsFlatPlaning)
        {
            return null;
        }

        var sin = Sin(condition.Trim.Radians);
        return new(0.73 * PI * sin / (1 + 2 * condition.LengthBeam) + 2 * PI / (PI + 4) * sin * sin, condition.Trim.Degrees <= 10);
    }
}
