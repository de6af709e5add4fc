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
                lcp = (CL(shuford)·lcp(shuford) + CLvol/2·lvol)/CL, with lvol the centroid of the displaced volume
                CD = Cf + CL·tan τ
                """,
            Sections = "as shuford",
            Range = "τ ≥ 8°, CV ≥ 3; otherwise as shuford, but not only in pure planing",
            Provenance = Provenance.AsPrinted,
            Note =
                "The lift is as printed. The center of pressure is reconstructed: the report does not say where the buoyant force acts, "
                + $"so it is put at the centroid of the displaced volume. {Sources.KeelEstimated}",
            FittedTo = Sources.ShufordsData,
            HasReconstructedCenter = true,
            Constants = 4,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (condition.SpeedCoefficient is not { } cv || Shuford.Evaluate(condition) is not { } pure)
        {
            return null;
        }

        var tanτ = Tan(condition.Trim.Radians);
        var buoyant = PurePlaning.Buoyancy(condition, tanτ, cv) / 2;
        var lift = pure.Lift + buoyant;
        var moment = pure.Lift * pure.CenterOfPressure + buoyant * PurePlaning.CenterOfBuoyancy(condition, tanτ);
        var inRange = Shuford.WasTested(condition, tanτ) && condition.Trim.Degrees >= 8 && cv >= 3;
        return new(lift, inRange, moment / lift, condition.SkinFriction + lift * tanτ);
    }
}
