using MathNet.Numerics.RootFinding;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>The speed that a power reaches.</summary>
/// <param name="ShaftPower">In watts.</param>
/// <param name="At">The boat at that speed, which is NaN if the power does not reach the hump.</param>
/// <param name="Limits">95 %, in m/s: from 0 if it may not reach the hump, and to infinity if the theory ends first. Null without evidence.</param>
/// <param name="PlaningSpeed">That of CV 2, in m/s.</param>
/// <param name="PowerToPlane">The shaft power at that speed; NaN without a balance.</param>
internal sealed record TopSpeed(double ShaftPower, BoatAdvice At, Interval? Limits, double PlaningSpeed, double PowerToPlane)
{
    /// <summary>Well beyond the range of any theory.</summary>
    private const double FastestCv = 20;

    /// <summary>The factor between the speeds that are tried. A hump in power is much wider.</summary>
    private const double Step = 1.05;

    public bool Planes => At.Regime == Status.Planing;

    /// <summary>Null if the boat loses its balance before it has used the power.</summary>
    public static TopSpeed? Of(BoatAdviser adviser, Boat boat, double shaftPower, double efficiency)
    {
        double Reach(Func<BoatCandidate, double?> resistance) =>
            FirstCrossing(boat, speed => (resistance(adviser.Solver.Solve(boat, speed)) ?? double.NaN) * speed / (efficiency * shaftPower) - 1);

        var top = Reach(answer => answer.Balance.Resistance);
        if (double.IsInfinity(top))
        {
            return null;
        }

        var at = adviser.Advise(boat, top > 0 ? top : double.NaN);
        Interval? limits = null;
        if (at.Answer?.ResistanceInterval is not null)
        {
            limits = new(Reach(answer => answer.ResistanceInterval?.High), Reach(answer => answer.ResistanceInterval?.Low));
        }

        var planingSpeed = Similarity.Speed(BoatCase.PlaningCv, boat.Beam);
        return new(shaftPower, at, limits, planingSpeed, adviser.Solver.Solve(boat, planingSpeed).Balance.Power / efficiency);
    }

    /// <summary>A boat gathers speed until it first lacks power. 0 if it lacks it from the start, and infinity if it never does.</summary>
    private static double FirstCrossing(Boat boat, Func<double, double> lack)
    {
        // Just above CV 1, which rounding could take for displacement.
        var slowest = Similarity.Speed(BoatCase.HumpCv + 1e-9, boat.Beam);
        var reached = 0.0;
        for (var speed = slowest; speed < FastestCv * slowest; speed *= Step)
        {
            var lacking = lack(speed);
            if (lacking >= 0)
            {
                return reached > 0 && Brent.TryFindRoot(lack, reached, speed, accuracy: 1e-8, maxIterations: 100, out var root) ? root : reached;
            }

            if (lacking < 0)
            {
                reached = speed;
            }
        }

        return double.PositiveInfinity;
    }
}
