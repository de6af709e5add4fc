using Planing.Validation.Advice;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Pages;

/// <summary>Where each theory is best, and how far the adviser itself can be trusted.</summary>
internal static class RegimePage
{
    private static readonly string[] TrialHeaders =
    [
        "Quantity",
        "What was hidden",
        "Runs hidden",
        "Runs that got advice",
        "Runs inside the 95 % interval",
        "Median half-width of interval",
        "Runs inside a one-tank interval",
        "RMS error of advised theory",
        "RMS error of shuford",
        "RMS error of savitsky",
    ];

    public static Page Of(AdviserSample sample, IReadOnlyList<RegimeMap> maps, IReadOnlyList<AdviserTrial> trials)
    {
        var page = new Page(ReportPaths.Regimes).Add($"# Which theory, where").Back();
        if (maps.Count == 0)
        {
            return page.Add($"These data have no lift measured on a planing surface, so there is nothing to map.");
        }

        page.Add(
            $"""
            These maps show which theory to use for lift at each trim and wetted length, judged on the measured runs
            nearby{sample.Note}. Each dead rise has two maps. The first names the theory, and the second gives that theory's
            root-mean-square (RMS) error on the nearby runs. A blank area has too few runs nearby to judge. CV, in the titles,
            is the speed coefficient V/√(g·beam).
            """
        );

        var winners = maps.SelectMany(map => map.Cells)
            .CountBy(cell => cell.Best.Model)
            .OrderByDescending(model => model.Value)
            .Select(model => model.Key)
            .ToList();
        foreach (var map in maps)
        {
            Show(page, map, winners);
        }

        if (maps.Count < sample.Sections.Count)
        {
            page.Add($"This page maps {maps.Count} of the {sample.Sections.Count} dead rises in the data.");
        }

        page.Add($"## How to read the maps")
            .Add(
                $"""
                A cell changes color only where another theory is clearly better, because the theory that leads in the most cells
                also keeps every cell in which it ties. Runs within 10° of dead rise count as nearby, so a cell can have a color
                although no dot lies beside it. Shuford chose his constants from his own tables, so his errors on those runs are
                in-sample, and flatter his theory.
                """
            );
        return Trials(page, sample, trials);
    }

    private static Page Trials(Page page, AdviserSample sample, IReadOnlyList<AdviserTrial> trials) =>
        page.Add($"## How well the advice holds")
            .Add(
                $"""
                To test `planing advise`, we hide some runs from it, ask it about those runs, and compare its answers with the
                measurements. The first test hides one series at a time, which is the runs of one bottom shape at one trim
                ({sample.Series.Count} in all). The second hides one whole experiment at a time ({sample.Experiments.Count} in all).
                The hidden runs are also left out when the calibrated model is chosen and fitted. The figures cover only the runs
                that still had evidence nearby.
                """
            )
            .Table(TrialHeaders, trials.Select(Line))
            .Add(
                $"""
                The intervals are meant to hold a measurement from another tank, so only the lines with an experiment hidden really
                test them. Experiments seldom overlap, however. If few runs got advice on those lines, the intervals are almost
                untested in another tank. With only a series hidden, most of the evidence comes from the same tank, and the
                intervals should hold more than 95 % of the runs.
                """
            )
            .Add(
                $"""
                A one-tank interval leaves out the difference between experiments. It is shown here for comparison, and
                `planing advise` does not give it.
                """
            )
            .Add(
                $"""
                Shuford's constants came from his own tables, and he compared his theory with Chambliss and Boyd's runs. Hiding those
                runs from the adviser cannot undo that, so they still flatter his theory.
                """
            );

    private static object?[] Line(AdviserTrial trial) =>
        [
            trial.Quantity.Title(),
            trial.HeldOut.Id(),
            trial.Rows,
            trial.Advised,
            trial.Coverage.Percent(),
            trial.HalfWidth.Percent(),
            trial.SameTankCoverage.Percent(),
            trial.Rms.Percent(),
            trial.Shuford.Percent(),
            trial.Savitsky.Percent(),
        ];

    private static void Show(Page page, RegimeMap map, List<ModelInfo> winners)
    {
        var size = new XY(map.LengthStep, map.TrimStep);
        var data = new Markers(
            "measured runs",
            [.. map.Rows.Select(point => new XY(point.Condition.LengthBeam, point.TrimDeg))],
            Palette.Neutral
        );
        Chart Draw(string kind, string title, IEnumerable<Layer> tiles) =>
            new(
                ReportPaths.Plot(kind, $"{map.Section.DeadriseDeg}".Replace('.', '-')),
                $"{title}: {map.Section.Label}, {(map.Cv < RegimeMap.FastestCv ? $"CV {map.Cv}" : "without buoyancy")}",
                PointCharts.LengthAxis,
                PointCharts.TrimAxis,
                [.. tiles, data]
            )
            {
                Limits = (new(0, 0), new(size.X * (RegimeMap.Columns + 1), size.Y * (RegimeMap.Lines + 1))),
            };

        List<Layer> best = [];
        foreach (var cells in map.Cells.GroupBy(cell => winners.IndexOf(cell.Best.Model)).OrderBy(cells => cells.Key))
        {
            var fill = Palette.Fills[cells.Key % Palette.Fills.Length];
            var centers = cells.Select(cell => (new XY(cell.LengthBeam, cell.TrimDeg), (string?)null));
            best.Add(new Tiles(winners[cells.Key].Id, [.. centers], size, fill));
        }

        var errors = map.Cells.Select(cell => (new XY(cell.LengthBeam, cell.TrimDeg), (string?)null, cell.Best.Rms));
        page.Add($"## {map.Section.Label}")
            .Show(Draw("regime", "Best theory for lift", best))
            .Show(Draw("regime-error", "RMS error of the best theory", Palette.ByError(errors, size, bounds: [1.5, 2, 3, 5])));
    }
}
