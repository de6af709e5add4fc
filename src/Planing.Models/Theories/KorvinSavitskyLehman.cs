namespace Planing.Models.Theories;

internal sealed class KorvinSavitskyLehman : IModel
{
    public ModelInfo Info { get; } =
        new("korvin-savitsky-lehman", "Korvin-Kroukovsky, Savitsky and Lehman")
        {
            Source = $"Korvin-Kroukovsky, Savitsky and Lehman (1949), in {Sources.Shuford}, equation 6",
            Equation = "CL = 0.012·τ°^1.1·√A − 0.0065·β°·A·(0.012·τ°^1.1/√A)^0.6",
            Sections = "flat, V",
            Range = "0.2 ≤ A ≤ 2, τ ≤ 12°",
            Provenance = Provenance.AsPrinted,
            Note =
                "On a flat plate it is the formula of the Experimental Towing Tank (ETT), Perry's equation 6. The range is the one that "
                + "Perry gives for its data.",
            FittedTo = Sources.EarlyData,
            Constants = 5,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsPlainPlaning)
        {
            return null;
        }

        var flatOnBeam = 0.012 * Pow(condition.Trim.Degrees, 1.1) * Sqrt(condition.LengthBeam);
        var onBeam = flatOnBeam - 0.0065 * condition.Section.Deadrise.Degrees * Pow(flatOnBeam, 0.6);
        return new(onBeam / condition.LengthBeam, Sottorf.InRange(condition));
    }
}
