namespace Planing.Validation.Screening;

/// <summary>A boat at a speed, in the coefficients by which one is like another.</summary>
/// <param name="Section">Its bottom.</param>
/// <param name="Cv">V/√(g·b).</param>
/// <param name="Load">CΔ = W/(ρ·g·b³).</param>
/// <param name="LcgBeam">The center of gravity ahead of the transom, in beams.</param>
internal readonly record struct BoatCase(Section Section, double Cv, double Load, double LcgBeam)
{
    public const double PlaningCv = 2,
        HumpCv = 1;

    /// <summary>Two sizes, weights or speeds within this factor count as the same. Sea water alone changes CΔ by nearly as much.</summary>
    public const double SameWithin = 1.03;

    /// <summary>The weight over ½ρV²b².</summary>
    public double LiftOnBeam => 2 * Load / (Cv * Cv);

    /// <summary>By speed alone, so that it does not depend on the theory.</summary>
    public Status Regime => RegimeAt(Cv);

    public Condition At(Angle trim, double lengthBeam) => new(trim, lengthBeam, Section) { SpeedCoefficient = Cv };

    public static BoatCase Of(in Boat boat, double speed) =>
        new(boat.Section, Similarity.SpeedCoefficient(speed, boat.Beam), boat.Weight / Similarity.CubeOfWater(boat.Density, boat.Beam), boat.Lcg / boat.Beam);

    public static bool AreSame(double first, double second) => first < SameWithin * second && second < SameWithin * first;

    public bool HasLoadingOf(BoatCase other) => AreSame(Load, other.Load) && AreSame(LcgBeam, other.LcgBeam);

    public static Status RegimeAt(double cv) =>
        cv switch
        {
            >= PlaningCv => Status.Planing,
            >= HumpCv => Status.Hump,
            _ => Status.Displacement,
        };
}

/// <summary>One hull of one experiment at one load. Its runs share their errors, and so do near-repeats of them in another table.</summary>
/// <param name="Experiment">The experiment.</param>
/// <param name="DeadriseDeg">To the nearest half degree.</param>
/// <param name="LoaBeam">The hull's length, to the nearest half beam; NaN if it is not known.</param>
/// <param name="Load">CΔ, to the nearest tenth.</param>
internal sealed record HullSeries(string Experiment, double DeadriseDeg, double LoaBeam, double Load);

/// <summary>A free-running row in the planing or hump regime. What was not measured is NaN.</summary>
internal sealed record BoatRow(Dataset Dataset, int Row, Boat Boat, double Speed, BoatCase Case, HullSeries Series) : IMeasuredRow
{
    public required double TrimDeg { get; init; }

    public required double DragWeight { get; init; }

    public required double LengthBeam { get; init; }

    public Status Status => Case.Regime;

    public bool IsScored => true;

    public object SeriesKey => Series;

    public double Value(Quantity quantity) =>
        quantity switch
        {
            Quantity.Trim => TrimDeg,
            Quantity.Resistance => DragWeight,
            _ => LengthBeam,
        };

    public double UncertaintyOf(Quantity quantity) => double.NaN;
}
