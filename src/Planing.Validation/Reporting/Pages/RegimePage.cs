using Planing.Validation.Advice;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Pages;

/// <summary>Where each theory is best, and how far the adviser itself can be trusted.</summary>
internal static class RegimePage
{
    public static Page Of(AdviserSample sample, IReadOnlyList<RegimeMap> maps, IReadOnlyList<AdviserTrial> trials)
    {
        var page = new Page(ReportPaths.Regimes).Add($"# Which theory, where").Back();
        if (maps.Count == 0)
        {
            return page.Add($"These data hold no planing lift.");
        }

        page.Add(
            $"Each cell shows the theory to use for lift on these data{sample.Note}, and its RMS error on the rows nearby. The usual leader keeps every cell in which it ties, so a cell changes color only where another theory is clearly better. Areas without evidence are blank. Rows within 10° of dead rise count as nearby, so a cell can have a color with no dot beside it. Shuford's errors on his own tables are in-sample."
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
            page.Add($"These are {maps.Count} of {sample.Sections.Count} dead rises.");
        }

        return page.Add($"## The adviser on trial")
            .Add(
                $"Each of {Words.Count(sample.Series.Count, "series", "series")}, and then each of {Words.Count(sample.Experiments.Count, "whole experiment")}, is hidden in turn, from the evidence and from the calibrated model's search. The adviser is then asked about its rows. Figures are over the rows for which it still found evidence."
            )
            .Table(
                ["Quantity", "Held out", "Rows", "Advised", "Inside its 95 % interval", "Median half-width", "Inside a one-tank interval", "RMS of its choice", "Always shuford", "Always savitsky"],
                trials.Select(Line)
            )
            .Bullets([
                $"The intervals are meant for another tank, so the lines with experiments held out are the ones that test them. With only a series held out, most of the evidence comes from the same tank, and they should cover more than 95 %.",
                $"Experiments seldom overlap. Where few or no rows are advised without their own experiment, the intervals are all but untested in another tank.",
                $"A one-tank interval leaves out the difference between experiments. It is shown for comparison, and `planing advise` does not give it.",
                $"Shuford's constants came from his own tables, and he compared his theory with Chambliss and Boyd's runs. Hiding those rows cannot undo that.",
            ]);
    }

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
            "measured rows",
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
            best.Add(new Tiles(winners[cells.Key].Id, [.. cells.Select(cell => (new XY(cell.LengthBeam, cell.TrimDeg), (string?)null))], size, fill));
        }

        var errors = map.Cells.Select(cell => (new XY(cell.LengthBeam, cell.TrimDeg), (string?)null, cell.Best.Rms));
        page.Add($"## {map.Section.Label}")
            .Show(Draw("regime", "Best theory for lift", best))
            .Show(Draw("regime-error", "Its RMS error nearby", Palette.ByError(errors, size, bounds: [1.5, 2, 3, 5])));
    }
}
