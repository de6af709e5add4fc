namespace Planing.Models.Theories;

internal sealed class Shuford1954 : IModel
{
    public ModelInfo Info { get; } =
        new("shuford-1954", "Shuford's first theory")
        {
            Source = $"Shuford, NACA TN 3233 (1954), as described in {Sources.Shuford}",
            Equation = "CL = (π/2)·A·τ/(1 + A)·cos²τ + sin²τ·cos τ",
            Sections = "flat",
            Range = "pure planing",
            Provenance = Provenance.Reconstructed,
            Note =
                "We rebuilt it from the description in Shuford's later report: C is 1, and leading-edge suction is removed from the "
                + "linear term only.",
            Constants = 3,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsFlatPlaning)
        {
            return null;
        }

        var (sin, cos) = SinCos(condition.Trim.Radians);
        return new(new ShufordTerms(condition).Linear + sin * sin * cos, PurePlaning.IsPure(condition, sin / cos));
    }
}
