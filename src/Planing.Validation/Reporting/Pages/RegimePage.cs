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
            $"Each cell shows the theory that `planing advise` would put first for lift on these data{sample.Note}, and its RMS error on the rows nearby. Areas without evidence are blank. Neighboring theories often tie; `planing advise` says where. Shuford's errors on his own tables are in-sample, and the calibrated model's are held out."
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

        page.Add($"{(maps.Count < sample.Sections.Count ? $"These are {maps.Count} of {sample.Sections.Count} dead rises." : "")}");

        page.Add($"## The adviser on trial")
            .Add(
                $"Each of {Words.Count(sample.Series.Count, "series", "series")} is held out in turn, from the evidence and from the calibrated model's fit, and the adviser is asked about its rows. Figures are over the rows for which it found evidence. The aim for coverage is 90 to 98 %; above that, the intervals are wider than they need be."
            );
        return trials.Count == 0
            ? page.Add($"It found evidence for none: the series lie too far apart.")
            : page.Table(
                [
                    "Quantity",
                    "Rows held out",
                    "Advised",
                    "Inside its 95 % interval",
                    "Median half-width",
                    "RMS of its choice",
                    "Always shuford",
                    "Always savitsky",
                ],
                trials.Select(trial =>
                    new object?[]
                    {
                        trial.Quantity.Title(),
                        trial.Rows,
                        trial.Advised,
                        trial.Coverage.Percent(),
                        trial.HalfWidth.Percent(),
                        trial.Rms.Percent(),
                        Rms(trial.Shuford),
                        Rms(trial.Savitsky),
                    }
                )
            );
    }

    private static string Rms(double value) => double.IsNaN(value) ? Words.None : value.Percent();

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
                $"{title}: {map.Section.Label}, CV {map.Cv}",
                PointCharts.LengthAxis,
                PointCharts.TrimAxis,
                [.. tiles, data]
            )
            {
                Limits = (new(0, 0), new(size.X * (RegimeMap.Columns + 1), size.Y * (RegimeMap.Lines + 1))),
            };

        page.Add($"## {map.Section.Label}")
            .Show(
                Draw(
                    "regime",
                    "Best theory for lift",
                    map.Cells.GroupBy(cell => winners.IndexOf(cell.Best.Model))
                        .OrderBy(model => model.Key)
                        .Select(model => new Tiles(
                            winners[model.Key].Id,
                            [.. model.Select(cell => (new XY(cell.LengthBeam, cell.TrimDeg), (string?)null))],
                            size,
                            Palette.Fills[model.Key % Palette.Fills.Length]
                        ))
                )
            )
            .Show(
                Draw(
                    "regime-error",
                    "Its RMS error nearby",
                    Palette.ByError(
                        map.Cells.Select(cell => (new XY(cell.LengthBeam, cell.TrimDeg), (string?)null, cell.Best.Rms)),
                        size,
                        1.5,
                        2,
                        3,
                        5
                    )
                )
            );
    }
}
