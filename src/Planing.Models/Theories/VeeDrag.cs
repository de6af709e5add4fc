namespace Planing.Models.Theories;

/// <summary>A rival to Shuford's equation 27, which he showed only for a flat plate.</summary>
internal sealed class VeeDrag : IModel
{
    public ModelInfo Info { get; } =
        new("vee-drag", "Shuford's lift, with the drag of a V bottom")
        {
            Source = $"{Sources.Shuford}, equation 20; friction after Savitsky (1964); spray after Savitsky, DeLorme and Datla (2007)",
            Equation = """
                CD = CL(shuford)·tan τ + (Cf/cos β + Cs·Δλ/λ)/cos τ
                Δλ = max(0, cos(2α/cos β))/(4·sin 2α·cos β), with tan α = (π/2)·tan τ/tan β
                Cs = 1.328/√Rs below Rs = 1.5e6, else 0.074/Rs^0.2 − 4800/Rs; Rs = V·b/(4·sin 2α·cos β·ν)
                """,
            Sections = "flat, V",
            Range = "as shuford",
            Provenance = Provenance.Reconstructed,
            Note =
                "It is a model of drag alone: the lift is Shuford's. Friction acts along the keel, on the true area of the V and on the "
                + "whisker spray. The spray's equations come from secondary sources, and other programs do not agree on them.",
            FittedTo = Sources.ShufordsData,
            Constants = 4,
            IsDragOnly = true,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsPlainPlaning || Shuford.Evaluate(condition) is not { } his)
        {
            return null;
        }

        if (condition.SkinFriction is not { } cf)
        {
            return new(his.Lift, his.InRange);
        }

        // The condition holds Cf and not Re, so Schoenherr's line is read backward.
        var λ = condition.LengthBeam;
        var spray = WhiskerSpray.OnBeam(condition.Trim, condition.Section, Schoenherr.Reynolds(cf) / λ) / λ;
        var (sin, cos) = SinCos(condition.Trim.Radians);
        return new(his.Lift, his.InRange, Drag: (his.Lift * sin + cf / condition.Section.CosDeadrise + spray) / cos);
    }
}
