namespace Planing.Models.Theories;

internal sealed class KorvinSavitskyLehman : IModel
{
    public ModelInfo Info { get; } =
        new("korvin-savitsky-lehman", "Korvin-Kroukovsky, Savitsky and Lehman")
        {
            Source = $"Korvin-Kroukovsky, Savitsky and Lehman (1949), in {Sources.Shuford}, equation 6",
            Equation = "CL = 0.012·τ°^1.1·√A − 0.0065·β°·A·(0.012·τ°^1.1/√A)^0.6",
            Sections = "flat, V",
            Provenance = Provenance.AsPrinted,
            Note = "On a flat plate it is the ETT formula, Perry's equation 6.",
            FittedTo = ["sottorf", "sambraus"],
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsPlainPlaning)
        {
            return null;
        }

        var flatOnBeam = 0.012 * Pow(condition.Trim.Degrees, 1.1) * Sqrt(condition.LengthBeam);
        return new((flatOnBeam - 0.0065 * condition.Section.Deadrise.Degrees * Pow(flatOnBeam, 0.6)) / condition.LengthBeam);
    }
}
