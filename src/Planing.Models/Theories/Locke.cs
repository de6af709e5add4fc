namespace Planing.Models.Theories;

internal sealed class Locke : IModel
{
    public ModelInfo Info { get; } =
        new("locke", "Locke's power law")
        {
            Source = $"Locke (1949), in {Sources.Shuford}, equation 7",
            Equation = "CL = ½·(1 − 2β/π)·K·τ^η",
            Sections = "none",
            Provenance = Provenance.Unavailable,
            Note = "K and η are read from two curves in Locke's paper, which we do not have.",
        };

    public Prediction? Predict(in Condition condition) => null;
}
