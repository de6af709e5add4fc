using static Planing.Validation.Verification.PrintedValues;

namespace Planing.Validation.Verification;

/// <summary>The Davidson Laboratory's theories: Savitsky's, and Brown's of 1971.</summary>
internal static class SavitskyValues
{
    private static readonly IModel Savitsky = ModelCatalog.Get("savitsky");

    /// <summary>Table 1 of Savitsky and Brown: the calculated lift on beam at β 10°, without buoyancy.</summary>
    private static readonly (double Trim, double Length, double Lift)[] BrownsTheory =
    [
        (2, 2, 0.033),
        (2, 3, 0.039),
        (2, 4, 0.043),
        (4, 2, 0.073),
        (4, 3, 0.087),
        (4, 4, 0.098),
        (6, 2, 0.118),
        (6, 3, 0.143),
        (6, 4, 0.164),
    ];

    public static IEnumerable<PrintedValue> All() => [.. OpenPlaning(), .. WorkedExample(), .. Brown()];

    private static IEnumerable<PrintedValue> OpenPlaning()
    {
        const string source = "OpenPlaning 0.4.8";
        var prediction = Savitsky.Predict(At(4, 2, 10) with { SpeedCoefficient = 3 })!.Value;
        yield return new(source, "savitsky cl_beam at 4°, λ 2, CV 3, β 10°", 0.0781421, 2 * prediction.Lift, 5e-8);
        yield return new(source, "savitsky lcp/lm there", 0.679141, prediction.CenterOfPressure!.Value, 5e-7);
    }

    private static IEnumerable<PrintedValue> WorkedExample()
    {
        const string source = "Savitsky 1964";
        const double foot = Units.Foot;
        var boat = new Boat(60_000 * Units.Pound, 14 * foot, Section.Vee(Angle.FromDegrees(10)), 29 * foot, 2 * foot)
        {
            ThrustAngle = Angle.FromDegrees(4),
            TowHeight = -0.5 * foot,
            Density = 1.94 * Units.SlugPerCubicFoot,
            Viscosity = 1e-5 * foot * foot,
            Allowance = 0.0004,
        };
        var ours = Balance.Solve(Savitsky, boat, 67.5 * foot);
        yield return new(source, "Running trim of his 60,000 lb boat at 67.5 ft/s, in degrees", 2.3, ours.Trim.Degrees, 0.05)
        {
            Shortfall = "He solves the balance by hand and prints one decimal. Ours is just outside its rounding.",
        };
        yield return new(source, "Its mean wetted length, in beams", 3.29, ours.LengthBeam, 0.005)
        {
            Shortfall = "The printed figure is a slip for 3.475, which is about 1 % above ours.",
        };
        yield return new(source, "Its resistance, in lb", 9095, ours.Resistance / Units.Pound, 0.5)
        {
            Shortfall = "His friction seems to take a density of 2.0 slug/ft³ for the stated 1.94. That would be two thirds of the gap.",
        };
    }

    private static IEnumerable<PrintedValue> Brown()
    {
        foreach (var (trim, length, printed) in BrownsTheory)
        {
            var ours = length * Lift("brown-1971", At(trim, length, 10) with { SpeedCoefficient = double.PositiveInfinity });
            yield return new("Savitsky and Brown 1976", $"brown-1971 cl_beam at {trim}°, λ {length}, β 10°, CV → ∞", printed, ours, 0.0005)
            {
                Shortfall = (trim, length) == (4, 4) ? "The reconstructed equation just misses the last digit here. Why is not known." : null,
            };
        }
    }
}
