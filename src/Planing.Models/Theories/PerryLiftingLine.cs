namespace Planing.Models.Theories;

internal sealed class PerryLiftingLine : IModel
{
    public ModelInfo Info { get; } =
        new("perry-lifting-line", "Perry's lifting line")
        {
            Source = $"{Sources.Perry}, equation 17",
            Equation = "CL = 2π·μ·sin τ/(1 + 2/A), with μ as in wagner-2d",
            Sections = "flat",
            Range = "A > 3, τ ≤ 10°",
            Provenance = Provenance.AsPrinted,
            Constants = 2,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsFlatPlaning)
        {
            return null;
        }

        return new(Wagner2D.LiftRatio(condition.Trim) * Prandtl.Lift(condition), condition is { AspectRatio: > 3, Trim.Degrees: <= 10 });
    }
}
