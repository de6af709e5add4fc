namespace Planing.Models.Theories;

/// <summary>Shuford's theory with a small fitted correction to its center of pressure.</summary>
internal sealed class Calibrated(Correction center) : IModel
{
    /// <summary>The constants are those that `planing calibrate` prints. A test fails if they no longer follow from the data.</summary>
    public Calibrated()
        : this(new([new(Part.Linear, Factor.One), new(Part.Crossflow, Factor.One)], [-0.08978, 0.09274])) { }

    public Correction Center => center;

    public ModelInfo Info { get; } =
        new("calibrated", "Shuford's theory, calibrated")
        {
            Source = $"This project, fitted to the sharp-chine pure-planing rows of {Sources.Shuford}",
            Equation = """
                CL and CD as in shuford
                lcp/lm = lcp/lm(shuford)·(1 + s(a·(1 − x) + b·x))
                x = X/CL, the share of crossflow; s(z) = 0.2·tanh(z/0.2)
                """,
            Sections = "flat, V; sharp chines",
            Range = "8° ≤ τ ≤ 34°, 0.8 ≤ λ ≤ 8.2, β ≤ 40°, pure planing",
            Provenance = Provenance.Fitted,
            Note =
                "Its lift is Shuford's, because no correction that was tried did better on runs that it had not seen. "
                + "Where it was fitted to a series, its center of pressure is scored with a correction chosen and fitted without that series.",
            FittedTo = Sources.ShufordsData,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!Covers(condition) || Shuford.Evaluate(condition) is not { } shuford)
        {
            return null;
        }

        var fit = condition.Data?.Refit(condition) ?? this;
        var inRange =
            condition is { Trim.Degrees: >= 8 and <= 34, LengthBeam: >= 0.8 and <= 8.2, Section.Deadrise.Degrees: <= 40 }
            && !PurePlaning.ChinesAreDry(condition)
            && !(PurePlaning.Buoyancy(condition) > PurePlaning.AllowedBuoyancy(condition.Trim));
        return shuford with { InRange = inRange, CenterOfPressure = shuford.CenterOfPressure * fit.Center.Factor(new(condition)) };
    }

    public static bool Covers(in Condition condition) =>
        condition.IsPlainPlaning && condition.Section is { Chine: ChineShape.Sharp, Crossflow: null };
}
