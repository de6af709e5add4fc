using Planing.Validation.Screening;

namespace Planing.Validation.Advice;

/// <summary>Which measured rows bear on a condition.</summary>
internal static class Neighborhood
{
    /// <summary>Fewer rows than this can agree with a theory by luck.</summary>
    public const int LeastRows = 3;

    // A reach is how far from a condition a row still counts as evidence for it. For trim, the reach is half of the trim,
    // kept within these limits in degrees, because tanks test in steps of 2° at low trim and 6° at high trim.
    private const double LeastTrimReach = 3,
        MostTrimReach = 6;

    // Half of the step between the sections that tanks test.
    private const double DeadriseReach = 10;

    // These are factors. The one for speed is wide, because coefficients hardly change with speed in pure planing.
    // The one for the crossflow coefficient is narrow, because a change of 5 % means another chine shape.
    private const double LengthReach = 2,
        SpeedReach = 2.5,
        CrossflowReach = 1.05,
        BuoyancyReach = 2,
        DepthReach = 2;

    /// <summary>In chords. It is added to both depths before they are compared, so that the reach is not zero at the surface.</summary>
    private const double ShallowDepth = 0.1;

    // How far a condition may lie beyond all of the rows: in degrees above them, and as factors below them and in length.
    private const double MostSteeper = 4,
        MostFlatter = 1.5,
        MostLongerOrShorter = 1.35;

    /// <summary>The indexes of the nearby rows. It is empty if they are too few, or if the condition lies well beyond them all.</summary>
    public static int[] Of(in Condition condition, Point[] points)
    {
        var status = Screen.Classify(condition).Status;
        List<int> near = [];
        for (var index = 0; index < points.Length; index++)
        {
            if (points[index].Status == status && IsNear(points[index].Condition, condition, status))
            {
                near.Add(index);
            }
        }

        return near.Count >= LeastRows && Surround(near.ConvertAll(index => points[index]), condition) ? [.. near] : [];
    }

    /// <summary>Squared, in units of the reach that makes a row count as near.</summary>
    public static double Distance(in Condition row, in Condition query) =>
        Math.Pow((row.Trim.Degrees - query.Trim.Degrees) / MostTrimReach, 2)
        + Math.Pow(Math.Log(row.LengthBeam / query.LengthBeam, LengthReach), 2)
        + Math.Pow((row.Section.Deadrise.Degrees - query.Section.Deadrise.Degrees) / DeadriseReach, 2);

    public static bool WithinFactor(double a, double b, double factor) => a <= factor * b && b <= factor * a;

    public static bool IsLike(Section row, Section query) =>
        Math.Abs(row.Deadrise.Degrees - query.Deadrise.Degrees) <= DeadriseReach
        && (row.Chine, row.Planform) == (query.Chine, query.Planform)
        && WithinFactor(row.KnownCrossflow ?? 0, query.KnownCrossflow ?? 0, CrossflowReach);

    public static bool IsNearInTrim(double row, double query) => Math.Abs(row - query) <= Math.Clamp(query / 2, LeastTrimReach, MostTrimReach);

    /// <summary>A row from which buoyancy was subtracted stands for any speed of pure planing.</summary>
    public static bool IsNearInSpeed(double row, double query) => double.IsPositiveInfinity(row) || WithinFactor(row, query, SpeedReach);

    private static bool Surround(List<Point> rows, Condition condition)
    {
        var (τ, λ) = (condition.Trim.Degrees, condition.LengthBeam);
        return rows.Exists(row => row.TrimDeg >= τ - MostSteeper)
            && rows.Exists(row => row.TrimDeg <= MostFlatter * τ)
            && rows.Exists(row => MostLongerOrShorter * row.Condition.LengthBeam >= λ)
            && rows.Exists(row => row.Condition.LengthBeam <= MostLongerOrShorter * λ);
    }

    private static bool IsNear(in Condition row, in Condition query, Status status)
    {
        var hasLikeGeometry =
            IsNearInTrim(row.Trim.Degrees, query.Trim.Degrees)
            && WithinFactor(row.LengthBeam, query.LengthBeam, LengthReach)
            && IsLike(row.Section, query.Section);
        if (!hasLikeGeometry)
        {
            return false;
        }

        if (query.Flow == Flow.Submerged)
        {
            return WithinFactor(ShallowDepth + (row.Depth ?? 0), ShallowDepth + (query.Depth ?? 0), DepthReach);
        }

        if (query.Flow == Flow.Planing && !IsNearInSpeed(row.SpeedCoefficient ?? 0, query.SpeedCoefficient ?? 0))
        {
            return false;
        }

        return status != Status.Buoyant || WithinFactor(Buoyancy(row), Buoyancy(query), BuoyancyReach);
    }

    /// <summary>Buoyancy as a multiple of Shuford's limit. Rows just past the limit say nothing about a surface that mostly floats.</summary>
    private static double Buoyancy(in Condition condition) => PurePlaning.Buoyancy(condition)!.Value / PurePlaning.AllowedBuoyancy(condition.Trim);
}
