using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The whole leaderboard of every section, with all statistics.</summary>
internal static class ScoresPage
{
    public static Page Of(ScoredRun run)
    {
        var page = new Page(ReportPaths.ScoreTables).Add($"# Scores by section").Back();
        if (run.BySection.Count == 0)
        {
            return page.Add($"These data have no run at a fixed trim that could be scored.");
        }

        page.Add(
                $"""
                This page scores every theory on the runs at a fixed trim. The runs are grouped by section, which is the shape of
                the bottom: its dead rise and its chines. Each group has a ranking, and then a table of all statistics.
                The end of the page explains the columns.
                """
            )
            .RankingRules();
        var groups = run.BySection.OrderBy(group => group.Status).ThenBy(group => group.Quantity).ToList();
        foreach (var group in groups.Take(Tables.MostGroups))
        {
            page.Add($"## {group.Heading()}")
                .Leaderboard(group)
                .Add($"The next table scores each theory on all the runs that it predicts.")
                .Statistics(group);
        }

        if (groups.Count > Tables.MostGroups)
        {
            var file = page.Link(ReportPaths.Sections, ReportPaths.Sections);
            page.Add($"This page shows {Tables.MostGroups} of the {groups.Count} groups. {file} has them all.");
        }

        return page.Key();
    }
}
