using Planing.Models.Theories;
using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>The measured airfoil lift that perry-measured interpolates in.</summary>
internal static class AirfoilCurves
{
    public static AirfoilCurve[] From(IEnumerable<Point> points) => [.. Wings(points).Select(wing => Curve(wing.Key.AspectRatio, wing))];

    public static IEnumerable<Point> PastThePeak(IEnumerable<Point> points)
    {
        foreach (var wing in Wings(points))
        {
            var peak = Curve(wing.Key.AspectRatio, wing).Degrees[^1];
            foreach (var point in wing.Where(point => point.TrimDeg > peak))
            {
                yield return point;
            }
        }
    }

    public static IEnumerable<string> StallWarnings(IEnumerable<Point> points) =>
        PastThePeak(points)
            .CountBy(point => point.Dataset.Id)
            .Select(dataset =>
                $"{dataset.Key}: {Words.Count(dataset.Value, "row")} past the lift peak, where the wing has stalled. No model covers stall. "
                + "The dataset's scores include these rows, but the leaderboard ranks them separately."
            );

    private static IEnumerable<IGrouping<(Dataset Dataset, double AspectRatio), Point>> Wings(IEnumerable<Point> points) =>
        points
            .Where(point => point.Status == Status.Airfoil && point.Has(Quantity.Lift) && point.Condition.IsFlatWing(Flow.Airfoil))
            .GroupBy(point => (point.Dataset, point.Condition.AspectRatio));

    /// <summary>Repeats at one angle are averaged. The curve ends where the wing stalls, since a planing surface does not.</summary>
    private static AirfoilCurve Curve(double aspectRatio, IEnumerable<Point> wing)
    {
        var samples = wing.GroupBy(point => point.TrimDeg)
            .OrderBy(angle => angle.Key)
            .Select(angle => (Degrees: angle.Key, Lift: angle.Average(point => point.Measured.Lift)))
            .ToList();

        // Stall is the first peak from which the lift falls by more than scatter would explain.
        const double drop = 0.03;
        var peak = 0;
        for (var i = 1; i < samples.Count && samples[i].Lift > samples[peak].Lift - drop; i++)
        {
            peak = samples[i].Lift > samples[peak].Lift ? i : peak;
        }

        var attached = samples[..(peak + 1)];
        return new(aspectRatio, [.. attached.Select(sample => sample.Degrees)], [.. attached.Select(sample => sample.Lift)]);
    }
}
