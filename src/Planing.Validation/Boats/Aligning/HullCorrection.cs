using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Boats;

/// <summary>A theory's balance for a boat, with its trim and resistance corrected by the hull's own runs if there are any.</summary>
/// <param name="Theory">The theory's own balance.</param>
internal sealed record Estimate(BalanceResult Theory)
{
    public double TrimDeg { get; init; } = Theory.Trim.Degrees;

    /// <summary>In newtons.</summary>
    public double Resistance { get; init; } = Theory.Resistance;

    /// <summary>The part of the resistance that the runs did not have, and so cannot correct: the air's drag, except after a sea trial.</summary>
    public double AddedDrag { get; init; } = Theory.Drag.Air;

    /// <summary>The share of the pressure drag below which resistance may not fall. It is 1 unless a run itself lies lower.</summary>
    public double LeastShareOfPressure { get; init; } = 1;

    /// <summary>The standard deviation of the corrected trim, in degrees; null if trim is not corrected.</summary>
    public double? TrimDeviation { get; init; }

    /// <summary>The standard deviation of the logarithm of the corrected resistance; null if resistance is not corrected.</summary>
    public double? ResistanceDeviation { get; init; }

    /// <summary>The least resistance that is possible at a trim.</summary>
    public double LeastResistance(double trimDeg, double weight) => LeastShareOfPressure * Theory.PressureDragAt(trimDeg, weight) + AddedDrag;
}

/// <summary>A theory's errors in trim and resistance on one hull, learned from that hull's runs. No constant here is fitted.</summary>
internal sealed class HullCorrection
{
    // How far an error stays alike: in the logarithms of CV, LCG/b and CΔ, and in degrees of dead rise.
    private const double SpeedLength = 0.5,
        LcgLength = 0.5,
        LoadLength = 0.7,
        DeadriseLength = 15;

    /// <summary>In degrees. These were set with the coverage of real runs in view, so that coverage is not a blind test.</summary>
    private static readonly Deviations OfTrim = new(Constant: 0.9, Smooth: 0.675, Noise: 0.15);

    /// <summary>In the logarithm of the ratio. As a share of the weight, an error at top speed could exceed the whole resistance at a low speed.</summary>
    private static readonly Deviations OfResistance = new(Constant: 0.17, Smooth: 0.10, Noise: 0.02);

    /// <summary>
    /// A trial's correction must also absorb an efficiency that is only a guess, and that changes with speed. It follows the runs
    /// closely, because just past the hump a small error in power is a large one in speed. The usual noise is then added to the interval.
    /// </summary>
    private static readonly Deviations OfTrialResistance = new(Constant: 0.5, Smooth: 0.2, Noise: 0.01);

    private readonly bool _isSeaTrial;
    private readonly GaussianProcess? _trim;
    private readonly GaussianProcess? _resistance;
    private readonly double _leastShareOfTrim = 1;
    private readonly double _leastShareOfPressure = 1;

    public HullCorrection(IReadOnlyList<RunError> runs, bool isSeaTrial)
    {
        _isSeaTrial = isSeaTrial;
        _trim = Learn(runs, Quantity.Trim, OfTrim);
        _resistance = Learn(runs, Quantity.Resistance, isSeaTrial ? OfTrialResistance : OfResistance);
        foreach (var run in runs.Where(run => double.IsFinite(run.TrimDeg)))
        {
            _leastShareOfTrim = Math.Min(_leastShareOfTrim, run.TrimDeg / run.Theory.Trim.Degrees);
        }

        foreach (var run in runs.Where(run => double.IsFinite(run.Resistance)))
        {
            var trimDeg = double.IsNaN(run.TrimDeg) ? WithTrim(new(run.Theory), PointOf(run.Row.Case)).TrimDeg : run.TrimDeg;
            var share = run.Resistance / run.Theory.PressureDragAt(trimDeg, run.Weight);
            if (share < 1)
            {
                // The limit then moves well below the run, so that it does not shape the curve near it.
                _leastShareOfPressure = Math.Min(_leastShareOfPressure, share / 2);
                RunsBelowPressureDrag.Add(run);
            }
        }
    }

    /// <summary>The runs that have less resistance than the pressure on their bottom alone would give.</summary>
    public List<RunError> RunsBelowPressureDrag { get; } = [];

    /// <summary>Corrects the quantities that the runs measure, and keeps the result physically possible.</summary>
    /// <param name="theory">The theory's balance for the boat.</param>
    /// <param name="at">The boat and its speed.</param>
    /// <param name="weight">The boat's weight, in newtons.</param>
    public Estimate Apply(BalanceResult theory, BoatCase at, double weight)
    {
        var point = PointOf(at);
        var estimate = WithResistance(WithTrim(new(theory), point), point) with { LeastShareOfPressure = _leastShareOfPressure };
        return estimate with { Resistance = Math.Max(estimate.Resistance, estimate.LeastResistance(estimate.TrimDeg, weight)) };
    }

    private static GaussianProcess? Learn(IEnumerable<RunError> runs, Quantity quantity, Deviations deviations)
    {
        var measured = runs.Where(run => double.IsFinite(run.In(quantity))).ToList();
        return measured.Count == 0 ? null : new(measured.ConvertAll(run => new Observation(PointOf(run.Row.Case), run.In(quantity))), deviations);
    }

    private static double[] PointOf(BoatCase at) =>
        [Math.Log(at.Cv) / SpeedLength, Math.Log(at.LcgBeam) / LcgLength, Math.Log(at.Load) / LoadLength, at.Section.Deadrise.Degrees / DeadriseLength];

    private Estimate WithTrim(Estimate estimate, double[] point)
    {
        if (_trim?.Predict(point) is not var (error, deviation))
        {
            return estimate;
        }

        // An error in degrees from a slow, steep run can exceed the whole trim at speed. So the boat keeps at least half
        // of the share of the theory's trim that its flattest run had.
        var least = estimate.TrimDeg * _leastShareOfTrim / 2;
        return estimate with { TrimDeg = Math.Max(estimate.TrimDeg + error, least), TrimDeviation = deviation };
    }

    private Estimate WithResistance(Estimate estimate, double[] point)
    {
        if (_resistance?.Predict(point) is not var (error, deviation))
        {
            return estimate;
        }

        var added = estimate.AddedDrag;
        if (_isSeaTrial)
        {
            (added, deviation) = (0, double.Hypot(deviation, OfResistance.Noise));
        }

        return estimate with { Resistance = (estimate.Resistance - added) * Math.Exp(error) + added, AddedDrag = added, ResistanceDeviation = deviation };
    }
}
