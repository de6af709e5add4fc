using Planing.Validation.Advice;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>What sets runs plainly apart from the boat that they are to correct.</summary>
internal static class HullDifferences
{
    /// <summary>In degrees. A difference of 10° moves the error in trim by more than half a degree on Fridsma's hulls.</summary>
    private const double SisterDeadrise = 4;

    // As factors: beyond the sister hulls of a series, and the loadings that one hull is tested at.
    private const double SisterLength = 1.2,
        LikeLoad = 1.5,
        LikeLcg = 1.3;

    /// <summary>Any run of another shape counts. A loading counts only if no run comes near it.</summary>
    public static IEnumerable<string> Of(IReadOnlyList<BoatRow> runs, Boat boat)
    {
        var at = BoatCase.Of(boat, speed: 1);
        var deadrises = runs.Select(run => run.Case.Section.Deadrise.Degrees).ToList();
        if (deadrises.Exists(deadrise => Math.Abs(deadrise - boat.Section.Deadrise.Degrees) > SisterDeadrise))
        {
            yield return $"dead rise {Span(deadrises)}° against {boat.Section.Deadrise}";
        }

        if (runs.FirstOrDefault(run => run.Case.Section.Chine != boat.Section.Chine) is { } other)
        {
            yield return $"{other.Case.Section.Chine.Id()} chines against {boat.Section.Chine.Id()}";
        }

        var lengths = runs.Select(run => run.Boat.Length / run.Boat.Beam).OfType<double>().ToList();
        if (boat.Length / boat.Beam is { } length && !lengths.TrueForAll(each => Neighborhood.WithinFactor(each, length, SisterLength)))
        {
            yield return $"length over beam {Span(lengths)} against {length.Digits(3)}";
        }

        if (!runs.Any(run => Neighborhood.WithinFactor(run.Case.Load, at.Load, LikeLoad)))
        {
            yield return $"load CΔ {Span(runs.Select(run => run.Case.Load))} against {at.Load.Digits(3)}";
        }

        if (!runs.Any(run => Neighborhood.WithinFactor(run.Case.LcgBeam, at.LcgBeam, LikeLcg)))
        {
            yield return $"LCG over beam {Span(runs.Select(run => run.Case.LcgBeam))} against {at.LcgBeam.Digits(3)}";
        }
    }

    private static Extent Span(IEnumerable<double> values) => new(values.Min().Rounded(3), values.Max().Rounded(3));
}
