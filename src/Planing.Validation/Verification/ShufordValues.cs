using static Planing.Validation.Verification.PrintedValues;

namespace Planing.Validation.Verification;

/// <summary>What Shuford's report says of its equations.</summary>
internal static class ShufordValues
{
    private const string Source = "Shuford";

    public static IEnumerable<PrintedValue> All()
    {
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
                Source,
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
            Source,
            "brown just above λ = 1 over just below, at 12°",
            1,
            Lift("brown", At(12, 1 + step)) / Lift("brown", At(12, 1 - step)),
            1e-6
        );
        yield return new(
            Source,
            "brown just above the critical keel length over just below, at 12°, β 20°",
            1,
            OnKeel(critical + step) / OnKeel(critical - step),
            1e-6
        );
        yield return new(
            Source,
            "schnitzer as β → 0 over its flat form, at 12°, λ 3",
            1,
            Lift("schnitzer", At(12, 3, 1e-7)) / Lift("schnitzer", At(12, 3)),
            1e-6
        );
    }
}
