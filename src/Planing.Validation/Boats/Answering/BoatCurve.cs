using MathNet.Numerics;
using Planing.Validation.Advice;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>A run as the boat would make it: the theory's answer at the run's CV, plus the run's error. What it did not measure is NaN.</summary>
/// <param name="X">Its place along the curve.</param>
/// <param name="Speed">The boat's, in m/s.</param>
/// <param name="TrimDeg">In degrees.</param>
/// <param name="Resistance">In newtons.</param>
/// <param name="IsOfThisCase">Whether it ran at the loading or speed that the curve holds fixed.</param>
internal sealed record CarriedRun(double X, double Speed, double TrimDeg, double Resistance, bool IsOfThisCase);

/// <summary>A boat's answers at steps fine enough to draw, against speed or against the center of gravity.</summary>
internal sealed record BoatCurve(IReadOnlyList<(double X, BoatAdvice Advice)> Points, IReadOnlyList<CarriedRun> Runs)
{
    private const int Steps = 81;

    /// <summary>One speed is drawn with those around it, out to this factor.</summary>
    private const double Surroundings = 1.25;

    public static BoatCurve Of(BoatResults results) => results.LcgChoice is null ? AgainstSpeed(results) : AgainstLcg(results);

    private static BoatCurve AgainstSpeed(BoatResults results)
    {
        var boat = results.Boat;
        var speeds = results.Entries.Select(entry => entry.Speed).ToList();
        if (results.TopSpeed is { } top)
        {
            // The curve covers the top speed, the start of planing, and any runs.
            var ofRuns = results.Alignment?.Runs.Select(run => Similarity.Speed(run.Row.Case.Cv, boat.Beam)) ?? [];
            speeds = [top.At.Speed, top.PlaningSpeed, Surroundings * top.At.Speed, .. ofRuns];
            speeds.RemoveAll(double.IsNaN);
        }

        var (slowest, fastest) = (speeds.Min(), speeds.Max());
        if (slowest == fastest)
        {
            (slowest, fastest) = (slowest / Surroundings, fastest * Surroundings);
        }

        CarriedRun AtOwnSpeed(RunError run)
        {
            var speed = Similarity.Speed(run.Row.Case.Cv, boat.Beam);
            return Carry(run, results, boat, speed) with { X = speed };
        }

        return new(
            [.. Generate.LinearSpaced(Steps, slowest, fastest).Select(speed => (speed, results.Adviser.Advise(boat, speed)))],
            [.. results.Alignment?.Runs.Select(AtOwnSpeed) ?? []]
        );
    }

    private static BoatCurve AgainstLcg(BoatResults results)
    {
        var (boat, first) = (results.Boat, results.Entries[0]);
        var lcgs = Generate.LinearSpaced(Steps, results.Entries.Min(entry => entry.Lcg), results.Entries.Max(entry => entry.Lcg));
        var runs =
            from run in results.Alignment?.Runs ?? []
            where Neighborhood.WithinFactor(run.Row.Case.Cv, first.SpeedCoefficient, Surroundings)
            let lcg = run.Row.Case.LcgBeam * boat.Beam
            where !(lcg >= boat.Length)
            select Carry(run, results, boat with { Lcg = lcg }, first.Speed) with { X = lcg };
        return new([.. lcgs.Select(lcg => (lcg, results.Adviser.Advise(boat with { Lcg = lcg }, first.Speed)))], [.. runs]);
    }

    private static CarriedRun Carry(RunError run, BoatResults results, Boat boat, double speed)
    {
        var theory = Balance.Solve(results.Adviser.First, boat, speed);
        var (own, at) = (run.Row.Case, BoatCase.Of(boat, speed));
        var added = results.Alignment!.Own.IsSeaTrial ? 0 : theory.Drag.Air;
        var resistance = HullError.Add(Quantity.Resistance, theory.Resistance - added, run.In(Quantity.Resistance)) + added;
        return new(0, speed, theory.Trim.Degrees + run.In(Quantity.Trim), resistance, BoatCase.AreSame(own.Cv, at.Cv) && own.HasLoadingOf(at));
    }
}
