using Planing.Validation.Boats;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation.Reporting.Boats;

/// <summary>The boat and the theory in sentences, which the terminal and the page share.</summary>
internal sealed class BoatWords(BoatResults results, DisplayUnits units)
{
    private readonly Boat _boat = results.Boat;

    public static IEnumerable<string> Failures(IEnumerable<NoBalance> failures) =>
        failures.GroupBy(failure => failure.Reason, failure => failure.Model.Id).Select(models => $"No balance by {Words.List(models)}. {models.Key}");

    public static string VerdictOf(BoatAdvice entry)
    {
        if (entry.Models.Count == 0)
        {
            return "no balance.";
        }

        if (entry.Verdict == Verdict.NoEvidence)
        {
            return "no-evidence. No similar hull was tested at a similar speed and trim, so there is no interval.";
        }

        return entry.RowCount == 0 ? "tie. Only your runs are evidence here." : $"{entry.Verdict.Id()}, {FreeRunningText.Grounds(entry.Ranking)}.";
    }

    public IEnumerable<string> Particulars()
    {
        var length = _boat.Length is { } loa ? $"a length of {units.Length.Show(loa)}, " : "";
        var (aft, forward) = (results.Entries.Min(entry => entry.Lcg), results.Entries.Max(entry => entry.Lcg));
        var lcg = aft == forward ? units.Length.Show(aft) : $"{units.Length.Number(aft)} to {units.Length.Show(forward)}";
        yield return $"The boat weighs {units.Force.Show(_boat.Weight, 4)} (CΔ {results.Entries[0].At.Load.Digits(3)}), and has {length}a beam of "
            + $"{units.Length.Show(_boat.Beam)} and {_boat.Section.Deadrise} of dead rise. "
            + $"Its center of gravity is {lcg} ahead of the transom and {units.Length.Show(_boat.Vcg)} above the keel.";
        var water = _boat is { Density: 1026, Viscosity: 1.189e-6 }
            ? "is sea water at 15 °C"
            : $"has a density of {units.Density.Show(_boat.Density, 5)} and a viscosity of {units.Viscosity.Show(_boat.Viscosity, 4)}";
        yield return $"{Thrust()}. The water {water}. "
            + $"The roughness allowance is {_boat.Allowance.Digits()}.";

        List<string> additions = [];
        if (_boat.Windage > 0)
        {
            additions.Add($"Air drag acts on {units.Area.Show(_boat.Windage)}, with a drag coefficient of {_boat.AirDragCoefficient.Digits()}.");
        }

        if (_boat.Tabs is { } tabs)
        {
            var (chord, span) = (units.Length.Show(tabs.Chord), units.Length.Show(tabs.Span));
            additions.Add($"The tabs have a chord of {chord} and a total span of {span}, and are {tabs.Angle} down.");
        }

        if (additions.Count > 0)
        {
            yield return string.Join(' ', additions);
        }
    }

    /// <summary>Which theory the table follows, and why.</summary>
    public string Whose()
    {
        var first = results.Adviser.First.Info;
        var leads = results.Adviser.Evidence.Overall.Records is [var leading, ..] && leading.Model.Id == first.Id;
        var why = "as you asked";
        if (leads)
        {
            why = first.Id == LeadingTheory.Standard ? "which leads by convention, as the field's standard" : "which is better than Savitsky in every experiment";
        }

        var aligned = "";
        if (results.Alignment is { } alignment)
        {
            var source = alignment.Own.IsSeaTrial ? " of the sea trial" : "";
            aligned = $" It is aligned to {Words.Count(alignment.Runs.Count, "run")}{source}{alignment.ThinningNote}.";
        }

        return $"The table follows the theory {first.Id}, {why}.{aligned}";
    }

    public string Heading(BoatAdvice entry)
    {
        var lcg = results.LcgChoice is null ? "" : $", LCG {units.Length.Show(entry.Lcg, 4)}";
        return $"At {units.Speed.Show(entry.Speed, 4)} (CV {entry.SpeedCoefficient.Digits(3)}, {entry.Regime.Id()}){lcg}";
    }

    /// <summary>Why the curve has no answer there.</summary>
    public string WhyNoBalance(BoatAdvice entry)
    {
        var reasons = Failures(entry.Unbalanced.Where(failure => entry.Models.Count == 0 || failure.Model.Id == results.Adviser.First.Info.Id));
        var tabs = _boat.Tabs is not null && entry.Regime != Status.Displacement ? " The tabs may lift too much: try a smaller angle." : "";
        return $"{Heading(entry)}: {string.Join(' ', reasons)}{tabs}";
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
