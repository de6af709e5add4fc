using Planing.Validation.Fitting;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Reporting.Pages;

/// <summary>README.md: the answer first, then the leaderboard and where the data lie.</summary>
internal static class OverviewPage
{
    public const int MostSections = 12;
    private const int Leaders = 5;

    public static Page Of(ScoredRun run, DataGaps gaps)
    {
        var page = new Page(ReportPaths.Overview).Add($"# Which planing theory to trust");
        Answer.Write(page, run, gaps, Main(run));

        page.Add($"## Leaderboard")
            .Add(
                $"Models are ranked by RMS error on the rows that all of them answer. A gap inside its paired 95 % interval is a tie, unless it doubles the error. {page.Link("All models and statistics", ReportPaths.ScoreTables)}."
            );
        foreach (var group in Boards(run))
        {
            page.Add($"### {group.Quantity.Title()}, {group.Title()}").Leaderboard(group, Leaders);
        }

        page.Key();
        Maps(page, run);
        Contents(page, run);
        return page.Add($"Made by planing {Manifest.CurrentVersion} from data with the hash `{Dataset.CombinedHash(run.Datasets)}`.");
    }

    /// <summary>Lift for each section; other quantities and buoyant rows pooled, where they can be.</summary>
    public static IEnumerable<ScoreGroup> Boards(ScoredRun run)
    {
        var main = Main(run);
        var lift = main.Where(group => group.Quantity == Quantity.Lift)
            .OrderByDescending(group => group.Name == RowGroups.AllSharp)
            .Take(MostSections)
            .ToList();
        var rest = run
            .BySection.Where(group => group.Quantity != Quantity.Lift || !main.Contains(group))
            .GroupBy(group => (group.Status, group.Quantity))
            .OrderBy(kind => kind.Key)
            .Where(kind => kind.Key.Quantity == Quantity.Lift || main.Exists(group => group.Status == kind.Key.Status))
            .SelectMany(kind => kind.FirstOrDefault(group => group.Name == RowGroups.AllSharp) is { } pooled ? [pooled] : kind.Take(3));
        return lift.Concat(rest);
    }

    /// <summary>Buoyant and dry-chine rows make the answer only if there are no others.</summary>
    private static List<ScoreGroup> Main(ScoredRun run) =>
        run.BySection.Where(group => group.Status is not (Status.Buoyant or Status.ChinesDry)).ToList() is { Count: > 0 } main
            ? main
            : [.. run.BySection];

    private static void Maps(Page page, ScoredRun run)
    {
        var groups = run
            .ByDataset.Where(group => group.Quantity == Quantity.Lift)
            .DistinctBy(group => group.Name)
            .Take(MostSections * 2)
            .ToList();
        var models = groups
            .SelectMany(group => group.Scores)
            .GroupBy(score => score.Model)
            .OrderByDescending(model => model.Average(score => Ranking.SortKey(score.All.Rms)))
            .Select(model => model.Key)
            .ToList();
        if (groups.Count > 0)
        {
            var cells = groups.SelectMany(
                (group, x) =>
                    group.Scores.Select(score =>
                        (
                            new XY(x, models.IndexOf(score.Model)),
                            (string?)(
                                (score.All.Rms < 9.995 ? (100 * score.All.Rms).Fixed(score.All.Rms < 0.1 ? 1 : 0) : "999+")
                                + Answer.Mark(score).Trim()
                            ),
                            score.All.Rms
                        )
                    )
            );
            page.Add($"## Models by dataset")
                .Show(
                    new(
                        ReportPaths.Plot("heat-map"),
                        "RMS error in lift (%), † in-sample, ‡ held out",
                        "Dataset",
                        "Model",
                        [.. Palette.ByError(cells, new(1, 1), 3, 5, 10, 20, 50)]
                    )
                    {
                        Categories = (
                            [
                                .. groups.Select(group =>
                                    group.Status is Status.Buoyant or Status.ChinesDry ? $"{group.Name} ({group.Status.Id()})" : group.Name
                                ),
                            ],
                            [.. models.Select(model => model.Id)]
                        ),
                        Width = Math.Max(700, 420 + 52 * groups.Count),
                        Height = 240 + 24 * models.Count,
                    }
                )
                .Add($"Planing datasets are scored here on their pure rows. A blank means that the model is not for that section.");
        }

        var (rows, note) = Thinning.Thin<Point>([.. run.Points.Where(point => point.IsScored)]);
        if (rows.Count > 0)
        {
            page.Add($"## Where the data lie")
                .Show(
                    new(
                        ReportPaths.Plot("coverage"),
                        $"The scored rows{note}",
                        PointCharts.LengthAxis,
                        PointCharts.TrimAxis,
                        PointCharts.BySection(rows, point => point, point => new(point.Condition.LengthBeam, point.TrimDeg), run.Sections)
                    )
                );
        }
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
                $"{page.Link("Regimes", ReportPaths.Regimes)}: the best theory over trim and length, and how well the adviser does.",
                $"{page.Link("Crossflow", ReportPaths.Crossflow)}: the coefficient that each dataset gives.",
                $"{page.Link("Calibration", ReportPaths.Calibration)}: what the fitted model gains.",
                $"{page.Link("Verification", ReportPaths.Verification)}: the sources' printed values beside ours.",
                $"Models: {Markup.Join(", ", run.Columns.Select(column => page.Link(column.Info)))}.",
                $"Numbers: {Markup.Join(", ", new[] { ReportPaths.Points, ReportPaths.Scores, ReportPaths.Sections, ReportPaths.Grid }.Select(file => page.Link(file, file)))}.",
            ]);
}
