using MathNet.Numerics.RootFinding;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>The speed that a shaft power gives.</summary>
/// <param name="ShaftPower">In watts.</param>
/// <param name="At">The boat at that speed. The speed is NaN if the power is too little for the hump.</param>
/// <param name="Limits">
/// The 95 % interval in m/s; null without evidence. It starts at 0 if the power may be too little for the hump,
/// and ends at infinity if the theory loses its balance first.
/// </param>
/// <param name="PlaningSpeed">The speed of CV 2, in m/s.</param>
/// <param name="PowerToPlane">The greatest shaft power that the boat needs on its way to that speed; NaN without a balance.</param>
/// <param name="HumpSpeed">The speed at which it needs that power, in m/s.</param>
internal sealed record TopSpeed(double ShaftPower, BoatAdvice At, Interval? Limits, double PlaningSpeed, double PowerToPlane, double HumpSpeed)
{
    /// <summary>Speeds are tried in so many steps for each doubling. A hump in power is much wider than one step.</summary>
    private const int StepsPerDoubling = 16;

    /// <summary>Up to CV 20, which is well beyond the range of any theory.</summary>
    private const int LastStep = 69;

    public bool Planes => At.Regime == Status.Planing;

    /// <summary>Null if the boat loses its balance before it has used the power.</summary>
    public static TopSpeed? Of(BoatAdviser adviser, Boat boat, double shaftPower, double efficiency)
    {
        // The estimate and its two limits try the same speeds.
        Dictionary<double, BoatCandidate> solved = [];
        BoatCandidate AnswerAt(double speed) => solved.TryGetValue(speed, out var known) ? known : solved[speed] = adviser.Solver.Solve(boat, speed);

        var start = StepShownByTrial(adviser.Alignment, boat, efficiency * shaftPower);
        double SpeedWith(Func<BoatCandidate, double?> resistance) =>
            FirstShortfall(boat, start, speed => (resistance(AnswerAt(speed)) ?? double.NaN) * speed / (efficiency * shaftPower) - 1);

        var top = SpeedWith(answer => answer.Balance.Resistance);
        if (double.IsInfinity(top))
        {
            return null;
        }

        var at = adviser.Advise(boat, top > 0 ? top : double.NaN);
        Interval? limits = null;
        if (at.Answer?.ResistanceInterval is not null)
        {
            limits = new(SpeedWith(answer => answer.ResistanceInterval?.High), SpeedWith(answer => answer.ResistanceInterval?.Low));
        }

        var humpSpeed = Enumerable.Range(0, StepsPerDoubling + 1).Select(step => SpeedAt(step, boat)).MaxBy(speed => AnswerAt(speed).Balance.Power);
        return new(shaftPower, at, limits, Similarity.Speed(BoatCase.PlaningCv, boat.Beam), AnswerAt(humpSpeed).Balance.Power / efficiency, humpSpeed);
    }

    /// <summary>Step 0 is just above CV 1, which rounding could take for displacement.</summary>
    private static double SpeedAt(int step, Boat boat) => Similarity.Speed((BoatCase.HumpCv + 1e-9) * Math.Pow(2, (double)step / StepsPerDoubling), boat.Beam);

    /// <summary>A boat that made a speed on trial, with no more power, has got over its hump whatever the theory says.</summary>
    private static int StepShownByTrial(Alignment? alignment, Boat boat, double effectivePower)
    {
        var loading = BoatCase.Of(boat, speed: 1);
        var cv = BoatCase.HumpCv;
        foreach (var run in alignment is { Own.IsSeaTrial: true } ? alignment.Runs : [])
        {
            var power = run.Resistance * Similarity.Speed(run.Row.Case.Cv, boat.Beam);

            // Less weight, or weight further forward, only lowers the hump.
            var isNoHarder = loading.Load < BoatCase.SameWithin * run.Row.Case.Load && BoatCase.SameWithin * loading.LcgBeam > run.Row.Case.LcgBeam;
            if (isNoHarder && power < BoatCase.SameWithin * effectivePower)
            {
                cv = Math.Max(cv, run.Row.Case.Cv);
            }
        }

        return Math.Min(LastStep, (int)(StepsPerDoubling * Math.Log2(cv)));
    }

    /// <summary>A boat gathers speed until it first lacks power. The result is 0 if it lacks power from the start, and infinity if it never does.</summary>
    private static double FirstShortfall(Boat boat, int start, Func<double, double> shortfall)
    {
        while (start > 0 && !(shortfall(SpeedAt(start, boat)) < 0))
        {
            start--;
        }

        var passed = 0.0;
        for (var step = start; step <= LastStep; step++)
        {
            var speed = SpeedAt(step, boat);
            if (shortfall(speed) >= 0)
            {
                return passed > 0 && Brent.TryFindRoot(shortfall, passed, speed, accuracy: 1e-8, maxIterations: 100, out var root) ? root : passed;
            }

            // Without a balance the shortfall is NaN, and the speed is neither passed nor failed.
            if (shortfall(speed) < 0)
            {
                passed = speed;
            }
        }

        return double.PositiveInfinity;
    }
}
