using Planing.Validation.Boats;
using Planing.Validation.Scoring;

namespace Planing.Validation.Results;

/// <summary>A run's answer by regime, for the first screen of the report and of the terminal.</summary>
/// <param name="FreeRunning">What the free-running rows say; null if they name no leading theory.</param>
/// <param name="FixedTrim">For each status and quantity, the group with the most rows.</param>
/// <param name="Gaps">What the data do not cover.</param>
/// <param name="WhyNothing">Why no row could be scored; null if one could.</param>
internal sealed record Headlines(BoatFindings? FreeRunning, IReadOnlyList<ScoreGroup> FixedTrim, DataGaps Gaps, Message? WhyNothing)
{
    private const int MostReasons = 3;

    public IReadOnlyList<BoatRegime> Boats => FreeRunning?.Regimes ?? [];

    /// <summary>The first of <see cref="FixedTrim"/>, which is lift in pure planing if the data have it. Null if there is none.</summary>
    public MainResult? Main { get; private init; }

    public static Headlines Of(ScoredRun run)
    {
        List<ScoreGroup> widest = [];
        foreach (var kind in run.BySection.GroupBy(group => (group.Status, group.Quantity)).OrderBy(kind => kind.Key))
        {
            // If the largest group is split into bands, as drag is by trim, the bands are shown in its place.
            var most = kind.MaxBy(group => group.Ranking.Rows)!;
            var bands = kind.Where(group => group.IsPart && group.Name.StartsWith(most.Name, StringComparison.Ordinal)).ToList();
            widest.AddRange(bands.DefaultIfEmpty(most));
        }

        // If there are pure-planing rows, the summary keeps short by showing only lift for the other planing statuses.
        if (widest.Exists(group => group.Status == Status.Pure))
        {
            widest.RemoveAll(group => group is { Status: Status.Buoyant or Status.ChinesDry, Quantity: not Quantity.Lift });
        }

        return new(BoatFindings.Of(run.Boats), widest, DataGaps.Of(run), run.Scores.Count == 0 ? Explain(run) : null)
        {
            Main = widest.Count > 0 ? MainResult.Of(run, widest[0]) : null,
        };
    }

    private static Message Explain(ScoredRun run)
    {
        if (run.Points.Length == 0)
        {
            return "there are no rows";
        }

        var sections = run.Sections.Select(section => section.Label).ToList();
        if (sections.Count > 0 || run.Boats.Rows.Length > 0)
        {
            var named = sections.Count > 0 ? $" ({Words.Some(sections, MostReasons, "; ")})" : "";
            return $"no theory predicts what these rows measure{named}. For chines that are not sharp, give {Setting.Crossflow}. "
                + $"For drag, give {Setting.Beam} and {Setting.Viscosity}";
        }

        // Reasons that differ only in their figures are counted together.
        var reasons = run.Points.GroupBy(point => string.Concat(point.Reason.Where(char.IsLetter))).OrderByDescending(reason => reason.Count());
        return Words.Some(
            reasons.Select(reason => $"{Words.Count(reason.Count(), "row")}, as in row {reason.First().Row}: {reason.First().Reason}"),
            MostReasons,
            "; "
        );
    }
}
