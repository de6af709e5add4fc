namespace Planing.Models.Theories;

internal sealed class Zarnick : IModel
{
    private readonly StripTheory _strips = new(buoyancyShare: 0.5, momentShare: 0.25, fadeLengthPerCv: 0);

    public ModelInfo Info { get; } =
        new("zarnick", "Zarnick's strip theory")
        {
            Source = $"Zarnick, DTNSRDC (1978), at second hand: from two programs, and {Sources.Review}",
            Equation = $"{StripTheory.Equations}\na = ½, m = ¼",
            Sections = "flat, V",
            Provenance = Provenance.Reconstructed,
            Note =
                "Seakeeping programs are based on this theory. We rebuilt its form for steady running. It owes nothing to Shuford or "
                + $"Savitsky. {StripTheory.Caveats}",
            FittedTo = StripTheory.Data,
            Constants = 3,
        };

    public Prediction? Predict(in Condition condition) => _strips.Predict(condition);
}
