using Planing.Validation.Advice;
using Planing.Validation.Predicting;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

/// <summary>What free-running tests say about the theories, and how far an answer for a new hull can be trusted.</summary>
internal static class BoatsPage
{
    private const int MostExperiments = 12;

    public static Page Of(ScoredRun run, Headlines headlines, IReadOnlyList<BoatResiduals> residuals, IReadOnlyList<HullTrial> trials)
    {
        var page = new Page(ReportPaths.Boats).Add($"# Boats: free-running tests").Back();
        if (run.Boats.ByExperiment.Count == 0)
        {
            return page.Add($"These data hold no free-running row that could be scored.");
        }

        page.Add(
            $"In a free-running test the weight and center of gravity are set, and the hull finds its own trim. Each theory that gives lift and center of pressure is solved for that balance, all with the same friction. Nothing is fitted to these rows. CV is the speed over √(g·beam)."
        );
        foreach (var regime in headlines.Boats)
        {
            var ranking = regime.Ranking;
            page.Add($"## All experiments: {regime.Regime.Name()}")
                .Add($"Each experiment weighs the same{regime.Note}. Verdict: {FreeRunningText.Choice(ranking)}")
                .Table(FreeRunningText.Headers, ranking.Records.Select(FreeRunningText.Line));
        }

        Experiments(page, run);
        Trials(page, headlines, trials);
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

    private static void Trials(Page page, Headlines headlines, IReadOnlyList<HullTrial> trials)
    {
        page.Add($"## The interval for a new hull, on trial");
        if (trials.All(trial => trial.Given == 0))
        {
            page.Add($"It takes two experiments: one to hold out, and one to give the interval.");
            return;
        }

        var supported = headlines
            .Boats.SelectMany(regime => regime.Ranking.Records)
            .Where(record => record.Objection is null)
            .Select(record => record.Model.Id)
            .ToHashSet();
        page.Add(
                $"Each whole experiment is held out in turn, and its rows are compared with the 95 % interval that the others give. The first choice is the theory that `planing boat` would then put first; it gives an interval only near other evidence. A named theory's interval is tried on every row. With one experiment fewer, these intervals are wider than those that `planing boat` gives."
            )
            .Table(
                ["Regime", "Quantity", "Held out", "Theory", "Rows", "With an interval", "Inside it", "Median reach"],
                trials.Where(trial => trial.Model == HullTrial.FirstChoice || supported.Contains(trial.Model)).Take(10 * MostExperiments).Select(Line)
            );
        page.Bullets(
                trials
                    .Where(trial =>
                        trial.Model == HullTrial.FirstChoice
                        || supported.Contains(trial.Model.Replace(BoatColumns.SpraySuffix, "", StringComparison.Ordinal))
                    )
                    .GroupBy(trial => trial.Model)
                    .Select(model => Markup.Of($"{model.Key}: {Tally(model)}."))
            )
            .Add(
                $"Read the counts beside the reach: where the largest experiment is held out, the intervals are so wide that little could miss them. So few experiments can show that an interval is too narrow, but not that it covers 95 %."
            );
        var untested = trials
            .GroupBy(trial => $"{trial.Quantity.Title().ToLowerInvariant()} in the {trial.Regime.Id()} regime")
            .Where(kind => kind.All(trial => trial.Given == 0));
        page.Bullets(untested.Select(kind => Markup.Of($"The interval of {kind.Key} is untested: one experiment alone measures it.")));
    }

    private static string Tally(IEnumerable<HullTrial> trials) =>
        $"{trials.Sum(trial => trial.Given)} of {trials.Sum(trial => trial.Rows)} held-out measurements get an interval, and {trials.Sum(trial => trial.Covered)} of those lie inside";

    private static object?[] Line(HullTrial trial) =>
        [
            trial.Regime.Id(), trial.Quantity.Title(), trial.Experiment, trial.Model, trial.Rows, trial.Given, trial.Given > 0 ? trial.Covered : Words.None,
            trial.HalfWidth is { } width ? AnswerText.Reach(trial.Quantity, width) : Words.None,
        ];
}
