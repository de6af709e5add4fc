namespace Planing.Models.Theories;

internal sealed class FarshingDivided : IModel
{
    public ModelInfo Info { get; } =
        new("farshing-divided", "Farshing's cubic, divided by its factor")
        {
            Source = $"Farshing (1955), in {Sources.Shuford}, equations 1 to 4",
            Equation = "CL = c/ξ, with c and ξ as in farshing",
            Sections = "flat",
            Range = "2° ≤ τ ≤ 30°",
            Provenance = Provenance.Reconstructed,
            Note =
                "The report multiplies by ξ, and so does a review of 2024. We chose to divide because that fits Shuford's flat plates, "
                + "for which he calls the equation good.",
            FittedTo = ["shuford-1"],
            Constants = 6,
        };

    public Prediction? Predict(in Condition condition) =>
        condition.IsFlatPlaning ? new(Farshing.Root(condition) / Farshing.Factor(condition), Farshing.InRange(condition)) : null;
}
