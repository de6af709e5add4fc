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
            ["Dataset", "Rows", "Rows of each status"],
            run.Datasets.Select(dataset => new object?[] { dataset.Id, dataset.RowCount, run.Tally(dataset) })
        );
        foreach (var group in OverviewPage.Boards(run, headlines).Concat(run.Boats.ByExperiment.Take(Tables.MostGroups)))
        {
            var leading = OverviewPage.Leading(group.Ranking, headlines.Gaps);
            text.Lines()
                .Lines(Words.OneLine($"{group.Heading()} ({group.Ranking.Extent()})"))
                .Table(Tables.StandingHeaders, group.Standings(leading, model => model.Id));
            foreach (var (score, leader) in group.Ranking.Unranked.Where(other => other.Score.Model.Provenance == Provenance.UserSupplied))
            {
                text.Lines(Words.OneLine($"  {score.Model.Id} {Tables.NotRanked(score, leader)}"));
            }
        }

        return text;
    }
}
