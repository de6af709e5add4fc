using Planing.Validation.Advice;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>Which free-running rows bear on a boat. They say whether there is evidence, and never which theory leads.</summary>
internal static class LikeRuns
{
    // How far a row's evidence reaches, as factors. Trim and resistance follow speed and the center of gravity closely, and load much less.
    private const double SpeedReach = 1.5,
        LcgReach = 1.6,
        LoadReach = 2.5;

    /// <summary>A boat's center of gravity lies near its center of pressure, at about this share of the wetted length.</summary>
    private const double UsualCenter = 0.7;

    public static bool IsLike(this BoatRow row, BoatCase boat) => RanLike(row.Case, boat) && Neighborhood.WithinFactor(row.Case.Load, boat.Load, LoadReach);

    /// <summary>Whether it ran near a given trim and wetted length.</summary>
    public static bool IsLike(this BoatRow row, in Condition condition) =>
        condition is { Flow: Flow.Planing, SpeedCoefficient: { } cv }
        && RanLike(row.Case, new(condition.Section, cv, double.NaN, UsualCenter * condition.LengthBeam))
        && Neighborhood.IsNearInTrim(row.TrimDeg, condition.Trim.Degrees);

    /// <summary>Whether a trim lies among the rows' trims, give or take a factor. It is true if no row measures trim.</summary>
    public static bool CoverTrim(this IEnumerable<BoatRow> rows, Angle trim, double factor)
    {
        var trims = rows.Select(row => row.TrimDeg).Where(double.IsFinite).ToList();
        return trims.Count == 0 || new Extent(trims.Min() / factor, trims.Max() * factor).Holds(trim.Degrees);
    }

    private static bool RanLike(BoatCase row, BoatCase query) =>
        Neighborhood.IsLike(row.Section, query.Section)
        && Neighborhood.WithinFactor(row.Cv, query.Cv, SpeedReach)
        && Neighborhood.WithinFactor(row.LcgBeam, query.LcgBeam, LcgReach);
}
