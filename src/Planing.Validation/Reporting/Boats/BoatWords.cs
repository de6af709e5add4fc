using Planing.Validation.Boats;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation.Reporting.Boats;

/// <summary>The question and its answer in sentences, which the terminal and the page share.</summary>
internal sealed class BoatWords(BoatResults results, DisplayUnits units)
{
    private readonly Boat _boat = results.Boat;

    public static IEnumerable<string> Failures(BoatAdvice entry) =>
        entry.Unbalanced.GroupBy(failure => failure.Reason, failure => failure.Model.Id).Select(models => $"No balance by {Words.List(models)}. {models.Key}");

    public static string VerdictOf(BoatAdvice entry)
    {
        if (entry.Models.Count == 0)
        {
            return "no balance.";
        }

        if (entry.Verdict == Verdict.NoEvidence)
        {
            return "no-evidence. No free-running test of a like hull, at a like trim, supports a theory here, so there is no interval.";
        }

        return entry.RowCount == 0 ? "tie. Only your runs are evidence here." : $"{entry.Verdict.Id()}, {FreeRunningText.Grounds(entry.Ranking)}.";
    }

    public IEnumerable<string> Particulars()
    {
        var length = _boat.Length is { } loa ? $", {units.Length.Show(loa)} long" : "";
        var (aft, forward) = (results.Entries.Min(entry => entry.Lcg), results.Entries.Max(entry => entry.Lcg));
        var lcg = aft == forward ? units.Length.Show(aft) : $"{units.Length.Number(aft)} to {units.Length.Show(forward)}";
        yield return $"A boat of {units.Force.Show(_boat.Weight, 4)} (CΔ {results.Entries[0].At.Load.Digits(3)}), beam {units.Length.Show(_boat.Beam)}{length}, dead rise {_boat.Section.Deadrise}, "
            + $"with its center of gravity {lcg} ahead of the transom and {units.Length.Show(_boat.Vcg)} above the keel.";
        var water = _boat is { Density: 1026, Viscosity: 1.189e-6 } ? "sea water at 15 °C, " : "";
        yield return $"{Thrust()}. The water is {water}{units.Density.Show(_boat.Density, 5)} and {units.Viscosity.Show(_boat.Viscosity, 4)}. "
            + $"The friction allowance is {_boat.Allowance.Digits()}.";

        List<string> additions = [];
        if (_boat.Windage > 0)
        {
            additions.Add($"Air meets {units.Area.Show(_boat.Windage)}, with a drag coefficient of {_boat.AirDragCoefficient.Digits()}.");
        }

        if (_boat.Tabs is { } tabs)
        {
            additions.Add($"The tabs have a chord of {units.Length.Show(tabs.Chord)} and span {units.Length.Show(tabs.Span)}, and are {tabs.Angle} down.");
        }

        if (additions.Count > 0)
        {
            yield return string.Join(' ', additions);
        }
    }

    /// <summary>The top speed or the best center of gravity, if one was asked for.</summary>
    public IEnumerable<string> Finding()
    {
        if (results.TopSpeed is { } top)
        {
            yield return Say(top);
        }

        if (results.LcgChoice is { } choice)
        {
            yield return Say(choice);
        }
    }

    /// <summary>Which theory the table follows, and why.</summary>
    public string Whose()
    {
        var first = results.Adviser.First.Info;
        var leads = results.Adviser.Evidence.Overall.Records is [var leading, ..] && leading.Model.Id == first.Id;
        var why = first.Id == LeadingTheory.Standard ? "which leads by convention, as the field's standard" : "which is better than Savitsky in every experiment";
        var aligned = results.Alignment is { } alignment ? $", aligned to {Words.Count(alignment.Runs.Count, "run")}{alignment.Note}" : "";
        return $"By {first.Id}, {(leads ? why : "as you asked")}{aligned}:";
    }

    public string Heading(BoatAdvice entry)
    {
        var lcg = results.LcgChoice is null ? "" : $", LCG {units.Length.Show(entry.Lcg, 4)}";
        return $"At {units.Speed.Show(entry.Speed, 4)} (CV {entry.SpeedCoefficient.Digits(3)}, {entry.Regime.Id()}){lcg}";
    }

    /// <summary>Why the curve has no answer there.</summary>
    public string WhyNoBalance(BoatAdvice entry)
    {
        var reasons = entry.Models.Count == 0 ? Failures(entry) : Failures(entry).Where(failure => failure.Contains(results.Adviser.First.Info.Id, StringComparison.Ordinal));
        var tabs = _boat.Tabs is not null && entry.Regime != Status.Displacement ? " The tabs may lift too much: try a smaller angle." : "";
        return $"{Heading(entry)}: {string.Join(' ', reasons)}{tabs}";
    }

    private string Say(TopSpeed top)
    {
        var power = $"{units.Power.Show(top.ShaftPower, 4)} at an efficiency of {results.Adviser.Efficiency.Digits()}";
        var limits = top.Limits is { } speeds ? $"95 %: {SpeedLimit(speeds.Low)} to {SpeedLimit(speeds.High)}" : "no evidence for an interval";
        if (top.Planes)
        {
            return $"Top speed: {units.Speed.Show(top.At.Speed)} ({limits}), with {power}.";
        }

        var reach = double.IsNaN(top.At.Speed) ? "does not reach the hump, below which no theory here applies" : $"reaches {units.Speed.Show(top.At.Speed)} ({limits}), on the hump";
        var needed = double.IsNaN(top.PowerToPlane) ? "" : $" Planing begins at {units.Speed.Show(top.PlaningSpeed)}, which takes about {units.Power.Show(top.PowerToPlane)}.";
        return $"Too little power to plane: {power} {reach}.{needed}";
    }

    private string SpeedLimit(double speed) =>
        speed switch
        {
            0 => "below the hump",
            double.PositiveInfinity => "beyond the theory",
            _ => units.Speed.Show(speed),
        };

    private string Say(LcgChoice choice)
    {
        var speed = units.Speed.Show(results.Entries[0].Speed, 4);
        if (choice.Best is not { Answer: { } answer } best)
        {
            return $"At {speed}, every one of these centers of gravity risks porpoising, or has no balance. Try further forward.";
        }

        var place = units.Length.Show(best.Lcg, 4) + (choice.IsAtEnd ? ", at the end of the range" : "");
        var gain = $"{choice.Gain.Percent()} less than the worst of them";
        var worth = choice.IsSlight ? $"a slight gain, {gain}, and within the theory's error" : gain;
        if (answer.Balance.Flags.HasFlag(BoatFlags.PorpoisingUnknown))
        {
            return $"At {speed}, the LCG with the least resistance is {place}: {worth}. Porpoising is unknown here, and aft is the risky way: "
                + "only those that would risk it at the nearest speed and dead rise with a known limit are ruled out.";
        }

        return $"At {speed}, the LCG with the least resistance, of those that do not risk porpoising, is {place}: {worth}.";
    }

    private string Thrust()
    {
        if (_boat.ForcesThroughCenter)
        {
            return "All forces act through the center of gravity";
        }

        var angle = _boat.ThrustAngle.Degrees == 0 ? "parallel to the keel" : $"at {_boat.ThrustAngle} to the keel";
        var side = _boat.TowHeight > 0 ? "above" : "below";
        var line = _boat.TowHeight == 0 ? "through" : $"{units.Length.Show(Math.Abs(_boat.TowHeight))} {side}";
        return $"The thrust is {(_boat.HorizontalThrust ? "horizontal" : angle)}, {line} the center of gravity";
    }
}
