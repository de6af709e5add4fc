using Planing.Validation.Boats;
using Planing.Validation.Reporting.Boats;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The summary tables and their notes, which the report's front page and the terminal share.</summary>
internal static class AnswerText
{
    public const string TieRule =
        "Theories tie if the runs cannot tell them apart. The simplest published theory is then the one to use.";

    public const string SpeedRanges =
        "Speed is given as CV = V/√(g·beam). The hump is the range of speed in which a boat climbs onto the plane.";

    public static readonly string[] FixedHeaders =
    [
        "Runs at a fixed trim",
        "Quantity",
        "Theory to use",
        "RMS error",
        "Runs",
        "Theories that tie",
        "Next theory, RMS error",
    ];

    public static readonly string[] BoatHeaders =
    [
        "Free-running hulls",
        "Quantity",
        "Theory to use",
        "Runs",
        "RMS error over runs",
        "RMS error over experiments",
        "95 % interval for a new hull",
    ];

    public static readonly string[] ExperimentHeaders = ["Experiment", "Quantity", "Runs", "The best theories, with their RMS errors"];

    /// <summary>Explains the last column of <see cref="BoatHeaders"/>.</summary>
    public static readonly string[] NewHullNotes =
    [
        "The interval says how far a new hull may differ from the prediction. We used all our hulls to set it, so none is left to check it.",
        "Its upper limit of resistance includes spray drag, which real hulls have. Its lower limit does not, because rails can remove spray.",
    ];

    private const int MostTies = 2,
        MostTheories = 4,
        MostExperiments = 4;

    public static string Name(this Status regime) => regime == Status.Planing ? "planing, from CV 2" : "hump, CV 1 to 2";

    public static string Mark(this Basis basis) =>
        basis switch
        {
            Basis.InSample => " †",
            Basis.HeldOut => " ‡",
            _ => "",
        };

    public static string Marked(this ModelScore score) => score.Model.Id + score.Basis.Mark();

    /// <summary>In degrees for trim, which is how a designer thinks of it.</summary>
    public static string RmsIn(this ModelScore score, Quantity quantity) =>
        quantity == Quantity.Trim ? $"{score.Differences.Rms.Fixed(2)}°" : score.All.Rms.Percent();

    /// <summary>How far below and above the theory a new hull's measurement may lie.</summary>
    public static string NewHullLimits(Quantity quantity, ErrorParts error)
    {
        var (low, high) = error.Limits;
        return quantity == Quantity.Trim ? $"{low:+0.0;-0.0} to {high:+0.0;-0.0}°" : $"{100 * (Math.Exp(low) - 1):+0;-0} to {100 * (Math.Exp(high) - 1):+0;-0} %";
    }

    /// <summary>A line under <see cref="FixedHeaders"/>.</summary>
    public static object?[] Line(ScoreGroup group, Func<ModelInfo, Basis, object> name)
    {
        var (ranking, leader) = (group.Ranking, group.Ranking.Leader.Score);
        var ties = Words.Some(ranking.Tied.Select(tie => tie.Score.Marked()), MostTies);
        return
        [
            group.Title(),
            group.Quantity.Noun(),
            name(leader.Model, leader.Basis),
            leader.All.Rms.Percent(),
            ranking.Rows,
            ties == "" ? Words.None : ties,
            ranking.FirstBeaten is { } beaten ? $"{beaten.Score.Marked()} {beaten.Score.All.Rms.Percent()}" : Words.None,
        ];
    }

    /// <summary>The lines under <see cref="BoatHeaders"/>: one for each quantity that was measured in the regime.</summary>
    public static IEnumerable<object?[]> Lines(BoatRegime regime, Func<ModelInfo, Basis, object> name)
    {
        var leader = regime.Ranking.Records[0];
        var quantities = new[]
        {
            (Quantity: Quantity.Trim, ByRun: leader.TrimByRun, ByExperiment: leader.TrimRms, NewHull: regime.Trim),
            (Quantity: Quantity.Resistance, ByRun: leader.ResistanceByRun, ByExperiment: leader.ResistanceRms, NewHull: regime.Resistance),
        };
        foreach (var (quantity, byRun, byExperiment, newHull) in quantities.Where(entry => entry.ByRun.Count > 0))
        {
            yield return
            [
                regime.Regime.Name(),
                quantity.Noun(),
                name(leader.Model, leader.Basis),
                $"{byRun.Count:N0}{regime.Note}",
                FreeRunningText.Error(quantity, byRun.Rms),
                FreeRunningText.Error(quantity, byExperiment),
                newHull is not null && ShowsNewHull(regime) ? NewHullLimits(quantity, newHull) : "needs two experiments",
            ];
        }
    }

    /// <summary>One experiment cannot say how another hull would differ.</summary>
    public static bool ShowsNewHull(BoatRegime regime) => regime.Ranking.Experiments > 1;

    /// <summary>A sentence for each regime in which other theories tie with the leading one.</summary>
    public static IEnumerable<string> BoatTies(Headlines headlines)
    {
        foreach (var regime in headlines.Boats)
        {
            var records = regime.Ranking.Records;
            var ties = records.Skip(1).Where(record => record.Leads).Select(record => record.Model.Id + record.Basis.Mark()).ToList();
            if (ties.Count > 0)
            {
                yield return $"At {regime.Regime.Phrase()}, {records[0].Model.Id} ties with {ties.Joined()}.";
            }
        }
    }

    /// <summary>
    /// The lines under <see cref="ExperimentHeaders"/>, largest experiment first. They show that the best theory changes with
    /// the hull. Only one regime and quantity is shown: trim at planing speeds, if the data have it.
    /// </summary>
    public static IEnumerable<object?[]> ByExperiment(ScoredRun run)
    {
        var whole = run.Boats.ByExperiment.Where(group => !group.IsPart);
        var groups = whole.GroupBy(group => (group.Status, group.Quantity)).MinBy(kind => kind.Key);
        foreach (var group in groups?.OrderByDescending(group => group.Ranking.Rows).Take(MostExperiments) ?? [])
        {
            var best = group.Ranking.Standings.OrderBy(standing => (standing.MissesBuoyancy, standing.Behind)).Take(MostTheories);
            var errors = best.Select(standing => $"{standing.Score.Marked()} {standing.Score.RmsIn(group.Quantity)}");
            yield return [group.Name, $"{group.Quantity.Noun()} at {group.Status.Phrase()}", group.Ranking.Rows, Words.List(errors)];
        }
    }

    /// <summary>Explains the marks that these groups' theories can have.</summary>
    public static IEnumerable<string> Footnotes(IEnumerable<ScoreGroup> groups)
    {
        var bases = groups.SelectMany(group => group.Scores).Select(score => score.Basis).ToHashSet();
        if (bases.Contains(Basis.InSample))
        {
            yield return $"† In-sample: {Tables.InSampleMeaning}.";
        }

        if (bases.Contains(Basis.HeldOut))
        {
            yield return $"‡ Held-out: {Tables.HeldOutMeaning}.";
        }
    }
}
