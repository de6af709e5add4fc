namespace Planing.Models.Theories;

internal sealed class AirfoilCrossflow : IModel
{
    public ModelInfo Info { get; } =
        new("airfoil-crossflow", "Slender airfoil")
        {
            Source = $"{Sources.Perry}, equation 10",
            Equation = "CL = 2·sin²τ·cos τ",
            Sections = "flat airfoil",
            Range = "A → 0 (A ≤ 0.05)",
            Provenance = Provenance.AsPrinted,
            Note = "The source gives its range in words, and the figures in brackets are our reading of them.",
            Constants = 2,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsFlatWing(Flow.Airfoil))
        {
            return null;
        }

        var (sin, cos) = SinCos(condition.Trim.Radians);
        return new(2 * sin * sin * cos, condition.AspectRatio <= 0.05);
    }
}
