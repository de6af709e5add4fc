namespace Planing.Models.Theories;

/// <summary>The measured lift of one flat airfoil, at angles in rising order.</summary>
internal sealed record AirfoilCurve(double AspectRatio, double[] Degrees, double[] Lift)
{
    public double? At(double degrees)
    {
        var index = Array.BinarySearch(Degrees, degrees);
        if (index >= 0)
        {
            return Lift[index];
        }

        var next = ~index;
        return next == 0 || next == Degrees.Length
            ? null
            : double.Lerp(Lift[next - 1], Lift[next], (degrees - Degrees[next - 1]) / (Degrees[next] - Degrees[next - 1]));
    }
}

internal sealed class PerryMeasured : IModel
{
    public ModelInfo Info { get; } =
        new("perry-measured", "Perry's analogy on measured airfoils")
        {
            Source = $"{Sources.Perry}, equation 21",
            Equation = "CL = r·Ca, with r as in perry and Ca interpolated linearly in angle and aspect ratio",
            Sections = "flat",
            Range = "the airfoil data that are loaded, up to their lift peak",
            Provenance = Provenance.AsPrinted,
            Note =
                "It gives no number outside the angles and aspect ratios of the airfoil datasets that are loaded. The bundled ones "
                + "cover A = 1 to 3.",
            Constants = 3,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsFlatPlaning || condition.Data?.Airfoils is not { } curves)
        {
            return null;
        }

        var (a, degrees) = (condition.AspectRatio, condition.Trim.Degrees);
        var (below, above) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (var curve in curves)
        {
            // The slack absorbs the rounding of 1/(1/A).
            below = curve.AspectRatio <= a * (1 + 1e-9) ? Max(below, curve.AspectRatio) : below;
            above = curve.AspectRatio >= a * (1 - 1e-9) ? Min(above, curve.AspectRatio) : above;
        }

        return MeanLift(curves, below, degrees) is { } low && MeanLift(curves, above, degrees) is { } high
            ? new(Perry.LiftRatio(condition) * (above > below ? double.Lerp(low, high, (a - below) / (above - below)) : low))
            : null;
    }

    private static double? MeanLift(AirfoilCurve[] curves, double aspectRatio, double degrees)
    {
        var (sum, count) = (0.0, 0);
        foreach (var curve in curves)
        {
            if (curve.AspectRatio == aspectRatio && curve.At(degrees) is { } lift)
            {
                (sum, count) = (sum + lift, count + 1);
            }
        }

        return count > 0 ? sum / count : null;
    }
}
