namespace Planing.Models.Theories;

internal sealed class Weinig : IModel
{
    public ModelInfo Info { get; } =
        new("weinig", "Weinig's airfoil")
        {
            Source = $"Weinig, in {Sources.Perry}, equation 12",
            Equation = "CL = 2π·h/(1 + h)·x·sin τ, with x = A/2 + (2/π)·sin τ and h = tanh(1/x)",
            Sections = "flat airfoil",
            Provenance = Provenance.AsPrinted,
            Constants = 1,
        };

    public Prediction? Predict(in Condition condition) => condition.IsFlatWing(Flow.Airfoil) ? new(Lift(condition)) : null;

    public static double Lift(in Condition condition)
    {
        var sin = Sin(condition.Trim.Radians);
        var x = condition.AspectRatio / 2 + 2 / PI * sin;
        var h = Tanh(1 / x);
        return 2 * PI * h / (1 + h) * x * sin;
    }
}
