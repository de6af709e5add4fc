namespace Planing.Models.Theories;

internal sealed class ShufordBuoyant : IModel
{
    public ModelInfo Info { get; } =
        new("shuford-buoyant", "Shuford's theory with buoyancy")
        {
            Source = $"{Sources.Shuford}, equations 27 to 31",
            Equation = """
                CL = CL(shuford) + CLvol/2
                CLvol = λ·sin 2τ/(2·CV²) flat; λ·sin 2τ/(3·CV²) triangular;
                        (lc²·sin 2τ + (2·lc + lk)·tan β/3)/((lk + lc)·CV²) on a V, lengths in beams
                CD = Cf + CL·tan τ
                """,
            Sections = "as shuford",
            Range = "τ ≥ 8°, CV ≥ 3, β ≤ 50°, chines wet",
            Provenance = Provenance.AsPrinted,
            Note = "The report does not say where the buoyant force acts, so there is no center of pressure.",
            FittedTo = ["shuford-1", "shuford-2", "shuford-3", "weinstein-kapryan"],
        };

    public Prediction? Predict(in Condition condition)
    {
        if (Shuford.Evaluate(condition) is not { } pure || PurePlaning.Buoyancy(condition) is not { } buoyancy)
        {
            return null;
        }

        var lift = pure.Lift + buoyancy / 2;
        var inRange = pure.InRange && condition is { Trim.Degrees: >= 8, SpeedCoefficient: >= 3 };
        return new(lift, inRange, Drag: condition.SkinFriction + lift * Tan(condition.Trim.Radians));
    }
}
