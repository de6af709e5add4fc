namespace Planing.Models.Theories;

internal sealed class Sedov : IModel
{
    public ModelInfo Info { get; } =
        new("sedov", "Sedov and Perelmuter's formula")
        {
            Source = $"Sedov and Perelmuter, in Egorov's form, in {Sources.Review}, table 8",
            Equation = "CL·λ = τ·(0.7π·λ/(1 + 1.4·λ) + λ²·(λ − 0.4)/((λ + 0.4)·CV²))",
            Sections = "flat",
            Range = "λ > 0.4",
            Provenance = Provenance.AsPrinted,
            Note =
                "We have it from a review, and not from the original paper. The FREE!ship program has the same form. "
                + $"{Sources.DataUnknown}",
            Constants = 4,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsFlatPlaning || condition.SpeedCoefficient is not { } cv)
        {
            return null;
        }

        var λ = condition.LengthBeam;
        return new(condition.Trim.Radians * (0.7 * PI / (1 + 1.4 * λ) + λ * (λ - 0.4) / ((λ + 0.4) * cv * cv)), λ > 0.4);
    }
}
