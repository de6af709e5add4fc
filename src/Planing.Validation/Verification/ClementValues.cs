using Planing.Validation.Sizing;

namespace Planing.Validation.Verification;

/// <summary>Clement's worked example.</summary>
internal static class ClementValues
{
    private const string Source = "Clement";

    public static IEnumerable<PrintedValue> All()
    {
        var (smooth, rough) = (ClementsBoats.With(allowance: 0), ClementsBoats.With(ClementsBoats.UsualAllowance));
        return
        [
            .. Surface(),
            .. LiftDragRatio("Best lift-drag ratio at A 2", 8.7, smooth.Optimum, rough.Optimum),
            .. LiftDragRatio("Lift-drag ratio at A 0.5, CL 0.02", 6.0, smooth.Conventional, rough.Conventional),
        ];
    }

    private static IEnumerable<PrintedValue> Surface()
    {
        var surface = LiftingSurface.Size(Duty.Clements, 2, 0.0575);
        yield return new(
            Source,
            "Trim at β 12.5°, A 2, CL 0.0575, in degrees (he reads it from a chart)",
            3.65,
            surface.Condition.Trim.Degrees,
            0.02
        );
        yield return new(Source, "lcp/lm there", 0.841, surface.CenterRatio, 0.001);
        yield return new(Source, "Stagnation angle there, in degrees", 24, surface.StagnationAngle.Degrees, 0.5);
        yield return new(Source, "Spray angle at β 12.5°, A 2, CL 0.0575, in degrees", 47.5, surface.SprayAngle.Degrees, 0.5)
        {
            Shortfall = "He reads it from a chart, and does not print the equation. Ours is Savitsky's equation 6, which was not checked against his paper.",
        };
        yield return new(Source, "Area for 50,000 lb at 50 kn, in ft²", 122, surface.Area / (Units.Foot * Units.Foot), 0.5);
        yield return new(Source, "Span, in ft", 15.6, surface.Span / Units.Foot, 0.05);
        yield return new(Source, "Mean length, in ft", 7.8, surface.MeanLength / Units.Foot, 0.05);
        yield return new(Source, "Center of pressure, in ft", 6.6, surface.Center / Units.Foot, 0.05);
    }

    /// <summary>Ours is too high. Two things that it leaves out would each lower it, and his report does not say which he had.</summary>
    private static IEnumerable<PrintedValue> LiftDragRatio(string what, double printed, LiftingSurface smooth, LiftingSurface rough)
    {
        var onVee = smooth.Lift / ModelCatalog.Get("vee-drag").Predict(smooth.Condition)!.Value.Drag!.Value;
        yield return new(Source, what, printed, smooth.LiftDragRatio, 0.05)
        {
            Shortfall =
                $"He does not print his drag equation. Ours is Shuford's, which has no term for roughness, dead rise or spray. "
                + $"With the last two, as in vee-drag, this surface has {onVee.Fixed(2)}; but his hull has spray deflectors.",
        };

        var closed = (smooth.LiftDragRatio - rough.LiftDragRatio) / (smooth.LiftDragRatio - printed);
        yield return new(Source, $"{what}, with a roughness allowance of {ClementsBoats.UsualAllowance.Digits()}", printed, rough.LiftDragRatio, 0.05)
        {
            Shortfall = $"The usual allowance closes {closed.Percent(0)} of the gap. He states none, and this does not show that he used one.",
        };
    }
}
