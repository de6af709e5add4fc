namespace Planing.Models.Theories;

/// <summary>Shuford's theory with two small fitted corrections.</summary>
internal sealed class Calibrated(Correction lift, Correction center) : IModel
{
    /// <summary>As `planing calibrate` prints them. A test fails when they no longer follow from the data.</summary>
    public Calibrated()
        : this(
            new([new(Part.Crossflow, Factor.DeadriseTrim)], [0.2272]),
            new([new(Part.Linear, Factor.One), new(Part.Crossflow, Factor.One)], [-0.08978, 0.09274])
        )
    { }

    public Correction Lift => lift;

    public Correction Center => center;

    public ModelInfo Info { get; } =
        new("calibrated", "Shuford's theory, calibrated")
        {
            Source = $"This project, fitted to the sharp-chine pure-planing rows of {Sources.Shuford}",
            Equation = """
                CL = CL(shuford)·(1 + s(a·x·sin β·sin²τ))
                lcp/lm = lcp/lm(shuford)·(1 + s(b·(1 − x) + c·x))
                CD = Cf + CL·tan τ
                x = X/CL(shuford), the share of crossflow; s(z) = 0.2·tanh(z/0.2)
                """,
            Sections = "flat, V; sharp chines",
            Range = "8° ≤ τ ≤ 34°, 0.8 ≤ λ ≤ 8.2, β ≤ 40°, pure planing",
            Provenance = Provenance.Fitted,
            IsRefitted = true,
            Note =
                "At a section and trim that it was fitted to, it is scored with that whole series held out. On a flat plate its lift is Shuford's.",
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!Covers(condition) || Shuford.Evaluate(condition) is not { CenterOfPressure: { } arm } shuford)
        {
            return null;
        }

        var fit = condition.Data?.Refit(condition) ?? this;
        var features = new Features(condition);
        var corrected = shuford.Lift * fit.Lift.Factor(features);
        var inRange =
            shuford.InRange
            && condition is { Trim.Degrees: >= 8 and <= 34, LengthBeam: >= 0.8 and <= 8.2, Section.Deadrise.Degrees: <= 40 }
            && !(PurePlaning.Buoyancy(condition) > PurePlaning.AllowedBuoyancy(condition.Trim));
        return new(corrected, inRange, arm * fit.Center.Factor(features), condition.SkinFriction + corrected * features.TanTrim);
    }

    public static bool Covers(in Condition condition) =>
        condition.IsPlainPlaning && condition.Section is { Chine: ChineShape.Sharp, Crossflow: null };
}
