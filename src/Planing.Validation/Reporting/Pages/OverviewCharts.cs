using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The front page's charts of where the data lie, and of every theory on every dataset.</summary>
internal static class OverviewCharts
{
    public const string SpeedAxis = "Speed coefficient CV = V/√(gb)";

    private const int MostDatasets = 24;

    public static void Coverage(Page page, ScoredRun run)
    {
        var (points, note) = Thinning.Thin<Point>([.. run.Points.Where(point => point.IsScored)]);
        var (boats, boatNote) = Thinning.Thin<BoatRow>([.. run.Boats.Rows.Where(row => !double.IsNaN(row.TrimDeg))]);
        if (points.Count + boats.Count == 0)
        {
            return;
        }

        page.Add($"## Where the data lie").Add($"Each point is one scored run. Where there are no points, nothing here tests a theory.");
        List<Layer> Against(List<Point> rows, Func<Condition, double> x) =>
            PointCharts.BySection(rows, point => point, point => new(x(point.Condition), point.TrimDeg), run.Sections);

        var withSpeed = points.FindAll(point => point.Condition is { Flow: Flow.Planing, SpeedCoefficient: < double.PositiveInfinity });
        var bySpeed = Against(withSpeed, condition => condition.SpeedCoefficient!.Value);
        if (boats.Count > 0)
        {
            bySpeed.Add(new Markers("free-running hulls", boats.ConvertAll(row => new XY(row.Case.Cv, row.TrimDeg)), Palette.Neutral));
        }

        if (bySpeed.Count > 0)
        {
            page.Show(
                new(
                    ReportPaths.Plot("coverage-speed"),
                    $"The scored runs, by speed and trim{(note == "" ? boatNote : note)}",
                    SpeedAxis,
                    PointCharts.TrimAxis,
                    bySpeed
                )
            );
        }

        if (points.Count > 0)
        {
            var byLength = Against(points, condition => condition.LengthBeam);
            var title = $"The runs at a fixed trim, by wetted length and trim{note}";
            page.Show(new(ReportPaths.Plot("coverage"), title, PointCharts.LengthAxis, PointCharts.TrimAxis, byLength));
        }
    }

    public static void HeatMap(Page page, ScoredRun run)
    {
        var groups = run
            .ByDataset.Where(group => group.Quantity == Quantity.Lift)
            .DistinctBy(group => group.Name)
            .Take(MostDatasets)
            .ToList();
        var models = groups
            .SelectMany(group => group.Scores)
            .GroupBy(score => score.Model)
            .OrderByDescending(model => model.Average(score => Ranking.SortKey(score.All.Rms)))
            .Select(model => model.Key)
            .ToList();
        List<(XY, string?, double)> cells = [];
        foreach (var (x, group) in groups.Index())
        {
            foreach (var score in group.Scores)
            {
                cells.Add((new(x, models.IndexOf(score.Model)), ShortPercent(score.All.Rms) + score.Basis.Mark().Trim(), score.All.Rms));
            }
        }

        var tiles = Palette.ByError(cells, new(1, 1), 3, 5, 10, 20, 50);
        var chart = new Chart(ReportPaths.Plot("heat-map"), "RMS error in lift (%), † in-sample", "Dataset", "Theory", [.. tiles])
        {
            Categories = ([.. groups.Select(ColumnName)], [.. models.Select(model => model.Id)]),
            Width = Math.Max(700, 420 + 52 * groups.Count),
            Height = 240 + 24 * models.Count,
        };
        page.Show(chart)
            .Add(
                $"""
                Each cell is a theory's RMS error in lift on one dataset. A planing dataset is scored on its pure-planing runs, unless
                its name says otherwise. A blank cell means that the theory does not cover that dataset's section.
                """
            );
    }

    private static string ColumnName(ScoreGroup group) =>
        group.Status is Status.Buoyant or Status.ChinesDry ? $"{group.Name} ({group.Status.Id()})" : group.Name;

    /// <summary>A tile has room for three digits.</summary>
    private static string ShortPercent(double fraction) =>
        fraction switch
        {
            < 0.1 => (100 * fraction).Fixed(1),
            < 9.995 => (100 * fraction).Fixed(0),
            _ => "999+",
        };
}
