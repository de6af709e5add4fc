using Planing.Validation.Boats;
using Planing.Validation.Reporting.Boats;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The answer by regime in words, which the report's first screen and the terminal share.</summary>
internal static class AnswerText
{
    public static readonly string[] BoatHeaders = ["Free-running", "Use", "RMS in trim", "In resistance", "95 % for a new hull", "Rows", "Ties with"];
    public static readonly string[] FixedHeaders = ["At fixed trim", "Quantity", "Use", "RMS", "Rows", "Ties with", "Next"];

    public const string TieRule =
        "Among theories that tie, the simplest published one is named; one that had to be reconstructed comes after those as printed.";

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

    /// <summary>How far below and above the theory with spray a new hull's measurement may lie.</summary>
    public static string Reach(Quantity quantity, ErrorParts error)
    {
        var (low, high) = error.Limits;
        return quantity == Quantity.Trim ? $"{low:+0.0;-0.0} to {high:+0.0;-0.0}°" : $"{100 * (Math.Exp(low) - 1):+0;-0} to {100 * (Math.Exp(high) - 1):+0;-0} %";
    }

    public static object?[] Line(BoatRegime regime, Func<ModelInfo, Basis, object> name)
    {
        var first = regime.Ranking.Records[0];
        var errors = FreeRunningText.Line(first);
        var ties = regime.Ranking.Records.Skip(1).Where(record => record.Leads).Select(record => record.Model.Id + record.Basis.Mark());
        return [regime.Regime.Name(), name(first.Model, first.Basis), errors[1], errors[2], NewHull(regime), Rows(regime), OrNone(Words.Some(ties, MostTies))];
    }

    public static object?[] Line(ScoreGroup group, Func<ModelInfo, Basis, object> name)
    {
        var (ranking, leader) = (group.Ranking, group.Ranking.Leader.Score);
        return
        [
            group.Title(),
            group.Quantity.Title().ToLowerInvariant(),
            name(leader.Model, leader.Basis),
            leader.All.Rms.Percent(),
            ranking.Rows,
            OrNone(Words.Some(ranking.Tied.Select(tie => tie.Score.Marked()), MostTies)),
            ranking.FirstBeaten is { } beaten ? $"{beaten.Score.Marked()} {beaten.Score.All.Rms.Percent()}" : Words.None,
        ];
    }

    /// <summary>Each experiment's errors in the fastest regime that has any, since the best theory changes with the hull.</summary>
    public static IEnumerable<string> ByExperiment(ScoredRun run)
    {
        var groups = run
            .Boats.ByExperiment.Where(group => !group.IsPart)
            .GroupBy(group => (group.Status, group.Quantity))
            .OrderBy(kind => kind.Key)
            .FirstOrDefault();
        foreach (var group in groups?.OrderByDescending(group => group.Ranking.Rows).Take(MostExperiments) ?? [])
        {
            var best = group
                .Ranking.Standings.OrderBy(standing => standing.MissesBuoyancy)
                .ThenBy(standing => standing.Behind)
                .Take(MostTheories)
                .Select(standing => $"{standing.Score.Marked()} {standing.Score.RmsIn(group.Quantity)}");
            yield return $"{group.Quantity.Title()}, RMS on {Words.Count(group.Ranking.Rows, $"{group.Status.Id()} row")} of the experiment {group.Name}: {Words.List(best)}.";
        }
    }

    public static string Footnote(IEnumerable<ScoreGroup> groups)
    {
        var bases = groups.SelectMany(group => group.Scores).Select(score => score.Basis).ToHashSet();
        var inSample = bases.Contains(Basis.InSample) ? "† In-sample: its constants came from some of these rows, or may have, which flatters it.\n" : "";
        var heldOut = bases.Contains(Basis.HeldOut)
            ? "‡ Fitted here, and scored with each series held out; the calibration page tests it on other dead rises."
            : "";
        return (inSample + heldOut).TrimEnd();
    }

    public static IEnumerable<string> Gaps(ScoredRun run, DataGaps gaps)
    {
        static string Span(Extent extent, string unit = "") =>
            extent.Low == extent.High ? extent.Low.Digits(3) + unit : $"{extent.Low.Digits(3)}{unit} to {extent.High.Digits(3)}{unit}";
        static string Trims(FreeRows free) => free.TrimDeg is { } trims ? $", trim {Span(trims, "°")}" : "";

        yield return gaps.Free is { } free
            ? $"Where boats run there are only {Words.Count(free.Count, "row")} from {Words.Count(free.Experiments, "experiment")}: CV {Span(free.Cv)}, CΔ {Span(free.Load)}, dead rise {Span(free.DeadriseDeg, "°")}{Trims(free)}."
            : "No free-running test is among the data.";
        if (gaps.Pure is { } pure)
        {
            var speeds = pure.Cv is { } cv ? $" and CV {Span(cv)}" : "";
            yield return $"Pure-planing rows lie at trims of {Span(pure.TrimDeg, "°")}{speeds}; {pure.Flat:N0} of the {pure.Count:N0} are below {DataGaps.BoatTrim}°.";
        }

        if (gaps.Absent.Count > 0)
        {
            yield return $"Nothing tests {Words.List(gaps.Absent)}.";
        }

        var awaited = run.Datasets.Where(dataset => dataset.RowCount == 0).Select(dataset => dataset.Id).ToList();
        if (awaited.Count > 0)
        {
            yield return $"No rows bundled: {Words.Some(awaited)}.";
        }

        yield return $"Grades of data: {Words.Some(run.Datasets.Where(dataset => dataset.RowCount > 0).Select(dataset => dataset.Grade).Distinct())}.";
    }

    private static string Rows(BoatRegime regime)
    {
        var rows = regime.Ranking.Rows;
        var withResistance = rows.Count(row => !double.IsNaN(row.DragWeight));
        return withResistance == rows.Count ? $"{rows.Count:N0}{regime.Note}" : $"{rows.Count:N0} ({withResistance:N0} with resistance){regime.Note}";
    }

    private static string OrNone(string text) => text == "" ? Words.None : text;

    /// <summary>One experiment cannot say how another hull would differ.</summary>
    private static string NewHull(BoatRegime regime)
    {
        List<string> parts = [];
        foreach (var (quantity, error) in new[] { (Quantity.Trim, regime.Trim), (Quantity.Resistance, regime.Resistance) })
        {
            if (error is not null && regime.Ranking.Experiments > 1)
            {
                parts.Add(Reach(quantity, error));
            }
        }

        return parts.Count > 0 ? Words.List(parts) : "needs two experiments";
    }
}
