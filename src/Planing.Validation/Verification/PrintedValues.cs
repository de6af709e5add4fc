using Planing.Models.Theories;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Verification;

/// <summary>A figure that a source prints, or a limit that it states, beside ours.</summary>
/// <param name="Source">Who prints it.</param>
/// <param name="What">What it is.</param>
/// <param name="Printed">Their figure.</param>
/// <param name="Ours">As computed now.</param>
/// <param name="Tolerance">The largest difference that counts as agreement.</param>
internal sealed record PrintedValue(string Source, string What, double Printed, double Ours, double Tolerance)
{
    public bool Agrees => Math.Abs(Ours - Printed) <= Tolerance;
}

/// <summary>Verification: did we code the equations that the sources print? The report shows these, and a test holds them.</summary>
internal static class PrintedValues
{
    public static List<PrintedValue> All() => [.. Clement(), .. ShufordsReport(), .. Wadlin(), .. PerrysReport(), .. OpenPlaning()];

    private static Condition At(double trim, double length, double deadrise = 0) =>
        new(Angle.FromDegrees(trim), length, Section.Vee(Angle.FromDegrees(deadrise)));

    private static double Lift(string model, Condition condition) => ModelCatalog.Get(model).Predict(condition)!.Value.Lift;

    private static IEnumerable<PrintedValue> Clement()
    {
        const string source = "Clement";
        var surface = LiftingSurface.Size(Duty.Clements, 2, 0.0575);
        yield return new(
            source,
            "Trim at β 12.5°, A 2, CL 0.0575, in degrees (he reads it from a chart)",
            3.65,
            surface.Condition.Trim.Degrees,
            0.02
        );
        yield return new(source, "lcp/lm there", 0.841, surface.CenterRatio, 0.001);
        yield return new(source, "Stagnation angle there, in degrees", 24, surface.StagnationAngle.Degrees, 0.5);
        yield return new(source, "Area for 50,000 lb at 50 kn, in ft²", 122, surface.Area / (Units.Foot * Units.Foot), 0.5);
        yield return new(source, "Span, in ft", 15.6, surface.Span / Units.Foot, 0.05);
        yield return new(source, "Mean length, in ft", 7.8, surface.MeanLength / Units.Foot, 0.05);
        yield return new(source, "Center of pressure, in ft", 6.6, surface.Center / Units.Foot, 0.05);
    }

    private static IEnumerable<PrintedValue> ShufordsReport()
    {
        const string source = "Shuford";
        foreach (
            var (trim, length, printed, tolerance) in new[]
            {
                (2, 8, 16, 0.5),
                (2, 0.5, 3.3, 0.05),
                (30, 8, 6.6, 0.05),
                (30, 0.5, 3.0, 0.05),
            }
        )
        {
            yield return new(
                source,
                $"Allowed CLvol at {trim}°, λ {length}, in % of flat-plate lift",
                printed,
                100 * PurePlaning.AllowedBuoyancy(Angle.FromDegrees(trim)) / Lift("shuford", At(trim, length)),
                tolerance
            );
        }

        const double step = 1e-9;
        var critical = Math.Tan(Math.PI / 9) / Math.Tan(Math.PI / 15) / 2;
        double OnKeel(double keel) => Lift("brown", At(12, keel / 2, 20) with { ChineLength = 0, KeelLength = keel });

        yield return new(
            source,
            "brown just above λ = 1 over just below, at 12°",
            1,
            Lift("brown", At(12, 1 + step)) / Lift("brown", At(12, 1 - step)),
            1e-6
        );
        yield return new(
            source,
            "brown just above the critical keel length over just below, at 12°, β 20°",
            1,
            OnKeel(critical + step) / OnKeel(critical - step),
            1e-6
        );
        yield return new(
            source,
            "schnitzer as β → 0 over its flat form, at 12°, λ 3",
            1,
            Lift("schnitzer", At(12, 3, 1e-7)) / Lift("schnitzer", At(12, 3)),
            1e-6
        );
    }

    private static IEnumerable<PrintedValue> Wadlin()
    {
        const string source = "Wadlin and Christopher";
        var gaps =
            from trim in Enumerable.Range(1, 30)
            from length in Enumerable.Range(4, 37)
            let condition = At(trim, length / 2.0)
            select 1 - Lift("wadlin-christopher", condition) / Lift("shuford", condition);
        yield return new(source, "Largest gap from Shuford's equation 23 for λ ≥ 2, τ ≤ 30°, in %", 0, 100 * gaps.Max(), 2.6);
        yield return new(source, "K2 at zero depth, 8°", 0.5, WadlinChristopherSubmerged.K2(Angle.FromDegrees(8), 0), 1e-12);
        yield return new(source, "K3 at zero depth, 8°, A 1", 0.5, WadlinChristopherSubmerged.K3(Angle.FromDegrees(8), 1, 0), 1e-12);

        var figure = new Records(
            Bundle.Open("data/verification/wadlin-1232-slope-ratio.csv")!,
            "aspect_ratio",
            "depth_over_chord",
            "lift_slope_ratio_a2_a1"
        );
        var misses = figure
            .Rows.Select(row =>
                Math.Abs(
                    WadlinChristopherSubmerged.K3(default, figure.Number(row, 0)!.Value, figure.Number(row, 1)!.Value)
                        - figure.Number(row, 2)!.Value
                )
            )
            .ToList();
        yield return new(
            "NACA Report 1232",
            $"Largest gap of K3 at τ = 0 from the {misses.Count} slope ratios of figure 15 (read by the GINO project)",
            0,
            misses.Max(),
            0.04
        );
    }

    private static IEnumerable<PrintedValue> PerrysReport()
    {
        const string source = "Perry";
        var (trim, ratio) = (Angle.FromDegrees(10), Perry.LiftRatio(At(10.5, 1)));
        var (τ, μ) = (trim.Radians, Wagner2D.LiftRatio(trim));
        yield return new(source, "r at A 1, 10.5° (his own equation does not give his last digit)", 0.388, ratio, 0.003);
        yield return new(source, "The same, as Winter measured it", 0.39, ratio, 0.005);
        yield return new(source, "r/μ as A → ∞, at 10°", 1, Perry.LiftRatio(At(10, 1e-9)) / μ, 1e-6);
        yield return new(source, "r as A → 0, at 10°: π/(π + 4)", Math.PI / (Math.PI + 4), Perry.LiftRatio(At(10, 1e9)), 1e-6);
        yield return new(source, "μ as τ → 0", 0.5, Wagner2D.LiftRatio(Angle.FromDegrees(1e-6)), 1e-6);
        yield return new(
            source,
            "Equation 35 over μ, at 10°",
            1,
            (Math.Sin(τ) * (1 + 2 * Math.Log(Math.Sin(τ / 2))) + (Math.PI - τ) * Math.Cos(τ)) / (2 * Math.PI) / μ,
            0.06
        );
    }

    private static IEnumerable<PrintedValue> OpenPlaning()
    {
        const string source = "OpenPlaning 0.4.8";
        var prediction = ModelCatalog.Get("savitsky").Predict(At(4, 2, 10) with { SpeedCoefficient = 3 })!.Value;
        yield return new(source, "savitsky cl_beam at 4°, λ 2, CV 3, β 10°", 0.0781421, 2 * prediction.Lift, 5e-8);
        yield return new(source, "savitsky lcp/lm there", 0.679141, prediction.CenterOfPressure!.Value, 5e-7);
    }
}
