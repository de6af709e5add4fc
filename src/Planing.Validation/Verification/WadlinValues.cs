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
        var errors = SlopeRatioErrors();
        const string ratio = "equation 16's lift-slope ratio, at depth over deep, on figure 15 (read by the GINO project)";
        const string low = "This is measured, so it tests the theory as well as the code. The reconstructed model loses too much lift near the surface.";
        yield return new("NACA Report 1232", $"Mean error of {ratio}", 0, errors.Average(), 0.01) { Shortfall = low };
        yield return new("NACA Report 1232", $"Worst error of {ratio}", 0, errors.MaxBy(Math.Abs), 0.01) { Shortfall = low };
    }

    private static List<double> SlopeRatioErrors()
    {
        const string model = "wadlin-christopher-submerged";
        var figure = new Records(
            Bundle.Open("data/verification/wadlin-1232-slope-ratio.csv")!,
            "aspect_ratio",
            "depth_over_chord",
            "lift_slope_ratio_a2_a1"
        );
        List<double> errors = [];
        foreach (var row in figure.Rows)
        {
            // At a vanishing angle the ratio of lifts is that of slopes.
            var deep = At(1e-6, 1 / figure.Number(row, 0)!.Value) with { Flow = Flow.Airfoil };
            var shallow = deep with { Flow = Flow.Submerged, Depth = figure.Number(row, 1) };
            errors.Add(Lift(model, shallow) / Lift(model, deep) - figure.Number(row, 2)!.Value);
        }

        return errors;
    }
}
