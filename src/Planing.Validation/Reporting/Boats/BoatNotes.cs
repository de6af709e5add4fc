using Planing.Validation.Boats;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation.Reporting.Boats;

/// <summary>What stands under a boat's table: how far to trust it, what it leaves out, and its flags.</summary>
internal sealed class BoatNotes(BoatResults results, DisplayUnits units)
{
    private const string OnTabs =
        "In the one test of trim tabs that we have, the change in trim was right, but the promised saving in resistance was not there. "
        + "Any interval therefore allows that the tabs may add resistance.";

    private readonly List<BoatAdvice> _answered = [.. results.Entries.Where(entry => entry.Answer is not null)];

    private bool IsSeaTrial => results.Alignment is { Own.IsSeaTrial: true };

    /// <summary>The notes on the answer alone.</summary>
    public IEnumerable<string> Brief() => Of(_answered.ConvertAll(entry => entry.Answer!));

    /// <summary>The notes on every theory's answer.</summary>
    public IEnumerable<string> Full() => Of([.. results.Entries.SelectMany(entry => entry.Models)]);

    private static IEnumerable<Message> OnAlignment(Alignment alignment)
    {
        var unmeasured = string.Concat(
            alignment.Uncorrected.Select(quantity => $" The runs do not measure {quantity.Id()}, so its interval is that for a new hull.")
        );
        var method = alignment.Own.IsSeaTrial
            ? "The trial is taken to have had this boat's roughness, air drag and tabs, so they are not added again. "
                + "We have had no real trial to test this method on."
            : "The runs are taken to be of the bare hull, without air or tabs, and are scaled to this boat by Froude's law. We have no full-size test of that step.";
        return [method + unmeasured, .. alignment.Own.Assumptions, .. HeldOut(alignment)];
    }

    private static IEnumerable<Message> HeldOut(Alignment alignment)
    {
        var byKind = alignment.Scores.ToLookup(score => score.HeldOut);
        var (runs, loadings) = (byKind[RunGroup.Run].ToList(), byKind[RunGroup.Loading].ToList());
        if (runs.Count == 0)
        {
            yield return "One run cannot be held out, so nothing checks the correction.";
            yield break;
        }

        yield return HeldOut("run", runs);
        if (loadings.Count == 0)
        {
            yield return "The runs share one weight and center of gravity, so nothing checks the correction at another loading.";
        }
        else if (loadings.Exists(score => score.Groups < score.Count))
        {
            // If every run has a loading of its own, this line would only repeat the last.
            yield return HeldOut("loading", loadings);
        }
    }

    private static string HeldOut(string group, List<AlignmentScore> scores)
    {
        var tenths = scores.Exists(score => score.IsInTenths) ? ", a tenth of them at a time," : "";
        var errors = scores.ConvertAll(score =>
            $"{FreeRunningText.Error(score.Quantity, score.Rms)} in {score.Quantity.Id()} "
            + $"({FreeRunningText.Error(score.Quantity, score.RmsBefore)} before aligning; {score.Covered} of {score.Count} inside their intervals)"
        );
        return $"With each {group} held out{tenths} and predicted from the others, the RMS error is {errors.Joined()}.";
    }

    private string Say(Message message) => results.NamesCommandLineOptions ? message.ForTool : message.ForLibrary;

    private IEnumerable<string> Of(List<BoatCandidate> shown)
    {
        if (_answered.Count == 0)
        {
            return results.Alignment?.Own.Assumptions.Select(Say) ?? [];
        }

        List<Message> notes = [.. results.Alignment is null ? OnNewHull() : OnAlignment(results.Alignment), WhatIsLeftOut()];
        if (results.Boat.Tabs is not null && !IsSeaTrial)
        {
            notes.Add(OnTabs);
        }

        if (results.OwnEvidence.Count > 0)
        {
            notes.Add($"These count as tests of other hulls: {Words.Some(results.OwnEvidence)}. Runs of this hull narrow the answer only with {Setting.Align}.");
        }

        if (results.IsSelection)
        {
            notes.Add("Only the theories that you named are shown. The verdict still compares them all.");
        }

        foreach (var theory in shown.Select(answer => answer.Theory).Distinct())
        {
            if (theory.Caveat(Quantity.Trim) is { } caveat)
            {
                notes.Add($"{theory.Id}: {caveat}; see {new Message($"'planing models {theory.Id}'", "its ModelInfo")}.");
            }
        }

        if (_answered.Exists(entry => entry.Verdict == Verdict.NoEvidence))
        {
            notes.Add("no-evidence: no similar hull was tested at a similar speed and trim, so there is no interval.");
        }

        return notes.Select(Say).Concat(BoatFlagNames.Explain(shown));
    }

    private IEnumerable<Message> OnNewHull()
    {
        var planes = _answered.Exists(entry => entry.Regime == Status.Planing);
        yield return "Measured resistance is usually higher than theory, and all evidence is from tank models."
            + (planes ? " Strakes, pads and steps are not modeled, and can make a boat faster than even the interval shows." : "");
        if (results.OwnEvidence.Count == 0)
        {
            yield return $"The 95 % intervals are for a hull that has not been tested. "
                + $"Tank runs ({Setting.Align}) or a sea trial ({Setting.Trial}) of this hull narrow them.";
        }
    }

    private Message WhatIsLeftOut()
    {
        if (IsSeaTrial)
        {
            return "If the trial gives shaft power, the resistance and effective power depend on the efficiency, but the speed and shaft power hardly do.";
        }

        var air = results.Boat.Windage > 0 ? "" : "air drag, ";
        return $"{Spray()} Effective power leaves out {air}appendages and the propeller's losses.";
    }

    private Message Spray()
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
            return $"Whisker spray is left out: {Setting.Spray} would add less than 1 %.";
        }

        var verb = Share(most) < 0 ? "take off" : "add";
        var bound = _answered.Count > 1 ? "up to " : "";
        var where = results.LcgChoice is null ? $" at {units.Speed.Show(most.Speed)}" : "";
        return $"The interval allows for whisker spray, but the estimate leaves it out: "
            + $"{Setting.Spray} would {verb} {bound}{Math.Abs(Share(most)).Percent(0)}{where}.";
    }
}
