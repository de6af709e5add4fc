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
            Provenance = Provenance.UnverifiedConstant,
            Note = "The line is lost in the copy at hand. With 0.845 it meets the ETT formula near 8°, and Perry says that the two agree.",
            FittedTo = ["sottorf", "sambraus"],
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsFlatPlaning)
        {
            return null;
        }

        var inRange = condition is { AspectRatio: >= 0.2 and <= 2, Trim.Degrees: <= 12 };
        return new(0.845 * Sqrt(condition.AspectRatio) * condition.Trim.Radians, inRange);
    }
}
