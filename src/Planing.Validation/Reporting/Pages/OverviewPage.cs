using Planing.Validation.Boats;
using Planing.Validation.Reporting.Boats;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

/// <summary>README.md: the answer and its plot, then the summary tables, the caveats, and the details.</summary>
internal static class OverviewPage
{
    private const int MostSections = 12,
        MostTheories = 4;

    private static readonly string[] DataFiles =
    [
        ReportPaths.Points,
        ReportPaths.Scores,
        ReportPaths.Sections,
        ReportPaths.Experiments,
        ReportPaths.Fits,
        ReportPaths.Trials,
        ReportPaths.BoatTrials,
        ReportPaths.AlignmentTrials,
        ReportPaths.PrintedValues,
        ReportPaths.Grid,
    ];

    public static Page Of(ScoredRun run, Headlines headlines, IReadOnlyList<BoatResiduals> boatResiduals)
    {
        var page = new Page(ReportPaths.Overview).Add($"# Which planing theory to trust");
        Opening(page, run, headlines);
        if (headlines.Main is { } main)
        {
            AnswerCharts.FixedTrim(page, main);
            FixedTrim(page, headlines);
        }
        else
        {
            AnswerCharts.FreeRunning(page, headlines, boatResiduals);
        }

        FreeRunning(page, run, headlines, boatResiduals);
        page.Add($"## {GapsText.Heading}")
            .Bullets(GapsText.Of(run, headlines.Gaps).Select(gap => Markup.Of($"{gap}")))
            .Bullets(run.Warnings.Select(warning => Markup.Of($"**Warning:** {warning}")));
        Theories(page, run, headlines);
        Leaderboards(page, run, headlines);
        OverviewCharts.Coverage(page, run);
        Datasets(page, run);
        OtherPages(page, run);
        Terms(page);
        Appendix(page, run, headlines.Gaps);
        return page.Add($"Made by planing {Manifest.CurrentVersion} from data with the hash `{Dataset.CombinedHash(run.Datasets)}`.");
    }

    /// <summary>The headline groups, and then lift for each other section.</summary>
    public static IEnumerable<ScoreGroup> Boards(ScoredRun run, Headlines headlines) =>
        headlines.FixedTrim.Union(run.BySection.Where(group => group is { Quantity: Quantity.Lift, Status: Status.Pure }).Take(MostSections));

    /// <summary>The best few theories, leaving out repeats and those far outside their range. A user's own theory is always shown.</summary>
    public static List<Standing> Leading(Ranking ranking, DataGaps gaps)
    {
        var few = ranking.Distinct.Where(standing => standing.Ties || !gaps.OutOfRange.Contains(standing.Model.Id))
            .OrderBy(standing => (standing != ranking.Leader, standing.MissesBuoyancy, standing.Behind))
            .Take(MostTheories)
            .ToList();
        return [.. ranking.Standings.Where(standing => few.Contains(standing) || standing.Model.Provenance == Provenance.UserSupplied)];
    }

    private static void Opening(Page page, ScoredRun run, Headlines headlines)
    {
        if (headlines.WhyNothing is { } reason)
        {
            page.Add($"**No row could be scored:** {reason}.");
            return;
        }

        // Each answer starts a paragraph, and the sentences that qualify it stay in that paragraph.
        List<Markup> paragraphs = [];
        foreach (var (answer, grounds) in OpeningText.Of(run, headlines))
        {
            if (answer == "")
            {
                paragraphs[^1] = $"{paragraphs[^1]} {grounds}";
            }
            else
            {
                paragraphs.Add($"**{answer}** {grounds}");
            }
        }

        page.Add(Markup.Join("\n\n", paragraphs));
    }

    private static void FixedTrim(Page page, Headlines headlines)
    {
        page.Add($"## At a fixed trim")
            .Add($"In these tests the rig holds the trim, and the tank measures lift, center of pressure or drag.")
            .Table(AnswerText.FixedHeaders, headlines.FixedTrim.Select(group => AnswerText.Line(group, Namer(page))))
            .Add($"{AnswerText.TieRule}");
        foreach (var footnote in AnswerText.Footnotes(headlines.FixedTrim))
        {
            page.Add($"{footnote}");
        }

        if (headlines.FixedTrim.Any(group => group.Ranking.Leader.Score.Basis == Basis.HeldOut))
        {
            var calibration = page.Link("The calibration page", ReportPaths.Calibration);
            page.Add($"{calibration} shows how much of the fitted theory's gain is left at a dead rise that the fit has not seen.");
        }
    }

    private static void FreeRunning(Page page, ScoredRun run, Headlines headlines, IReadOnlyList<BoatResiduals> residuals)
    {
        if (run.Boats.ByExperiment.Count == 0)
        {
            return;
        }

        page.Add($"## Free-running boats")
            .Add($"In these tests the hull finds its own trim, as a boat does. {AnswerText.SpeedRanges}")
            .Table(AnswerText.BoatHeaders, headlines.Boats.SelectMany(regime => AnswerText.Lines(regime, Namer(page))));
        if (headlines.Boats.Count > 0)
        {
            page.Add($"{FreeRunningText.Weighting} An experiment is one test campaign in one tank.");
        }

        if (headlines.Boats.Any(AnswerText.ShowsNewHull))
        {
            page.Add(
                $"""
                {string.Join(' ', AnswerText.NewHullNotes)} The interval also draws on published hulls that are not among
                these data, and their measured resistance is higher than theory gives.
                """
            );
        }

        // Without a fixed-trim result, this plot is already at the top of the page.
        if (headlines.Main is not null)
        {
            AnswerCharts.FreeRunning(page, headlines, residuals);
        }

        page.Add($"The order of the theories can change from one experiment to another, so this table shows each experiment alone.")
            .Table(AnswerText.ExperimentHeaders, AnswerText.ByExperiment(run))
            .Add(
                $"""
                {LeadingTheory.Rule} {string.Join(' ', AnswerText.BoatTies(headlines))}
                {page.Link("The boats page", ReportPaths.Boats)} has every score, and shows how the interval is set.
                """
            )
            .Add($"{string.Join(' ', AnswerText.Footnotes(run.Boats.ByExperiment))}");
    }

    private static Func<ModelInfo, Basis, object> Namer(Page page) => (model, basis) => Markup.Of($"{page.Link(model)}{basis.Mark()}");

    /// <summary>Describes the leader in pure planing, and then the theories that lead or tie for boats.</summary>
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
            object?[] Line(ModelInfo model) =>
                [page.Link(model), model.Name, model.Range, model.Caveat(Quantity.CenterOfPressure) ?? model.Provenance.Id()];

            page.Add($"## The leading theories")
                .Table(["Theory", "Full name", "Range that its source states", "Provenance"], models.Select(Line))
                .Add($"Here τ is trim, β is dead rise, and λ is the mean wetted length in beams. The terms below explain provenance.");
        }
    }

    private static void Leaderboards(Page page, ScoredRun run, Headlines headlines)
    {
        if (run.BySection.Count == 0)
        {
            return;
        }

        page.Add($"## Leaderboard")
            .RankingRules()
            .Add($"{page.Link("The page of scores", ReportPaths.ScoreTables)} has every theory and every statistic.");
        foreach (var group in Boards(run, headlines))
        {
            page.Add($"### {group.Heading()}").Leaderboard(group, Leading(group.Ranking, headlines.Gaps));
        }
    }

    /// <summary>A report is often passed on without the manual, so it defines its own terms.</summary>
    private static void Terms(Page page) =>
        page.Add($"## Terms")
            .Bullets([
                $"A **run** is one measurement at one condition. It is one row of a dataset. A **model** is a theory, unless it is a tank model.",
                $"An **error** is predicted/measured − 1, or for trim the difference in degrees. The **RMS error** is its root mean square.",
                $"A **section** is the shape of the bottom across the boat: its dead rise and its chines.",
                $"A **series** is a set of runs that share their errors, such as the runs of one section at one trim.",
                $"An **experiment** is the datasets of one test campaign in one tank.",
                $"**In-sample** means that {Tables.InSampleMeaning}.",
                $"**Held-out** means that {Tables.HeldOutMeaning}.",
                $"**CV** is the speed coefficient V/√(g·b), and **CΔ** is the load coefficient W/(ρ·g·b³), where b is the beam and W the weight.",
                $"**τ** is trim, **β** is dead rise, **λ** or **lm/b** is the mean wetted length in beams, and **A** is the aspect ratio, 1/λ.",
                $"**Equation 20** is Shuford's lift. It adds the lift of a wing's underside to that of the crossflow over the chines.",
                $"**C** is the crossflow coefficient in that equation. It depends on the shape of the chines.",
                $"**Provenance** says whether an equation is coded *as printed* in its source, or had to be *reconstructed* from a description.",
                $"**Model-labelled** marks a correction that an AI model made, and that no person has checked.",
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
            page.Add($"### Theories that are scored outside their range")
                .Add($"Nearly all of these runs lie outside the stated ranges of the following theories, so their scores say little about them.")
                .Table(["Theory", "Range that its source states"], outside.Select(model => new object?[] { page.Link(model), model.Range }));
        }

        OverviewCharts.HeatMap(page.Add($"### Every theory on every dataset"), run);
    }

    private static void Datasets(Page page, ScoredRun run)
    {
        object?[] Line(Dataset dataset)
        {
            var grade = dataset.RowCount == 0 ? Words.None : dataset.Grade;
            return [page.Link(dataset), dataset.Descriptor.Title, grade, dataset.RowCount, run.Tally(dataset)];
        }

        page.Add($"## Datasets")
            .Add($"Each dataset's page gives its source, and explains the status of every row. The grade says how the numbers were obtained.")
            .Table(["Dataset", "What was tested", "Grade", "Rows", "Rows of each status"], run.Datasets.Select(Line));
    }

    private static void OtherPages(Page page, ScoredRun run) =>
        page.Add($"## The other pages")
            .Bullets([
                $"{page.Link("Boats", ReportPaths.Boats)} scores the theories on the trim and resistance of free-running hulls.",
                $"{page.Link("Regimes", ReportPaths.Regimes)} maps the best theory over trim and wetted length, and tests that advice.",
                $"{page.Link("Crossflow", ReportPaths.Crossflow)} fits Shuford's crossflow coefficient to each dataset.",
                $"{page.Link("Calibration", ReportPaths.Calibration)} shows what a fitted correction to Shuford's theory gains.",
                $"{page.Link("Verification", ReportPaths.Verification)} compares our results with the values that the sources print.",
                $"Each theory has a page: {Markup.Join(", ", run.Columns.Select(column => page.Link(column.Info)))}.",
                $"All the numbers are in CSV files: {Markup.Join(", ", DataFiles.Select(file => page.Link(file, file)))}.",
            ]);
}
