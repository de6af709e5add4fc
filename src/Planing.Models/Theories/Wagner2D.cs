namespace Planing.Models.Theories;

internal sealed class Wagner2D : IModel
{
    public ModelInfo Info { get; } =
        new("wagner-2d", "Wagner's two-dimensional plate")
        {
            Source = $"Wagner, in {Sources.Perry}, equations 1a and 27",
            Equation = """
                CL = 2π·μ·sin τ
                μ = cos τ/(1 + cos τ − (1 − cos τ)·ln((1 − cos τ)/(2·cos τ)) + π·sin τ)
                """,
            Sections = "flat",
            Range = "A → ∞ (A ≥ 20)",
            Provenance = Provenance.AsPrinted,
            Note = "The source gives its range in words, and the figures in brackets are our reading of them.",
            Constants = 1,
        };

    public Prediction? Predict(in Condition condition) =>
        condition.IsFlatPlaning ? new(2 * PI * LiftRatio(condition.Trim) * Sin(condition.Trim.Radians), condition.AspectRatio >= 20) : null;

    /// <summary>μ: planing lift over airfoil lift, in two dimensions.</summary>
    public static double LiftRatio(Angle trim)
    {
        var (sin, cos) = SinCos(trim.Radians);
        var versine = sin * sin / (1 + cos); // 1 − cos τ, without cancellation at small trim
        return cos / (1 + cos - versine * Log(versine / (2 * cos)) + PI * sin);
    }
}
