using Planing.Validation.Results;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The report's first screen: which theory is best for which section, and what the data do not cover.</summary>
internal static class Answer
{
    public static void Write(Page page, ValidationRun run, List<ScoreGroup> groups)
    {
        Leaders(page, run, groups);
        page.Add($"**What the data do not cover.** {Gaps(run)}")
            .Bullets(run.Warnings.Select(warning => Markup.Of($"**Warning:** {warning}")));
    }

    private static void Leaders(Page page, ValidationRun run, List<ScoreGroup> groups)
    {
        var lift = groups.FindAll(group => group.Quantity == Quantity.Lift && group.Name != ScoreGroup.AllSharp);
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
                        : group.Ranking.Series < Bootstrap.LeastSeries ? "too few series to tell"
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

    private static string Footnote(ValidationRun run)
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

    private static string Gaps(ValidationRun run)
    {
        var pure = run.Points.Where(point => point.Status == Status.Pure).ToList();
        var sections = run.Sections;
        string Span(Func<Point, double> value, string unit = "") =>
            $"{pure.Min(value).Digits(3)}{unit} to {pure.Max(value).Digits(3)}{unit}";

        (string Name, Func<SectionKey, bool> Test)[] kinds =
        [
            ("chine flare", section => section.Chine == ChineShape.Flared),
            ("chine strips", section => section.Chine == ChineShape.Strips),
            ("triangular plates", section => section.Planform == Planform.Triangular),
            ("submerged surfaces", section => section.Flow == Flow.Submerged),
        ];
        var absent = kinds
            .Where(kind => !sections.Any(kind.Test))
            .Select(kind => kind.Name)
            .Concat(run.Points.Any(point => point.Status == Status.ChinesDry) ? [] : ["dry chines"])
            .ToList();
        var awaited = run.Datasets.Where(dataset => dataset.RowCount == 0).Select(dataset => dataset.Id).ToList();
        var untested = run
            .ByDataset.Where(group => group.Quantity == Quantity.Lift)
            .SelectMany(group => group.Scores)
            .GroupBy(score => score.Model.Id)
            .Where(model => model.Sum(score => score.Inside.Count) < 0.05 * model.Sum(score => score.All.Count))
            .Select(model => model.Key)
            .ToList();
        var low = pure.Where(point => point.TrimDeg < 8).ToList();
        return (
                pure.Count == 0
                    ? "There are no pure-planing rows. "
                    : $"Pure-planing rows lie at trims of {Span(point => point.TrimDeg, "°")}, lm/b {Span(point => point.Condition.LengthBeam)} and CV {Span(point => point.Condition.SpeedCoefficient!.Value)}, "
                        + $"with dead rise {Words.Some(pure.Select(point => point.Series.Section.DeadriseDeg).Distinct().Order().Select(deadrise => $"{deadrise}°"))}. "
                        + $"{low.Count:N0} of the {pure.Count:N0} are below 8°, where boats run, and {pure.Count(point => point.Condition.SpeedCoefficient < 5):N0} are below CV 5. "
            )
            + (absent.Count > 0 ? $"Nothing tests {Words.List(absent)}. " : "")
            + (
                untested.Count > 0
                    ? $"These are scored almost wholly outside their stated ranges, which says little of them inside: {Words.List(untested)}. "
                    : ""
            )
            + (awaited.Count > 0 ? $"No rows bundled: {Words.List(awaited)}. " : "")
            + $"Grades of data: {Words.List(run.Datasets.Where(dataset => dataset.RowCount > 0).Select(dataset => dataset.Grade).Distinct())}.";
    }
}
