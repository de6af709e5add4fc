namespace Planing.Models.Theories;

internal sealed class Wagner : IModel
{
    public ModelInfo Info { get; } =
        new("wagner", "Wagner's wide plate")
        {
            Source = $"Wagner, in {Sources.Perry}, equation 2",
            Equation = "CL = π·sin τ/(1 + 2/A)",
            Sections = "flat",
            Range = "A > 3, small τ (τ ≤ 10°)",
            Provenance = Provenance.AsPrinted,
            Note = "The source gives its range in words, and the figures in brackets are our reading of them.",
            Constants = 1,
        };

    public Prediction? Predict(in Condition condition) =>
        condition.IsFlatPlaning ? new(Prandtl.Lift(condition) / 2, condition is { AspectRatio: > 3, Trim.Degrees: <= 10 }) : null;
}
