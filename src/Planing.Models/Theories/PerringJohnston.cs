namespace Planing.Models.Theories;

internal sealed class PerringJohnston : IModel
{
    public ModelInfo Info { get; } =
        new("perring-johnston", "Perring and Johnston's formula")
        {
            Source = $"Perring and Johnston (1935), in {Sources.Review}, table 7",
            Equation = "CL = 0.9·A^0.42·τ",
            Sections = "flat",
            Provenance = Provenance.AsPrinted,
            Note = $"We have it from a review, and not from the original paper. {Sources.DataUnknown}",
            Constants = 3,
        };

    public Prediction? Predict(in Condition condition) =>
        condition.IsFlatPlaning ? new(0.9 * Pow(condition.AspectRatio, 0.42) * condition.Trim.Radians) : null;
}
