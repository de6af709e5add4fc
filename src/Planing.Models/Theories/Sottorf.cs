namespace Planing.Models.Theories;

internal sealed class Sottorf : IModel
{
    public ModelInfo Info { get; } =
        new("sottorf", "Sottorf's formula")
        {
            Source = $"Sottorf, in {Sources.Perry}, equation 7",
            Equation = "CL = 0.845·√A·τ",
            Sections = "flat",
            Range = "0.2 ≤ A ≤ 2, τ ≤ 12°",
            Provenance = Provenance.AsPrinted,
            Note = $"The equation is missing from our copy of Perry's report. The constant is confirmed by {Sources.Review}, table 7.",
            FittedTo = Sources.EarlyData,
            Constants = 2,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsFlatPlaning)
        {
            return null;
        }

        return new(0.845 * Sqrt(condition.AspectRatio) * condition.Trim.Radians, InRange(condition));
    }

    /// <summary>The span of the tests behind this formula and the ETT one, as Perry gives it.</summary>
    public static bool InRange(in Condition condition) => condition is { AspectRatio: >= 0.2 and <= 2, Trim.Degrees: <= 12 };
}
