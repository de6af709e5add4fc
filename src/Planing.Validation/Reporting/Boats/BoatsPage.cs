using Planing.Validation.Boats;
using Planing.Validation.Predicting;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Boats;

/// <summary>What free-running tests say about the theories, and how far an answer for a new hull can be trusted.</summary>
internal static class BoatsPage
{
    private const int MostExperiments = 12;

    public static Page Of(RunResults gated, Headlines headlines, IReadOnlyList<BoatResiduals> residuals)
    {
        var run = gated.Run;
        var page = new Page(ReportPaths.Boats).Add($"# Boats: free-running tests").Back();
        if (run.Boats.ByExperiment.Count == 0)
        {
            return page.Add($"These data hold no free-running row that could be scored.");
        }

        page.Add(
            $"In a free-running test the weight and center of gravity are set, and the hull finds its own trim. Each theory that gives lift and center of pressure is solved for that balance, all with the same friction. Nothing here is fitted to these rows. CV is the speed over √(g·beam)."
        );
        if (headlines.FreeRunning is { } findings)
        {
            Leading(page, findings);
        }

        foreach (var regime in headlines.Boats)
        {
            var ranking = regime.Ranking;
            page.Add($"## All experiments: {regime.Regime.Name()}")
                .Add($"Each experiment weighs the same{regime.Note}. {FreeRunningText.Choice(ranking)}")
                .Table(FreeRunningText.Headers, ranking.Records.Select(FreeRunningText.Line));
        }

        if (headlines.FreeRunning is not null)
        {
            BoatIntervalSections.NewHull(page, headlines.FreeRunning, gated.HullTrials);
        }

        BoatIntervalSections.Aligning(page, gated.AlignmentTrials);
        Experiments(page, run);
        BoatCharts.Show(page, residuals);
        return page;
    }

    private static void Experiments(Page page, ScoredRun run)
    {
        page.Add($"## By experiment")
            .Add(
                $"A bias is predicted less measured. \"{BoatColumns.SpraySuffix}\" adds the drag of whisker spray. A theory that finds no balance on a row has failed there: its remark says so, and it is not ranked beside those that do. Each dataset's page has its own rows' scores."
            );
        var all = run
            .Boats.ByExperiment.GroupBy(group => (group.Status, group.Name))
            .OrderBy(groups => groups.Key.Status)
            .ThenByDescending(groups => groups.First().Ranking.Rows)
            .ToList();
        foreach (var groups in all.Take(MostExperiments))
        {
            var datasets = groups.SelectMany(group => group.Datasets).Distinct().Take(MostExperiments);
            page.Add($"### {groups.Key.Name}: {groups.Key.Status.Name()}")
                .Add($"{Words.Count(groups.First().Ranking.Series, "series", "series")}, from {Markup.Join(", ", datasets.Select(page.Link))}.")
                .BoatScores(run, [.. groups]);
        }

        if (all.Count > MostExperiments)
        {
            page.Add($"These are {MostExperiments} of {all.Count}; {page.Link(ReportPaths.Experiments, ReportPaths.Experiments)} has them all.");
        }
    }

    private static void Leading(Page page, BoatFindings findings)
    {
        var leader = findings.Overall.Records[0];
        var experiments = findings.Overall.Rows.CountBy(row => row.Series.Experiment).OrderByDescending(entry => entry.Value).Take(MostExperiments).ToList();
        page.Add($"## The leading theory")
            .Add($"{LeadingTheory.Rule} So every curve follows {page.Link(leader.Model)}. These are the RMS relative errors over both regimes, with trim and resistance weighing the same:")
            .Table(
                ["Theory", .. experiments.Select(entry => $"{entry.Key} ({entry.Value})"), "All"],
                Eligible(findings.Overall).Select(object?[] (record) => [record.Model.Id, .. experiments.Select(entry => record.ByExperiment[entry.Key].Percent()), record.Rms.Percent()])
            );
        if (findings.Independent is not { Records.Count: > 0 } independent)
        {
            return;
        }

        var inSample = new BoatRanking([.. findings.Overall.Rows.Except(independent.Rows)], []);
        var rig = inSample.Rows.Any(row => row.Dataset.Id == "shoemaker-29") ? " Shoemaker's were also run at a fixed trim, and not free." : "";
        var better = findings.BetterWhenIndependent.Select(model => model.Id).ToList();
        var outcome = better.Count > 0 ? $"{Words.List(better)} would be better in every experiment that is left" : "no other theory is better in every experiment";
        page.Add($"**How much rests on {Words.Count(inSample.Rows.Count, "row")}.** {inSample.Sources} were among the tests behind the constants of {leader.Model.Id}, so they are in-sample for it.{rig} Without them, {outcome}, of which there are {independent.Experiments}:")
            .Table(FreeRunningText.Headers[..^1], Eligible(independent).OrderBy(record => record.Rms).Select(record => FreeRunningText.Line(record)[..^1]));
    }

    private static IEnumerable<BoatRecord> Eligible(BoatRanking ranking) => ranking.Records.Where(record => record.Leads || record.Objection is null);
}
