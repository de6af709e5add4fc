namespace Planing.Models.Theories;

internal sealed class WadlinChristopher : IModel
{
    public ModelInfo Info { get; } =
        new("wadlin-christopher", "Wadlin and Christopher, planing")
        {
            Source = $"{Sources.Wadlin}, equation 21",
            Equation = "CL = (π/2)·A·τ/(1 + A)·cos²τ + (4/3)·(1 − A/10)·sin²τ·cos³τ",
            Sections = "flat",
            Range = "0.125 ≤ A ≤ 10, sharp chines",
            Provenance = Provenance.AsPrinted,
            Note = "Its constant 4/3 is Shuford's crossflow coefficient.",
            FittedTo = ["shuford-1a", "shuford-1b", "shuford-1c", "shuford-1d", "weinstein-kapryan"],
            Constants = 4,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsFlatPlaning)
        {
            return null;
        }

        var (terms, a) = (new ShufordTerms(condition), condition.AspectRatio);
        var inRange = a is >= 0.125 and <= 10 && condition.Section.Chine == ChineShape.Sharp;
        return new(terms.Linear + Section.SharpCrossflow * (1 - a / 10) * terms.Crossflow, inRange);
    }
}
