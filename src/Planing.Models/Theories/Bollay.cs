namespace Planing.Models.Theories;

internal sealed class Bollay : IModel
{
    public ModelInfo Info { get; } =
        new("bollay", "Bollay's slender plate")
        {
            Source = $"Bollay, in {Sources.Perry}, equation 5",
            Equation = "CL = 2π/(π + 4)·sin²τ·cos τ",
            Sections = "flat",
            Range = "A → 0 (A ≤ 0.05)",
            Provenance = Provenance.AsPrinted,
            Note = "The source gives its range in words, and the figures in brackets are our reading of them.",
            Constants = 1,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsFlatPlaning)
        {
            return null;
        }

        var (sin, cos) = SinCos(condition.Trim.Radians);
        return new(2 * PI / (PI + 4) * sin * sin * cos, condition.AspectRatio <= 0.05);
    }
}
