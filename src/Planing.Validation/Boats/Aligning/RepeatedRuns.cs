using Planing.Validation.Advice;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>A trial is run both ways at each power. The speeds differ by the tide and the wind, and the boat's own speed is their mean.</summary>
internal static class RepeatedRuns
{
    /// <summary>As a factor. Just past the hump, another setting of the throttle may change the power by little more than this.</summary>
    private const double MostPowerRatio = 1.01;

    /// <summary>As a factor. A tide of 2 knots makes about this difference at 18 knots.</summary>
    private const double MostSpeedRatio = 1.25;

    /// <summary>One run for each power and loading.</summary>
    public static List<BoatRow> Average(List<BoatRow> runs)
    {
        List<List<BoatRow>> groups = [];
        foreach (var run in runs)
        {
            if (groups.Find(group => AreRepeats(group[0], run)) is { } repeats)
            {
                repeats.Add(run);
            }
            else
            {
                groups.Add([run]);
            }
        }

        return groups.ConvertAll(Mean);
    }

    private static double EffectivePower(BoatRow run) => run.DragWeight * run.Boat.Weight * run.Speed;

    /// <summary>The loading must be the very same, or a trial that tests small changes in it would lose them.</summary>
    private static bool AreRepeats(BoatRow first, BoatRow second) =>
        first.Boat == second.Boat
        && Neighborhood.WithinFactor(EffectivePower(first), EffectivePower(second), MostPowerRatio)
        && Neighborhood.WithinFactor(first.Speed, second.Speed, MostSpeedRatio);

    private static BoatRow Mean(List<BoatRow> repeats)
    {
        var (first, speed) = (repeats[0], repeats.Average(run => run.Speed));
        return first with
        {
            Speed = speed,
            Case = first.Case with { Cv = repeats.Average(run => run.Case.Cv) },
            TrimDeg = repeats.Select(run => run.TrimDeg).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average(),
            DragWeight = repeats.Average(EffectivePower) / speed / first.Boat.Weight,
        };
    }
}
