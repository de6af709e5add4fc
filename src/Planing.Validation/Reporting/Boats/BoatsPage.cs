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

    private const string Introduction =
        "This page shows how well each theory predicts the trim and resistance of a hull that runs free, as a boat does. "
        + "In such a test the weight and center of gravity are set, and the hull finds its own trim. "
        + "Every theory is solved for that balance with the same friction, by the Schoenherr line, and nothing is fitted to these runs. "
        + "CV is the speed over √(g·beam); a hull climbs the hump from CV 1, and planes from CV 2.";

    private const string OnFailures =
        "If a theory finds no balance on a run, it has failed there. Its remark says so, and it is not ranked with the theories that do find one. "
        + "Each dataset's page has the scores of its own runs.";

    public static Page Of(RunResults gated, Headlines headlines, IReadOnlyList<BoatResiduals> residuals)
    {
        var run = gated.Run;
        var page = new Page(ReportPaths.Boats).Add($"# Boats: free-running tests").Back();
        if (run.Boats.ByExperiment.Count == 0)
        {
            return page.Add($"These data hold no free-running row that could be scored.");
        }

        page.Add($"{Introduction}");
        if (headlines.FreeRunning is { } findings)
        {
            Leading(page, findings);
        }

        foreach (var regime in headlines.Boats)
        {
            var ranking = regime.Ranking;
            page.Add($"## All experiments: {regime.Regime.Name()}")
                .Add($"{FreeRunningText.Choice(ranking)} {FreeRunningText.WeightingOf(ranking)}{regime.Note}")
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
            .Add($"The bias is the mean of predicted less measured. A theory marked \"{BoatColumns.SpraySuffix}\" includes the drag of whisker spray. {OnFailures}");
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
            .Add($"{LeadingTheory.Rule} So every boat's curve follows {page.Link(leader.Model)}.")
            .Add($"The table gives the RMS relative error in each experiment, with its number of runs. "
                + $"Both regimes are included, and trim and resistance count equally.")
            .Table(
                ["Theory", .. experiments.Select(entry => $"{entry.Key} ({entry.Value})"), "All"],
                Eligible(findings.Overall).Select(object?[] (record) => [record.Model.Id, .. experiments.Select(entry => record.ByExperiment[entry.Key].Percent()), record.Rms.Percent()])
            );
        if (findings.Independent is not { Records.Count: > 0 } independent)
        {
            return;
        }

        var inSample = new BoatRanking([.. findings.Overall.Rows.Except(independent.Rows)], []);
        var rig = inSample.Rows.Any(row => row.Dataset.Id == "shoemaker-29") ? " Shoemaker's runs were also made at a fixed trim, and not running free." : "";
        var better = findings.BetterWhenIndependent.Select(model => model.Id).ToList();
        var outcome = better.Count > 0 ? $"{Words.List(better)} would be better in each" : "no other theory is better in each";
        var origin = $"The runs of {inSample.Sources} were among the tests from which the constants of {leader.Model.Id} came, so they flatter it.{rig}";
        var without = $"Leaving them out leaves {Words.Count(independent.Experiments, "experiment")}, and then {outcome}:";
        page.Add($"**How much depends on {Words.Count(inSample.Rows.Count, "run")}.** {origin} {without}")
            .Table(FreeRunningText.Headers[..^1], Eligible(independent).OrderBy(record => record.Rms).Select(record => FreeRunningText.Line(record)[..^1]));
    }

    private static IEnumerable<BoatRecord> Eligible(BoatRanking ranking) => ranking.Records.Where(record => record.Leads || record.Objection is null);
}
