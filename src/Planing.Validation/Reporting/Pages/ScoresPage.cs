using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The whole leaderboard of every section, with all statistics.</summary>
internal static class ScoresPage
{
    public static Page Of(ScoredRun run)
    {
        var page = new Page(ReportPaths.ScoreTables).Add($"# Scores by section").Back().Key();
        var groups = run.BySection.OrderBy(group => group.Status).ThenBy(group => group.Quantity).ToList();
        foreach (var group in groups.Take(Tables.MostGroups))
        {
            page.Add($"## {group.Quantity.Title()}, {group.Title()}")
                .Leaderboard(group)
                .Add($"Each model on all the rows that it answers:")
                .Statistics(
                    "Model",
                    group
                        .Scores.OrderBy(score => Scoring.Ranking.SortKey(score.All.Rms))
                        .Select(score => ((object)page.Link(score.Model), score))
                );
        }

        if (groups.Count > Tables.MostGroups)
        {
            page.Add($"These are {Tables.MostGroups} of {groups.Count} groups; {page.Link(ReportPaths.Sections, ReportPaths.Sections)} has them all.");
        }

        return page;
    }
}
