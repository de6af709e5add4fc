namespace Planing.Models.Theories;

internal sealed class ZarnickGarme : IModel
{
    private readonly StripTheory _strips = new(buoyancyShare: 1, momentShare: 1, fadeLengthPerCv: 0.34);

    public ModelInfo Info { get; } =
        new("zarnick-garme", "Zarnick's strip theory, with Garme's transom factor")
        {
            Source = $"Zarnick, DTNSRDC (1978), and Garme (2005), at second hand: from two programs, and {Sources.Review}",
            Equation = $"{StripTheory.Equations}\na = m = 1, and both f and s are multiplied by tanh(2.5·x′/(0.34·CV))",
            Sections = "flat, V",
            Range = "none stated (a finite CV)",
            Provenance = Provenance.Reconstructed,
            Note =
                "We rebuilt its form for steady running. At high CV the transom factor reduces the pressure on the whole bottom, and at "
                + "infinite CV it leaves no lift. Runs from which buoyancy was subtracted are scored at infinite CV, so it scores −100 % "
                + $"on them and is marked out of range. That overstates its error at any real speed. {StripTheory.Caveats}",
            FittedTo = StripTheory.Data,
            Constants = 7,
        };

    public Prediction? Predict(in Condition condition) =>
        _strips.Predict(condition) is { } prediction ? prediction with { InRange = condition.SpeedCoefficient < double.PositiveInfinity } : null;
}
