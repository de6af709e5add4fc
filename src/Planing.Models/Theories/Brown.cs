namespace Planing.Models.Theories;

internal sealed class Brown : IModel
{
    public ModelInfo Info { get; } =
        new("brown", "Brown's empirical equations")
        {
            Source = $"Brown (1954), in {Sources.Shuford}, equations 10 to 14",
            Equation = """
                flat, λ ≤ 1:  CL = 2π/(cot(τ/2) + π + (2·cot(τ/2) − π)·λ)
                flat, λ ≥ 1:  CL = (1.67·sin τ + 0.09)·sin τ·cos τ·(1 − 1/λ) + 2π/(3·cot(τ/2)·λ)
                V, lk ≤ lcr:  CL = 3.6·lk·cot²β·sin³τ·(1 − sin τ)·cos τ
                V, lk ≥ lcr:  CL = (1.67·(1 − 2β/π)·sin τ + 0.09)·sin τ·cos τ·(1 − lcr/lk) + 0.9·sin τ·(1 − sin τ)·cos³τ/lk
                lcr = ½·cot τ·tan β, lengths in beams
                """,
            Sections = "flat, V",
            Provenance = Provenance.AsPrinted,
            Note = $"The flat and V forms are separate fits, and do not meet as β → 0. {Sources.KeelEstimated} {Sources.DataUnknown}",
            Constants = 6,
        };

    public Prediction? Predict(in Condition condition) =>
        condition.IsPlainPlaning ? new(condition.IsFlatPlaning ? Flat(condition) : Vee(condition)) : null;

    private static double Flat(in Condition condition)
    {
        var (sin, cos) = SinCos(condition.Trim.Radians);
        var (cot, λ) = ((1 + cos) / sin, condition.LengthBeam);
        return λ <= 1 ? 2 * PI / (cot + PI + (2 * cot - PI) * λ) : (1.67 * sin + 0.09) * sin * cos * (1 - 1 / λ) + 2 * PI / (3 * cot * λ);
    }

    private static double Vee(in Condition condition)
    {
        var (sin, cos) = SinCos(condition.Trim.Radians);
        var β = condition.Section.Deadrise.Radians;
        var (tanβ, lk) = (Tan(β), PurePlaning.WettedLengths(condition).Keel);
        var critical = cos / sin * tanβ / 2;
        return lk <= critical
            ? 3.6 * lk / (tanβ * tanβ) * sin * sin * sin * (1 - sin) * cos
            : (1.67 * (1 - 2 * β / PI) * sin + 0.09) * sin * cos * (1 - critical / lk) + 0.9 / lk * sin * (1 - sin) * cos * cos * cos;
    }
}
