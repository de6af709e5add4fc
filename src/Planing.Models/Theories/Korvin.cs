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
                "The 0.73 was fitted to experiment. Perry does not name the tests, but sets the fit against the ETT formula, so that formula's data are taken as in-sample. He gives the limit in words; the figure in brackets is this project's reading.",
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
