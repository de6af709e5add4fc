using Planing.Validation.Datasets;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using Planing.Validation.Statistics;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The report's first screen: which theory is best for which section, and what the data do not cover.</summary>
internal static class Answer
{
    public static void Write(Page page, ScoredRun run, DataGaps gaps, List<ScoreGroup> groups)
    {
        Leaders(page, run, groups);
        page.Add($"**What the data do not cover.** {string.Join(' ', Gaps(run, gaps))}")
            .Bullets(run.Warnings.Select(warning => Markup.Of($"**Warning:** {warning}")));
    }

    private static void Leaders(Page page, ScoredRun run, List<ScoreGroup> groups)
    {
        var lift = groups.FindAll(group => group.Quantity == Quantity.Lift && group.Name != RowGroups.AllSharp);
        if (groups.Count == 0)
        {
            page.Add($"No row could be scored. Each dataset's page, below, says why.");
            return;
        }

        foreach (var quantity in new[] { Quantity.Lift, Quantity.CenterOfPressure })
        {
            if (groups.Where(group => group.Quantity == quantity).MaxBy(group => group.Ranking.Rows) is { Ranking: var ranking } widest)
            {
                var ties = ranking.Ties.Any()
                    ? Markup.Of(
                        $", in a tie with {Markup.Join(" and ", ranking.Ties.Take(3).Select(tie => Markup.Of($"{page.Link(tie.Model)}{Mark(tie.Score)} ({tie.Score.All.Rms.Percent()})")))}"
                    )
                    : $"";
                var next = ranking.FirstBeaten is { } beaten
                    ? Markup.Of($" Next is {page.Link(beaten.Model)}{Mark(beaten.Score)}, at {beaten.Score.All.Rms.Percent()}.")
                    : $"";
                page.Add(
                    $"**{quantity.Title()}:** {page.Link(ranking.Leader.Model)}{Mark(ranking.Leader.Score)} leads with **{ranking.Leader.Score.All.Rms.Percent()}** RMS error on {Words.Count(ranking.Rows, $"{widest.Status.Id()} row")} ({widest.Name}){ties}.{next}"
                );
            }
        }

        page.Table(
            ["Section", "Best for lift", "RMS", "Rows", "Tied with", "Next, and its RMS"],
            lift.Take(OverviewPage.MostSections)
                .Select(group =>
                    new object?[]
                    {
                        group.Status == Status.Pure ? group.Name : group.Title(),
                        Markup.Of($"{page.Link(group.Ranking.Leader.Model)}{Mark(group.Ranking.Leader.Score)}"),
                        group.Ranking.Leader.Score.All.Rms.Percent(),
                        group.Ranking.Rows,
                        Words.Some(group.Ranking.Ties.Select(tie => tie.Model.Id + Mark(tie.Score)), 3) is { Length: > 0 } ties ? ties
                        : group.Ranking.Series < SeriesIntervals.LeastSeries ? "too few series to tell"
                        : Words.None,
                        group.Ranking.FirstBeaten is { } beaten
                            ? $"{beaten.Model.Id}{Mark(beaten.Score)}, {beaten.Score.All.Rms.Percent()}"
                            : Words.None,
                    }
                )
        );
        page.Add(
            $"{(lift.Count > OverviewPage.MostSections ? $"These are {OverviewPage.MostSections} of {lift.Count} sections; {ReportPaths.Sections} has them all. " : "")}{Footnote(run)}"
        );
    }

    public static string Mark(ModelScore score) =>
        score.Basis switch
        {
            Basis.InSample => " †",
            Basis.HeldOut => " ‡",
            _ => "",
        };

    private static string Footnote(ScoredRun run)
    {
        var bases = run.BySection.SelectMany(group => group.Scores).Select(score => score.Basis).ToHashSet();
        return (
            (bases.Contains(Basis.InSample) ? "† In-sample: its constants came from some of these rows, so the score flatters it. " : "")
            + (
                bases.Contains(Basis.HeldOut)
                    ? "‡ Scored with each series held out, though it builds on Shuford's in-sample constants."
                    : ""
            )
        ).TrimEnd();
    }

    private static IEnumerable<string> Gaps(ScoredRun run, DataGaps gaps)
    {
        static string Span(Extent extent, string unit = "") => $"{extent.Low.Digits(3)}{unit} to {extent.High.Digits(3)}{unit}";

        if (gaps.Pure is { } pure)
        {
            yield return $"Pure-planing rows lie at trims of {Span(pure.TrimDeg, "°")}, lm/b {Span(pure.LengthBeam)} and CV {Span(pure.Cv)}, with dead rise {Words.Some(pure.Deadrises.Select(deadrise => $"{deadrise}°"))}.";
            yield return $"{pure.Flat:N0} of the {pure.Count:N0} are below {DataGaps.BoatTrim}°, where boats run, and {pure.Slow:N0} are below CV {DataGaps.BoatCv}.";
        }
        else
        {
            yield return "There are no pure-planing rows.";
        }

        if (gaps.Absent.Count > 0)
        {
            yield return $"Nothing tests {Words.List(gaps.Absent)}.";
        }

        if (gaps.OutOfRange.Count > 0)
        {
            yield return $"These are scored almost wholly outside their stated ranges, which says little of them inside: {Words.List(gaps.OutOfRange)}.";
        }

        var awaited = run.Datasets.Where(dataset => dataset.RowCount == 0).ToList();
        if (awaited.Count > 0)
        {
            yield return $"No rows bundled: {Words.List(awaited.Select(dataset => dataset.Id))}.";
        }

        yield return $"Grades of data: {Words.List(run.Datasets.Except(awaited).Select(dataset => dataset.Grade).Distinct())}.";
    }
}
