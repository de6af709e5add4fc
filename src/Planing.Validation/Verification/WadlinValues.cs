using Planing.Models.Theories;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using static Planing.Validation.Verification.PrintedValues;

namespace Planing.Validation.Verification;

/// <summary>The limits that Wadlin and Christopher state, and the measurements that their depth factors rest on.</summary>
internal static class WadlinValues
{
    private const string Source = "Wadlin and Christopher";

    public static IEnumerable<PrintedValue> All()
    {
        var gaps =
            from trim in Enumerable.Range(1, 30)
            from length in Enumerable.Range(4, 37)
            let condition = At(trim, length / 2.0)
            select 1 - Lift("wadlin-christopher", condition) / Lift("shuford", condition);
        yield return new(Source, "Largest gap from Shuford's equation 23 for λ ≥ 2, τ ≤ 30°, in %", 0, 100 * gaps.Max(), 2.6);
        yield return new(Source, "K2 at zero depth, 8°", 0.5, WadlinChristopherSubmerged.K2(Angle.FromDegrees(8), 0), 1e-12);
        yield return new(Source, "K3 at zero depth, 8°, A 1", 0.5, WadlinChristopherSubmerged.K3(Angle.FromDegrees(8), 1, 0), 1e-12);

        // The figure is read to ±0.01.
        var errors = SlopeRatioErrors(SlopeRatio);
        var withK3 = SlopeRatioErrors((a, depth) => WadlinChristopherSubmerged.K3(default, a, depth));
        const string ratio = "equation 16's lift-slope ratio, at depth over deep, on figure 15 (read by the GINO project)";
        var why =
            "This is measured, so it tests the theory as well as the code. "
            + "Equation 16, as printed, applies both K2 and K3, and each holds the image of the bound vortex, so it loses too much lift near the surface. "
            + $"K3 alone has a mean error of {withK3.Average().Fixed(3)} and a worst of {withK3.MaxBy(Math.Abs).Fixed(3)}. "
            + "Its equations are illegible in the copy at hand, so ours is reconstructed.";
        yield return new("NACA Report 1232", $"Mean error of {ratio}", 0, errors.Average(), 0.01) { Shortfall = why };
        yield return new("NACA Report 1232", $"Worst error of {ratio}", 0, errors.MaxBy(Math.Abs), 0.01) { Shortfall = why };
    }

    /// <summary>At a vanishing angle the ratio of lifts is that of slopes.</summary>
    private static double SlopeRatio(double aspectRatio, double depth)
    {
        const string model = "wadlin-christopher-submerged";
        var deep = At(1e-6, 1 / aspectRatio) with { Flow = Flow.Airfoil };
        return Lift(model, deep with { Flow = Flow.Submerged, Depth = depth }) / Lift(model, deep);
    }

    private static List<double> SlopeRatioErrors(Func<double, double, double> ratio)
    {
        var figure = new Records(
            Bundle.Open("data/verification/wadlin-1232-slope-ratio.csv")!,
            "aspect_ratio",
            "depth_over_chord",
            "lift_slope_ratio_a2_a1"
        );
        List<double> errors = [];
        foreach (var row in figure.Rows)
        {
            errors.Add(ratio(figure.Number(row, 0)!.Value, figure.Number(row, 1)!.Value) - figure.Number(row, 2)!.Value);
        }

        return errors;
    }
}
