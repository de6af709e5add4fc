namespace Planing.Models.Theories;

internal sealed class Prandtl : IModel
{
    public ModelInfo Info { get; } =
        new("prandtl", "Prandtl's lifting line")
        {
            Source = $"Prandtl, in {Sources.Perry}, equation 9",
            Equation = "CL = 2π·sin τ/(1 + 2/A)",
            Sections = "flat airfoil",
            Range = "A ≥ 3, τ ≤ 10°",
            Provenance = Provenance.AsPrinted,
            Constants = 1,
        };

    public Prediction? Predict(in Condition condition) =>
        condition.IsFlatWing(Flow.Airfoil) ? new(Lift(condition), condition is { AspectRatio: >= 3, Trim.Degrees: <= 10 }) : null;

    public static double Lift(in Condition condition) => 2 * PI * Sin(condition.Trim.Radians) / (1 + 2 * condition.LengthBeam);
}
