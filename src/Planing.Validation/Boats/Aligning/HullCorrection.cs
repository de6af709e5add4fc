using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Boats;

/// <summary>
/// A theory's error in one quantity on one hull, learned from its runs. It is carried at the same CV, LCG/b and CΔ, which
/// is Froude's law, and so holds at any scale. No constant here is fitted.
/// </summary>
internal sealed class HullCorrection
{
    // How far the error stays alike: in the logarithms of CV, LCG/b and CΔ, and in degrees of dead rise.
    private const double SpeedLength = 0.5,
        LcgLength = 0.5,
        LoadLength = 0.7,
        DeadriseLength = 15;

    /// <summary>In degrees. A first guess of two thirds of these gave the same corrections, but held too few runs.</summary>
    private static readonly Deviations OfTrim = new(Constant: 0.9, Smooth: 0.675, Noise: 0.15);

    /// <summary>As shares of the weight.</summary>
    private static readonly Deviations OfResistance = new(Constant: 0.027, Smooth: 0.015, Noise: 0.003);

    private readonly GaussianProcess _process;
    private readonly HullError _newHull;

    private HullCorrection(GaussianProcess process, HullError newHull) => (_process, _newHull) = (process, newHull);

    /// <summary>Null if no run measures the quantity of <paramref name="newHull"/>.</summary>
    public static HullCorrection? Of(IEnumerable<RunError> runs, HullError newHull)
    {
        var quantity = newHull.Quantity;
        var observations = runs.Select(run => new Observation(PointOf(run.Row.Case), run.In(quantity))).Where(each => double.IsFinite(each.Value)).ToList();
        return observations.Count == 0 ? null : new(new(observations, quantity == Quantity.Trim ? OfTrim : OfResistance), newHull);
    }

    /// <summary>The corrected value and the half-width of its 95 % interval, which is never wider than that for a new hull.</summary>
    /// <param name="at">The boat.</param>
    /// <param name="predicted">In degrees, or as a share of the weight.</param>
    public (double Value, double HalfWidth) Apply(BoatCase at, double predicted)
    {
        var (error, deviation) = _process.Predict(PointOf(at));
        var widest = _newHull.Around(at.Cv, predicted)?.HalfWidth ?? double.PositiveInfinity;
        return (predicted + error, Math.Min(Student.Normal95 * deviation, widest));
    }

    private static double[] PointOf(BoatCase at) =>
        [Math.Log(at.Cv) / SpeedLength, Math.Log(at.LcgBeam) / LcgLength, Math.Log(at.Load) / LoadLength, at.Section.Deadrise.Degrees / DeadriseLength];
}
