namespace Planing.Models.Theories;

internal sealed class Korvin : IModel
{
    public ModelInfo Info { get; } =
        new("korvin", "Korvin-Kroukovsky's two terms")
        {
            Source = $"Korvin-Kroukovsky (1950), in {Sources.Perry}, equation 8",
            Equation = "CL = 0.73·π·sin τ/(1 + 2/A) + 2π/(π + 4)·sin²τ",
            Sections = "flat",
            Range = "small τ (τ ≤ 10°)",
            Provenance = Provenance.AsPrinted,
            Note =
                "The 0.73 was fitted to experiment. Perry does not name the tests, but he compares the fit with korvin-savitsky-lehman, "
                + "so scores on that formula's data are marked as in-sample. He gives the range in words, and the figure in brackets is "
                + "our reading of them.",
            FittedTo = Sources.EarlyData,
            Constants = 3,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsFlatPlaning)
        {
            return null;
        }

        var sin = Sin(condition.Trim.Radians);
        return new(0.73 * PI * sin / (1 + 2 * condition.LengthBeam) + 2 * PI / (PI + 4) * sin * sin, condition.Trim.Degrees <= 10);
    }
}
