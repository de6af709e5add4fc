namespace Planing.Models.Theories;

internal sealed class Perry : IModel
{
    public ModelInfo Info { get; } =
        new("perry", "Perry's airfoil analogy")
        {
            Source = $"{Sources.Perry}, equations 19 and 20",
            Equation = """
                CL = r·Ca, with Ca from weinig and μ as in wagner-2d
                r = (μ·A/2 + 2·sin τ/(π + 4))/(A/2 + (2/π)·sin τ)
                """,
            Sections = "flat",
            Range = "any A",
            Provenance = Provenance.AsPrinted,
            Constants = 2,
        };

    public Prediction? Predict(in Condition condition) =>
        condition.IsFlatPlaning ? new(LiftRatio(condition) * Weinig.Lift(condition)) : null;

    /// <summary>r: planing lift over the lift of the same plate as an airfoil.</summary>
    public static double LiftRatio(in Condition condition)
    {
        var (sin, a) = (Sin(condition.Trim.Radians), condition.AspectRatio);
        return (Wagner2D.LiftRatio(condition.Trim) * a / 2 + 2 * sin / (PI + 4)) / (a / 2 + 2 / PI * sin);
    }
}
