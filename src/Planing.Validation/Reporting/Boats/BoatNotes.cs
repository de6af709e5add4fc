using Planing.Validation.Boats;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation.Reporting.Boats;

/// <summary>What stands under a boat's table: how far to trust it, what it leaves out, and its flags.</summary>
internal sealed class BoatNotes(BoatResults results, DisplayUnits units)
{
    private const string OnTabs =
        "Tabs: in the one test at hand the change in trim was right, but the promised saving in resistance was not there. So the interval reaches the resistance without tabs.";

    private readonly List<BoatAdvice> _answered = [.. results.Entries.Where(entry => entry.Answer is not null)];

    /// <summary>For the answer alone.</summary>
    public IEnumerable<string> Brief() => Of(_answered.ConvertAll(entry => entry.Answer!));

    /// <summary>For every theory's.</summary>
    public IEnumerable<string> Full() => Of([.. results.Entries.SelectMany(entry => entry.Models)]);

    private static string Power(Boat boat) =>
        $"Power is effective power. It leaves out {(boat.Windage > 0 ? "" : "air, ")}appendages and the propeller's losses.";

    private IEnumerable<string> Of(List<BoatCandidate> shown)
    {
        if (_answered.Count == 0)
        {
            return [];
        }

        List<string> notes = [.. results.Alignment is null ? OnNewHull() : OnAlignment(results.Alignment), $"{Spray()} {Power(results.Boat)}"];
        if (results.Boat.Tabs is not null)
        {
            notes.Add(OnTabs);
        }

        if (results.OwnEvidence.Count > 0)
        {
            notes.Add($"Counted as evidence for a new hull: {Words.Some(results.OwnEvidence)}. Runs of this hull narrow the answer only with --align.");
        }

        if (results.IsSelection)
        {
            notes.Add("Only the theories that you named are shown. The verdict still compares them all.");
        }

        foreach (var model in shown.Select(answer => answer.Model).Distinct())
        {
            if (model.Caveat(Quantity.Trim) is { } caveat)
            {
                notes.Add($"{model.Id}: {caveat}; see 'planing models {model.Id.Replace(Alignment.Suffix, "", StringComparison.Ordinal)}'.");
            }
        }

        if (_answered.Exists(entry => entry.Verdict == Verdict.NoEvidence))
        {
            notes.Add("no-evidence: no like hull was tested at a like speed and trim, so there is no interval.");
        }

        return notes.Concat(BoatFlagNames.Explain(shown));
    }

    private IEnumerable<string> OnNewHull()
    {
        yield return "Measured resistance is usually higher than theory, and all evidence is from tank models.";
        if (results.OwnEvidence.Count == 0)
        {
            yield return "The 95 % intervals are for a new hull. Runs of this hull, at any scale, narrow them: see --align.";
        }
    }

    private static IEnumerable<string> OnAlignment(Alignment alignment)
    {
        var remark = string.Concat(alignment.Uncorrected.Select(quantity => $" They do not measure {quantity.Id()}, which keeps the interval for a new hull."));
        yield return $"The runs count as the bare hull's, without air or tabs, and are carried by Froude's law. All evidence is from tank models, so nothing tests a change of scale.{remark}";
        foreach (var kind in alignment.Scores.Where(score => score.HeldOut != RunGroup.Load).GroupBy(score => score.HeldOut))
        {
            var tenths = kind.Any(score => score.IsInTenths) ? ", a tenth of them at a time" : "";
            var errors = kind.Select(score =>
                $"{score.Quantity.Id()} {FreeRunningText.Error(score.Quantity, score.Rms)} ({FreeRunningText.Error(score.Quantity, score.RmsBefore)} unaligned, {score.Covered} of {score.Count} inside)"
            );
            yield return $"RMS error with each {kind.Key.Id()} held out{tenths}: {Words.List(errors)}.";
        }

        if (!alignment.Scores.Any(score => score.HeldOut == RunGroup.Loading))
        {
            yield return alignment.Scores.Count == 0
                ? "One run cannot be held out, so nothing checks the correction."
                : "The runs have one loading, so none can be held out, and nothing checks the correction at another.";
        }
    }

    private string Spray()
    {
        if (results.Boat.Spray)
        {
            return "Whisker spray is included.";
        }

        static double Share(BoatAdvice entry) => entry.Answer!.SprayWouldAdd!.Value / entry.Answer.Balance.Resistance;

        // Aligned runs hold a model's spray, whose share may be larger than the boat's.
        var most = _answered.MaxBy(entry => Math.Abs(Share(entry)))!;
        if (Math.Abs(Share(most)) < 0.01)
        {
            return "Whisker spray is left out: --spray would add less than 1 %.";
        }

        var verb = Share(most) < 0 ? "take off" : "add";
        var bound = _answered.Count > 1 ? "up to " : "";
        var where = results.LcgChoice is null ? $" at {units.Speed.Show(most.Speed)}" : "";
        return $"Whisker spray is left out of all but the intervals: --spray would {verb} {bound}{Math.Abs(Share(most)).Percent(0)}{where}.";
    }
}
