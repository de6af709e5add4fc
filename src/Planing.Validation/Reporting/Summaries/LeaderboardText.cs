using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>Each dataset's rows and the leaderboards, for a terminal.</summary>
internal static class LeaderboardText
{
    public static PlainText Of(ScoredRun run, Headlines headlines)
    {
        var text = new PlainText().Table(
            ["Dataset", "Rows", "By status"],
            run.Datasets.Select(dataset => new object?[] { dataset.Id, dataset.RowCount, run.Tally(dataset) })
        );
        foreach (var group in OverviewPage.Boards(run, headlines).Concat(run.Boats.ByExperiment.Take(Tables.MostGroups)))
        {
            var ranking = group.Ranking;
            text.Lines()
                .Lines(
                    Words.OneLine(
                        $"{group.Quantity.Title()}, {group.Title()} ({Words.Count(ranking.Rows, "row")}, {Words.Count(ranking.Series, "series", "series")})"
                    )
                )
                .Table(["Model", "RMS", "95 % interval", "Bias", "Behind, in percentage points", "Remarks"], Lines(group, headlines.Gaps));
        }

        return text;
    }

    private static IEnumerable<object?[]> Lines(ScoreGroup group, DataGaps gaps)
    {
        var ranking = group.Ranking;
        foreach (var standing in OverviewPage.Leading(ranking, gaps))
        {
            var score = standing.Score;
            yield return
            [
                score.Model.Id,
                score.All.Rms.Percent(),
                score.RmsInterval.Range(),
                score.All.Bias.SignedPercent(),
                standing.Gap(ranking),
                score.Remarks(group.Quantity),
            ];
        }

        foreach (var (score, leader) in ranking.Unranked.Where(other => other.Score.Model.Provenance == Provenance.UserSupplied))
        {
            var remark = $"{Words.Count(score.All.Count, "row")}, on which the leader has {leader.All.Rms.Percent()}";
            yield return [score.Model.Id, score.All.Rms.Percent(), "", score.All.Bias.SignedPercent(), "not ranked", remark];
        }
    }
}
