using MathNet.Numerics.RootFinding;
using Planing.Validation.Datasets;

namespace Planing.Validation.Predicting;

/// <summary>Finds the wetted length at which one model carries a load.</summary>
/// <remarks>
/// A model's lift may level off, fall, jump or be missing at some lengths, so no single bracket can be trusted. The search
/// lowers the surface into the water step by step, and stops at the first length where the rising lift meets the load.
/// </remarks>
internal sealed class LengthSearch(IModel model, LoadCondition load)
{
    /// <summary>In beams. Tanks test up to 20, and floats and skis are shorter still.</summary>
    public const double Longest = 30;

    /// <summary>How nearly the lift must equal the load. A lift that was printed to seven digits is this near.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>Four steps for each doubling, from a thousandth of a beam. The powers of two are exact, since Crewe's lift jumps at ½.</summary>
    private static readonly double[] Steps = [.. Enumerable.Range(-40, 60).Select(step => Math.Pow(2, step / 4.0)), Longest];

    /// <param name="Length">In beams.</param>
    /// <param name="Share">The lift over the load; NaN where the model gives no finite lift.</param>
    private readonly record struct Sample(double Length, double Share)
    {
        public bool HasLift => !double.IsNaN(Share);

        public bool Carries => Math.Abs(Share - 1) <= Tolerance;
    }

    /// <summary>Whether the model gives a lift for this section at any length.</summary>
    public bool IsCovered => Samples.Exists(sample => sample.HasLift);

    /// <summary>In rising order of length: the steps, the peaks of the lift, and the lengths where the model starts or stops giving one.</summary>
    private List<Sample> Samples => field ??= TakeSamples();

    /// <summary>The lift at a length in beams, over the load.</summary>
    public double ShareAt(double length) => At(length).Share;

    /// <summary>The length in beams, or else the reason why there is none.</summary>
    public (double? Length, string? WhyNone) Run()
    {
        string? objection = null;
        for (var i = 0; i < Samples.Count; i++)
        {
            if (Meeting(Samples[Math.Max(i - 1, 0)], Samples[i]) is { } meeting)
            {
                objection = ObjectionTo(meeting);
                if (objection is null)
                {
                    return (meeting.Length, null);
                }
            }
        }

        return (null, objection ?? WhyNoMeeting(Samples.FindAll(sample => sample.HasLift)));
    }

    /// <summary>
    /// A longer length at which the lift has fallen back to the load, as Farshing's does; otherwise null. A surface cannot
    /// stay there, since it would lose lift as it sank.
    /// </summary>
    public double? UnstableLengthBeyond(double length)
    {
        foreach (var (shorter, longer) in Samples.Zip(Samples.Skip(1)))
        {
            if (shorter.Length > length && shorter.Share > 1 && longer.Share < 1)
            {
                return Between(shorter, longer).Length;
            }
        }

        return null;
    }

    private Sample At(double length)
    {
        var condition = load.At(length);
        var lift = model.Predict(condition)?.Lift ?? double.NaN;
        return new(length, double.IsFinite(lift) ? lift * condition.AreaOverBeamSquared / load.LiftOnBeam : double.NaN);
    }

    private List<Sample> TakeSamples()
    {
        var steps = Array.ConvertAll(Steps, At);
        List<Sample> samples = [.. steps];
        for (var i = 1; i < steps.Length; i++)
        {
            var (shorter, sample) = (steps[i - 1], steps[i]);
            if (shorter.HasLift != sample.HasLift)
            {
                samples.Add(shorter.HasLift ? Edge(shorter, sample) : Edge(sample, shorter));
            }
            else if (i + 1 < steps.Length && shorter.Share < sample.Share && sample.Share > steps[i + 1].Share)
            {
                samples.Add(Peak(shorter.Length, steps[i + 1].Length));
            }
        }

        samples.Sort((first, second) => first.Length.CompareTo(second.Length));
        return samples;
    }

    /// <summary>The greatest lift between two lengths, found by dropping the lower third of the range each time.</summary>
    private Sample Peak(double from, double to)
    {
        while (to / from - 1 > 1e-6)
        {
            var third = (to - from) / 3;
            (from, to) = ShareAt(from + third) < ShareAt(to - third) ? (from + third, to) : (from, to - third);
        }

        return At(from);
    }

    /// <summary>The last length with a lift, by bisection.</summary>
    private Sample Edge(Sample inside, Sample outside)
    {
        while (Math.Abs(inside.Length / outside.Length - 1) > 1e-12)
        {
            var middle = At((inside.Length + outside.Length) / 2);
            (inside, outside) = middle.HasLift ? (middle, outside) : (inside, middle);
        }

        return inside;
    }

    /// <summary>Where the lift rises through the load within one step; null if it does not.</summary>
    private Sample? Meeting(Sample shorter, Sample longer)
    {
        Sample? crossing = shorter.Share < 1 && longer.Share > 1 ? Between(shorter, longer) : null;

        // A load that equals the lift at a jump, a peak or an edge may have been rounded to just beyond it.
        return crossing is not { Carries: true } && longer.Carries ? longer : crossing;
    }

    /// <summary>Where the lift passes the load. If the lift jumps past it, this is the jump, and it does not carry the load.</summary>
    private Sample Between(Sample shorter, Sample longer)
    {
        _ = Brent.TryFindRoot(length => ShareAt(length) - 1, shorter.Length, longer.Length, 1e-12, 200, out var root);
        return root >= shorter.Length && root <= longer.Length ? At(root) : longer;
    }

    private string? ObjectionTo(Sample meeting)
    {
        var (length, cv) = (meeting.Length, load.SpeedCoefficient);
        if (!meeting.Carries)
        {
            return $"its lift jumps past the load at lm/b {length.Digits(3)}";
        }

        if (load.LiftOnBeam / load.At(length).AreaOverBeamSquared > Physics.GreatestLift(length, cv))
        {
            return $"the load is too light for it: its length, lm/b {length.Digits(3)}, would need more than the stagnation pressure";
        }

        return null;
    }

    private string WhyNoMeeting(List<Sample> withLift)
    {
        if (withLift.Count == 0)
        {
            return "it gives no lift for this section";
        }

        var (first, last) = (withLift[0], withLift[^1]);
        if (first.Share > 1)
        {
            var dry = PurePlaning.ChinesAreDry(load.At(first.Length)) ? ", and the chines would be dry" : "";
            return $"the load is too light: even at lm/b {first.Length.Digits(2)} the lift is {first.Share.Digits(3)} times the load{dry}";
        }

        var most = withLift.Max(sample => sample.Share);
        if (most > 1)
        {
            return "it gives no lift at the length that the load needs";
        }

        return most > 0
            ? $"the load is too heavy: up to lm/b {last.Length.Digits(3)} the lift is at most {(100 * most).Digits(3)} % of the load"
            : $"its lift is not above zero at any length up to lm/b {last.Length.Digits(3)}";
    }
}
