using Planing.Validation.Boats;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

/// <summary>README.md: the answer first, then the leaderboard and where the data lie.</summary>
internal static class OverviewPage
{
    private const int MostSections = 12,
        MostTheories = 4;

    public static Page Of(ScoredRun run, Headlines headlines)
    {
        var page = new Page(ReportPaths.Overview).Add($"# Which planing theory to trust");
        Answer(page, run, headlines);
        page.Add($"**What the data do not cover.** {string.Join(' ', AnswerText.Gaps(run, headlines.Gaps))}")
            .Bullets(run.Warnings.Select(warning => Markup.Of($"**Warning:** {warning}")));
        Theories(page, run, headlines);
        Leaderboards(page, run, headlines);
        OverviewCharts.Coverage(page, run);
        Contents(page, run);
        Terms(page);
        Appendix(page, run, headlines.Gaps);
        return page.Add($"Made by planing {Manifest.CurrentVersion} from data with the hash `{Dataset.CombinedHash(run.Datasets)}`.");
    }

    /// <summary>The headline groups, and then lift for each other section.</summary>
    public static IEnumerable<ScoreGroup> Boards(ScoredRun run, Headlines headlines) =>
        headlines.FixedTrim.Union(run.BySection.Where(group => group is { Quantity: Quantity.Lift, Status: Status.Pure }).Take(MostSections));

    /// <summary>The leading few, without repeats and those far outside their range. A user's own is shown wherever it stands.</summary>
    public static List<Standing> Leading(Ranking ranking, DataGaps gaps)
    {
        var few = ranking.Distinct.Where(standing => standing.Ties || !gaps.OutOfRange.Contains(standing.Model.Id))
            .OrderBy(standing => (standing != ranking.Leader, standing.MissesBuoyancy, standing.Behind))
            .Take(MostTheories)
            .ToList();
        return [.. ranking.Standings.Where(standing => few.Contains(standing) || standing.Model.Provenance == Provenance.UserSupplied)];
    }

    private static void Answer(Page page, ScoredRun run, Headlines headlines)
    {
        object Name(ModelInfo model, Basis basis) => Markup.Of($"{page.Link(model)}{basis.Mark()}");

        if (headlines.WhyNothing is { } reason)
        {
            page.Add($"**No row could be scored:** {reason}.");
            return;
        }

        if (run.Boats.ByExperiment.Count > 0)
        {
            page.Add($"**Where boats run**, the hull finds its own trim, and the order of the theories differs between experiments. {LeadingTheory.Rule} Measured resistance is usually higher than theory, and all evidence is from tank models. The interval is about the theory with spray. CV is the speed over √(g·beam). {page.Link("More on boats", ReportPaths.Boats)}.")
                .Table(AnswerText.BoatHeaders, headlines.Boats.Select(regime => AnswerText.Line(regime, Name)))
                .Bullets(AnswerText.ByExperiment(run).Select(line => Markup.Of($"{line}")));
        }

        if (headlines.FixedTrim.Count > 0)
        {
            page.Add($"**At a trim that the rig sets**, lift, center of pressure and drag are measured. In *pure* rows buoyancy is too small to matter; in *buoyant* ones it is not.")
                .Table(AnswerText.FixedHeaders, headlines.FixedTrim.Select(group => AnswerText.Line(group, Name)));
        }

        page.Add($"{AnswerText.TieRule} {AnswerText.Footnote(headlines.FixedTrim.Concat(run.Boats.ByExperiment))}");
    }

    /// <summary>Those that the answer names first, and then those that tie with them where boats run.</summary>
    private static void Theories(Page page, ScoredRun run, Headlines headlines)
    {
        var forBoats = headlines.Boats.SelectMany(regime => regime.Ranking.Records.Where(record => record.Leads)).Select(record => record.Model);
        var atFixedTrim = headlines
            .FixedTrim.Where(group => group is { Status: Status.Pure, Quantity: not Quantity.Drag })
            .Select(group => group.Ranking.Leader.Model);
        var models = atFixedTrim
            .Take(1)
            .Union(forBoats)
            .Union(atFixedTrim)
            .Where(model => run.Columns.Any(column => column.Info == model))
            .Take(MostTheories)
            .ToList();
        if (models.Count > 0)
        {
            page.Add($"## The theories that matter")
                .Table(
                    ["Theory", "What it is", "Stated range", "Provenance"],
                    models.Select(model =>
                        new object?[] { page.Link(model), model.Name, model.Range, model.Caveat(Quantity.CenterOfPressure) ?? model.Provenance.Id() }
                    )
                );
        }
    }

    private static void Leaderboards(Page page, ScoredRun run, Headlines headlines)
    {
        if (run.BySection.Count == 0)
        {
            return;
        }

        page.Add($"## Leaderboard")
            .Add(
                $"Models are ranked by RMS error on the rows that all of them answer. Those that the rows cannot tell from the one with the least error tie with it, and come first: those as printed ahead, and then the simplest. {page.Link("All models and statistics", ReportPaths.ScoreTables)}."
            );
        foreach (var group in Boards(run, headlines))
        {
            page.Add($"### {group.Quantity.Title()}, {group.Title()}").Leaderboard(group, Leading(group.Ranking, headlines.Gaps));
        }

        page.Key();
    }

    /// <summary>A report is passed on without the manual.</summary>
    private static void Terms(Page page) =>
        page.Add($"## Terms")
            .Bullets([
                $"**CV** is the speed coefficient V/√(g·b), and **CΔ** the load coefficient, weight over ρ·g·b³, with b the beam. **τ** is trim, **β** dead rise, and **λ** the mean wetted length in beams.",
                $"**RMS** is the root mean square of predicted/measured − 1. A **series** is a set of runs that share their errors, and an **experiment** the datasets of one tank and campaign.",
                $"**Equation 20** is Shuford's lift: that of a wing's underside, plus crossflow over the chines with a coefficient C.",
                $"**Model-labelled** means made by an AI model, and checked by no person. Elsewhere a model is a theory.",
            ]);

    private static void Appendix(Page page, ScoredRun run, DataGaps gaps)
    {
        if (!run.ByDataset.Any(group => group.Quantity == Quantity.Lift))
        {
            return;
        }

        page.Add($"## Appendix");
        var outside = run.Columns.Select(column => column.Info).Where(model => gaps.OutOfRange.Contains(model.Id)).ToList();
        if (outside.Count > 0)
        {
            page.Add($"### Theories far outside their range")
                .Add($"These are scored almost wholly outside their stated ranges, which says little of them inside.")
                .Table(["Theory", "Stated range"], outside.Select(model => new object?[] { page.Link(model), model.Range }));
        }

        OverviewCharts.HeatMap(page.Add($"### Every theory on every dataset"), run);
    }

    private static void Contents(Page page, ScoredRun run) =>
        page.Add($"## Datasets")
            .Table(
                ["Dataset", "What", "Grade", "Rows", "By status"],
                run.Datasets.Select(dataset =>
                    new object?[]
                    {
                        page.Link(dataset),
                        dataset.Descriptor.Title,
                        dataset.RowCount == 0 ? Words.None : dataset.Grade,
                        dataset.RowCount,
                        run.Tally(dataset),
                    }
                )
            )
            .Add($"## More")
            .Bullets([
                $"{page.Link("Boats", ReportPaths.Boats)}: trim and resistance of free-running hulls.",
                $"{page.Link("Regimes", ReportPaths.Regimes)}: the best theory over trim and length, and how well the adviser does.",
                $"{page.Link("Crossflow", ReportPaths.Crossflow)}: the coefficient that each dataset gives.",
                $"{page.Link("Calibration", ReportPaths.Calibration)}: what the fitted model gains.",
                $"{page.Link("Verification", ReportPaths.Verification)}: the sources' printed values beside ours.",
                $"Models: {Markup.Join(", ", run.Columns.Select(column => page.Link(column.Info)))}.",
                $"Numbers: {Markup.Join(", ", new[] { ReportPaths.Points, ReportPaths.Scores, ReportPaths.Sections, ReportPaths.Experiments, ReportPaths.Fits, ReportPaths.Trials, ReportPaths.BoatTrials, ReportPaths.AlignmentTrials, ReportPaths.PrintedValues, ReportPaths.Grid }.Select(file => page.Link(file, file)))}.",
            ]);
}
