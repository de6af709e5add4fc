using Planing.Validation.Sizing;

namespace Planing.Validation.Verification;

/// <summary>Clement's worked example.</summary>
internal static class ClementValues
{
    private const string Source = "Clement";

    public static IEnumerable<PrintedValue> All()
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
        yield return new(Source, "Area for 50,000 lb at 50 kn, in ft²", 122, surface.Area / (Units.Foot * Units.Foot), 0.5);
        yield return new(Source, "Span, in ft", 15.6, surface.Span / Units.Foot, 0.05);
        yield return new(Source, "Mean length, in ft", 7.8, surface.MeanLength / Units.Foot, 0.05);
        yield return new(Source, "Center of pressure, in ft", 6.6, surface.Center / Units.Foot, 0.05);

        const string drag = "He does not print his drag equation. Ours is Shuford's, which has no term for dead rise or spray.";
        var ours = DragRecord.Measure();
        yield return new(Source, "Best lift-drag ratio at A 2", 8.7, ours.ClementsOptimum.LiftDragRatio, 0.05) { Shortfall = drag };
        yield return new(Source, "Lift-drag ratio at A 0.5, CL 0.02", 6.0, ours.ClementsConventional.LiftDragRatio, 0.05) { Shortfall = drag };
    }
}
