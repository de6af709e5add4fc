using Planing.Validation.Reporting.Charts;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Reporting.Pages;

/// <summary>README.md: the answer first, then the leaderboard and where the data lie.</summary>
internal static class OverviewPage
{
    private const int MostSections = 12, Leaders = 5;

    public static Page Of(ValidationRun run)
    {
        var page = new Page(ReportPaths.Overview).Add($"# Which planing theory to trust");
        Answer(page, run, Main(run));
        page.Add($"**What the data do not cover.** {Gaps(run)}").Bullets(run.Warnings.Select(warning => Markup.Of($"**Warning:** {warning}")));

        page.Add($"## Leaderboard").Add($"Models are ranked by RMS error on the rows that all of them answer. A gap inside its paired 95 % interval is a tie, unless it doubles the error. {page.Link("All models and statistics", ReportPaths.ScoreTables)}.");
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
    public static IEnumerable<ScoreGroup> Boards(ValidationRun run)
    {
        var main = Main(run);
        var lift = main.Where(group => group.Quantity == Quantity.Lift).OrderByDescending(group => group.Name == ScoreGroup.AllSharp).Take(MostSections).ToList();
        var rest = run.BySection.Where(group => group.Quantity != Quantity.Lift || !main.Contains(group)).GroupBy(group => (group.Status, group.Quantity)).OrderBy(kind => kind.Key)
            .Where(kind => kind.Key.Quantity == Quantity.Lift || main.Exists(group => group.Status == kind.Key.Status))
            .SelectMany(kind => kind.FirstOrDefault(group => group.Name == ScoreGroup.AllSharp) is { } pooled ? [pooled] : kind.Take(3));
        return lift.Concat(rest);
    }

    /// <summary>Buoyant and dry-chine rows make the answer only if there are no others.</summary>
    private static List<ScoreGroup> Main(ValidationRun run) =>
        run.BySection.Where(group => group.Status is not (Status.Buoyant or Status.ChinesDry)).ToList() is { Count: > 0 } main ? main : [.. run.BySection];

    private static void Answer(Page page, ValidationRun run, List<ScoreGroup> groups)
    {
        var lift = groups.FindAll(group => group.Quantity == Quantity.Lift && group.Name != ScoreGroup.AllSharp);
        if (groups.Count == 0)
        {
            page.Add($"No row could be scored. Each dataset's page, below, says why.");
            return;
        }

        foreach (var quantity in new[] { Quantity.Lift, Quantity.CenterOfPressure })
        {
            if (groups.Where(group => group.Quantity == quantity).MaxBy(group => group.Ranking.Rows) is { Ranking: var ranking } widest)
            {
                var ties = ranking.Ties.Any() ? Markup.Of($", in a tie with {Markup.Join(" and ", ranking.Ties.Take(3).Select(tie => Markup.Of($"{page.Link(tie.Model)}{Mark(tie.Score)} ({tie.Score.All.Rms.Percent()})")))}") : $"";
                var next = ranking.FirstBeaten is { } beaten ? Markup.Of($" Next is {page.Link(beaten.Model)}{Mark(beaten.Score)}, at {beaten.Score.All.Rms.Percent()}.") : $"";
                page.Add($"**{quantity.Title()}:** {page.Link(ranking.Leader.Model)}{Mark(ranking.Leader.Score)} leads with **{ranking.Leader.Score.All.Rms.Percent()}** RMS error on {Words.Count(ranking.Rows, $"{widest.Status.Id()} row")} ({widest.Name}){ties}.{next}");
            }
        }

        page.Table(["Section", "Best for lift", "RMS", "Rows", "Tied with", "Next, and its RMS"], lift.Take(MostSections).Select(group => new object?[]
        {
            group.Status == Status.Pure ? group.Name : group.Title(), Markup.Of($"{page.Link(group.Ranking.Leader.Model)}{Mark(group.Ranking.Leader.Score)}"), group.Ranking.Leader.Score.All.Rms.Percent(), group.Ranking.Rows,
            Words.Some(group.Ranking.Ties.Select(tie => tie.Model.Id + Mark(tie.Score)), 3) is { Length: > 0 } ties ? ties : group.Ranking.Series < Bootstrap.LeastSeries ? "too few series to tell" : Words.None,
            group.Ranking.FirstBeaten is { } beaten ? $"{beaten.Model.Id}{Mark(beaten.Score)}, {beaten.Score.All.Rms.Percent()}" : Words.None,
        }));
        page.Add($"{(lift.Count > MostSections ? $"These are {MostSections} of {lift.Count} sections; {ReportPaths.Sections} has them all. " : "")}{Footnote(run)}");
    }

    private static string Mark(ModelScore score) => score.Basis switch { Basis.InSample => " †", Basis.HeldOut => " ‡", _ => "" };

    private static string Footnote(ValidationRun run)
    {
        var bases = run.BySection.SelectMany(group => group.Scores).Select(score => score.Basis).ToHashSet();
        return ((bases.Contains(Basis.InSample) ? "† In-sample: its constants came from some of these rows, so the score flatters it. " : "")
            + (bases.Contains(Basis.HeldOut) ? "‡ Scored with each series held out, though it builds on Shuford's in-sample constants." : "")).TrimEnd();
    }

    private static string Gaps(ValidationRun run)
    {
        var pure = run.Points.Where(point => point.Status == Status.Pure).ToList();
        var sections = run.Sections;
        string Span(Func<Point, double> value, string unit = "") => $"{pure.Min(value).Digits(3)}{unit} to {pure.Max(value).Digits(3)}{unit}";

        (string Name, Func<SectionKey, bool> Test)[] kinds =
        [
            ("chine flare", section => section.Chine == ChineShape.Flared), ("chine strips", section => section.Chine == ChineShape.Strips),
            ("triangular plates", section => section.Planform == Planform.Triangular), ("submerged surfaces", section => section.Flow == Flow.Submerged),
        ];
        var absent = kinds.Where(kind => !sections.Any(kind.Test)).Select(kind => kind.Name).Concat(run.Points.Any(point => point.Status == Status.ChinesDry) ? [] : ["dry chines"]).ToList();
        var awaited = run.Datasets.Where(dataset => dataset.RowCount == 0).Select(dataset => dataset.Id).ToList();
        var untested = run.ByDataset.Where(group => group.Quantity == Quantity.Lift).SelectMany(group => group.Scores).GroupBy(score => score.Model.Id)
            .Where(model => model.Sum(score => score.Inside.Count) < 0.05 * model.Sum(score => score.All.Count)).Select(model => model.Key).ToList();
        var low = pure.Where(point => point.TrimDeg < 8).ToList();
        return (pure.Count == 0 ? "There are no pure-planing rows. "
                : $"Pure-planing rows lie at trims of {Span(point => point.TrimDeg, "°")}, lm/b {Span(point => point.Condition.LengthBeam)} and CV {Span(point => point.Condition.SpeedCoefficient!.Value)}, "
                    + $"with dead rise {Words.Some(pure.Select(point => point.Series.Section.DeadriseDeg).Distinct().Order().Select(deadrise => $"{deadrise}°"))}. "
                    + $"{low.Count:N0} of the {pure.Count:N0} are below 8°, where boats run, and {pure.Count(point => point.Condition.SpeedCoefficient < 5):N0} are below CV 5. ")
            + (absent.Count > 0 ? $"Nothing tests {Words.List(absent)}. " : "")
            + (untested.Count > 0 ? $"These are scored almost wholly outside their stated ranges, which says little of them inside: {Words.List(untested)}. " : "")
            + (awaited.Count > 0 ? $"No rows bundled: {Words.List(awaited)}. " : "")
            + $"Grades of data: {Words.List(run.Datasets.Where(dataset => dataset.RowCount > 0).Select(dataset => dataset.Grade).Distinct())}.";
    }

    private static void Maps(Page page, ValidationRun run)
    {
        var groups = run.ByDataset.Where(group => group.Quantity == Quantity.Lift).DistinctBy(group => group.Name).Take(MostSections * 2).ToList();
        var models = groups.SelectMany(group => group.Scores).GroupBy(score => score.Model).OrderByDescending(model => model.Average(score => Ranking.SortKey(score.All.Rms))).Select(model => model.Key).ToList();
        if (groups.Count > 0)
        {
            var cells = groups.SelectMany((group, x) => group.Scores.Select(score =>
                (new XY(x, models.IndexOf(score.Model)), (string?)((score.All.Rms < 9.995 ? (100 * score.All.Rms).Fixed(score.All.Rms < 0.1 ? 1 : 0) : "999+") + Mark(score).Trim()), score.All.Rms)));
            page.Add($"## Models by dataset").Show(new(ReportPaths.Plot("heat-map"), "RMS error in lift (%), † in-sample, ‡ held out", "Dataset", "Model", [.. Palette.ByError(cells, new(1, 1), 3, 5, 10, 20, 50)])
            {
                Categories = ([.. groups.Select(group => group.Status is Status.Buoyant or Status.ChinesDry ? $"{group.Name} ({group.Status.Id()})" : group.Name)], [.. models.Select(model => model.Id)]),
                Width = Math.Max(700, 420 + 52 * groups.Count),
                Height = 240 + 24 * models.Count,
            }).Add($"Planing datasets are scored here on their pure rows. A blank means that the model is not for that section.");
        }

        var (rows, note) = Chart.Thin<Point>([.. run.Points.Where(point => point.IsScored)]);
        if (rows.Count > 0)
        {
            page.Add($"## Where the data lie").Show(new(ReportPaths.Plot("coverage"), $"The scored rows{note}", PointCharts.LengthAxis, PointCharts.TrimAxis,
                PointCharts.BySection(rows, point => point, point => new(point.Condition.LengthBeam, point.TrimDeg), run.Sections)));
        }
    }

    private static void Contents(Page page, ValidationRun run) => page
        .Add($"## Datasets")
        .Table(["Dataset", "What", "Grade", "Rows", "By status"], run.Datasets.Select(dataset => new object?[]
        {
            page.Link(dataset), dataset.Descriptor.Title, dataset.RowCount == 0 ? Words.None : dataset.Grade, dataset.RowCount, run.Tally(dataset),
        }))
        .Add($"## More")
        .Bullets(
        [
            $"{page.Link("Regimes", ReportPaths.Regimes)}: the best theory over trim and length, and how well the adviser does.",
            $"{page.Link("Crossflow", ReportPaths.Crossflow)}: the coefficient that each dataset gives.",
            $"{page.Link("Calibration", ReportPaths.Calibration)}: what the fitted model gains.",
            $"{page.Link("Verification", ReportPaths.Verification)}: the sources' printed values beside ours.",
            $"Models: {Markup.Join(", ", run.Columns.Select(column => page.Link(column.Info)))}.",
            $"Numbers: {Markup.Join(", ", new[] { ReportPaths.Points, ReportPaths.Scores, ReportPaths.Sections, ReportPaths.Grid }.Select(file => page.Link(file, file)))}.",
        ]);
}
