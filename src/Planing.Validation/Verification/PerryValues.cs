using MathNet.Numerics;
using Planing.Models.Theories;
using static Planing.Validation.Verification.PrintedValues;

namespace Planing.Validation.Verification;

/// <summary>The figures and limits in Perry's report.</summary>
internal static class PerryValues
{
    private const string Source = "Perry";

    public static IEnumerable<PrintedValue> All()
    {
        var (trim, ratio) = (Angle.FromDegrees(10), Perry.LiftRatio(At(10.5, 1)));
        var (τ, μ) = (trim.Radians, Wagner2D.LiftRatio(trim));
        yield return new(Source, "r at A 1, 10.5°", 0.388, ratio, 0.0005)
        {
            Shortfall = "His own equation 19 does not give his last digit.",
        };
        yield return new(Source, "The same, as Winter measured it", 0.39, ratio, 0.005);
        yield return new(Source, "r/μ as A → ∞, at 10°", 1, Perry.LiftRatio(At(10, 1e-9)) / μ, 1e-6);
        yield return new(Source, "r as A → 0, at 10°: π/(π + 4)", Math.PI / (Math.PI + 4), Perry.LiftRatio(At(10, 1e9)), 1e-6);
        yield return new(Source, "μ as τ → 0", 0.5, Wagner2D.LiftRatio(Angle.FromDegrees(1e-6)), 1e-6);
        yield return new(
            Source,
            "Equation 35 over μ, at 10°",
            1,
            (Math.Sin(τ) * (1 + 2 * Math.Log(Math.Sin(τ / 2))) + (Math.PI - τ) * Math.Cos(τ)) / (2 * Math.PI) / μ,
            0.06
        );
        yield return new(Source, "The pressure of equations 22 to 24, integrated, over equation 26, at 10°", 1, NormalForce(trim) / (2 * Math.PI * μ * Math.Tan(τ)), 1e-6);
    }

    /// <summary>N/(q·l). The peak is made the end of two stretches, since the rule takes most of its points near the ends.</summary>
    private static double NormalForce(Angle trim)
    {
        const double endOfSpray = 2;
        var plate = new PlatePressure(trim);
        return Integrate.DoubleExponential(plate.Planing, 0, plate.StagnationPoint) + Integrate.DoubleExponential(plate.Planing, plate.StagnationPoint, endOfSpray);
    }
}
