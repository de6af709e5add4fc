using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Screening;

/// <summary>
/// The numbers by which a run is recognized in another dataset. They are coefficients, so names, units and the order of
/// rows and columns do not matter. What the row does not give is NaN.
/// </summary>
internal readonly struct RunValues
{
    /// <summary>A copy that was rounded to five significant digits still matches, and a different fourth digit does not.</summary>
    public const double Exact = 6e-5;

    /// <summary>A copy that was converted to other units and rounded to three or four digits lies within this. So may a very good repeat.</summary>
    public const double Nearly = 2e-3;

    /// <summary>Two keys of one run lie no further apart than so many tolerances, which is the sum of the weights in <see cref="Keys"/>.</summary>
    public const double KeySpread = 4.2;

    /// <summary>A copy may state its conditions roughly, as one nominal speed for all runs. It is the measurements that tell repeats apart.</summary>
    private const double Rough = 0.05;

    private readonly float _trim,
        _length,
        _center,
        _lcg,
        _cv,
        _load,
        _dragWeight,
        _deadrise,
        _depth;
    private readonly Force _lift,
        _drag;

    /// <summary>A table may print a force on area, on beam and with a unit, each with its own rounding, and a copy may keep any of them.</summary>
    private readonly record struct Force(float Value, float FromBeam, float FromUnit)
    {
        public bool Differs(Force other, double tolerance)
        {
            bool Matches(float own) => Same(own, other.Value, tolerance) || Same(own, other.FromBeam, tolerance) || Same(own, other.FromUnit, tolerance);

            return BothGive(Value, other.Value) && !(Matches(Value) || Matches(FromBeam) || Matches(FromUnit));
        }
    }

    public RunValues(RowValues row)
    {
        (_trim, _length, _center) = ((float)row[Variable.Trim], (float)row[Variable.Length], (float)row[Variable.Center]);
        (_cv, _deadrise, _depth) = ((float)row[Variable.Cv], (float)row[Variable.Deadrise], (float)row[Variable.Depth]);
        _lift = new((float)row[Variable.Lift], (float)row.Via(Field.ClBeam), (float)row.Via(Field.Lift));
        _drag = new((float)row[Variable.Drag], (float)row.Via(Field.CdBeam), (float)row.Via(Field.Drag));
        _lcg = (float)row[Variable.Lcg];
        (_load, _dragWeight) = float.IsNaN(_lcg) ? (float.NaN, float.NaN) : ((float)row.Load, (float)row.DragWeight);
    }

    /// <summary>
    /// Numbers to sort runs by, one for each measurement, so that a run need not be compared with every other. Two rows of
    /// one run share a key, to within <see cref="KeySpread"/> tolerances. The weights √2 and √3 keep different runs from doing so.
    /// </summary>
    public IEnumerable<double> Keys()
    {
        static double Key(float first, float second, float measured) =>
            Math.Log(first) + Math.Sqrt(2) * Math.Log(second) + Math.Sqrt(3) * Math.Log(measured);

        double[] keys =
        [
            Key(_trim, _length, _lift.Value),
            Key(_trim, _length, _lift.FromBeam),
            Key(_trim, _length, _lift.FromUnit),
            Key(_trim, _length, _drag.Value),
            Key(_trim, _length, _drag.FromBeam),
            Key(_trim, _length, _drag.FromUnit),
            Key(_trim, _length, _center),
            Key(_lcg, _cv, _trim),
            Key(_lcg, _cv, _dragWeight),
        ];
        return keys.Where(double.IsFinite).Distinct();
    }

    /// <summary>Whether the rows share a measurement at one condition, and differ in no measurement that both give.</summary>
    /// <param name="other">The other row.</param>
    /// <param name="isPublished">
    /// Whether the other row is bundled. Nobody measures a published trim, length and lift again by chance, so the row is
    /// then a copy even if it was given another speed or dead rise.
    /// </param>
    /// <param name="tolerance">The share by which the measurements may differ.</param>
    public bool IsSameRun(in RunValues other, bool isPublished, double tolerance)
    {
        var measurementsDiffer =
            Differ(_trim, other._trim, tolerance)
            || Differ(_length, other._length, tolerance)
            || Differ(_center, other._center, tolerance)
            || Differ(_dragWeight, other._dragWeight, tolerance)
            || _lift.Differs(other._lift, tolerance)
            || _drag.Differs(other._drag, tolerance);
        if (measurementsDiffer)
        {
            return false;
        }

        var conditionsDiffer =
            Differ(_cv, other._cv, Rough)
            || Differ(_deadrise, other._deadrise, Rough)
            || Differ(_depth, other._depth, Rough)
            || Differ(_load, other._load, Rough);
        var sharesForce = BothGive(_lift.Value, other._lift.Value) || BothGive(_drag.Value, other._drag.Value) || BothGive(_center, other._center);
        if (sharesForce && Same(_trim, other._trim, tolerance) && Same(_length, other._length, tolerance))
        {
            return isPublished || !conditionsDiffer;
        }

        var sharesBalance = BothGive(_trim, other._trim) || BothGive(_dragWeight, other._dragWeight);
        return sharesBalance && Same(_lcg, other._lcg, tolerance) && Same(_cv, other._cv, tolerance) && !conditionsDiffer;
    }

    private static bool BothGive(float a, float b) => !float.IsNaN(a) && !float.IsNaN(b);

    private static bool Same(float a, float b, double tolerance) => BothGive(a, b) && !Differ(a, b, tolerance);

    /// <summary>False where either value is missing.</summary>
    private static bool Differ(float a, float b, double tolerance) => Math.Abs(a - b) > tolerance * Math.Max(Math.Abs(a), Math.Abs(b));
}
