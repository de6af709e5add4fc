using Planing.Validation.Reading;
using Planing.Validation.Reporting.Boats;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

/// <summary>Where a dataset comes from, what became of its rows, and how well the theories predict it.</summary>
internal static class DatasetPage
{
    private const int MostLines = 200;

    public static Page Of(ScoredRun run, Dataset dataset, LiftCurves? curves)
    {
        var about = dataset.Descriptor;
        var page = new Page(ReportPaths.Dataset(dataset)).Add($"# {dataset.Id}{(about.Title is null ? "" : $": {about.Title}")}").Back();
        (string Name, string? Value)[] facts =
        [
            ("Source", about.Citation ?? "not stated"),
            ("Credit", about.Credit),
            ("Grade (how the numbers were obtained)", dataset.RowCount > 0 ? dataset.Grade : null),
            ("Section", run.SectionsOf(dataset)),
            ("Experiment", about.Experiment),
            ("Flow", dataset.Flow.Id()),
            ("Beam", about.Text(Field.Beam)),
            ("Density", about.Text(Field.Density)),
            ("Viscosity", about.Text(Field.Viscosity)),
            (
                "Stated accuracy",
                about.Accuracy is null
                    ? "none stated"
                    : Words.List(about.Accuracy.Select(limit => $"{limit.Key} ±{limit.Value.TrimStart('±')}"))
            ),
            ("Notes", about.Notes),
        ];
        page.Bullets(facts.Where(fact => !string.IsNullOrEmpty(fact.Value)).Select(fact => Markup.Of($"**{fact.Name}:** {fact.Value}")));
        if (dataset.RowCount == 0)
        {
            return page.Add(
                $"""
                **This dataset has no rows.** To have it scored, put its measurements in a file named `measurements.csv`, in the
                same folder as its `dataset.json`. {about.ToTranscribe}
                """
            );
        }

        if (curves is not null)
        {
            var title = $"{dataset.Id}: measured lift and the leading theories";
            page.Show(PointCharts.Lift(ReportPaths.Plot("dataset", dataset.Id), title, curves));
            if (about.Accuracy is not null)
            {
                page.Add($"{PointCharts.BarsExplained}");
            }
        }

        Rows(page, run, dataset);
        foreach (var group in run.ByDataset.Where(group => group.Name == dataset.Id))
        {
            page.Add($"## {group.Quantity.Title()}: {group.Status.Phrase()}").Statistics(group);
        }

        foreach (var regime in run.Boats.ByDataset.Where(group => group.Name == dataset.Id).GroupBy(group => group.Status))
        {
            page.Add($"## Free-running: {regime.Key.Name()}").BoatScores(run, [.. regime]);
        }

        Errata(page, dataset);
        return page.Key();
    }

    private static void Errata(Page page, Dataset dataset)
    {
        if (dataset.Errata.Count == 0)
        {
            return;
        }

        page.Add($"## Errata")
            .Add(
                $"""
                The file of measurements is kept as it was transcribed, and Planing makes these corrections each time it reads the
                file. Where the file leaves a trim blank, this table shows the trim that is written above the blank.
                """
            )
            .Table(
                ["Row", "Column", "Value in the file", "Corrected value", "Evidence for the correction"],
                dataset.Errata.Take(MostLines).Select(object?[] (fix) => [fix.Row, fix.Column, fix.Printed, fix.Corrected, fix.Evidence])
            );
        if (dataset.Errata.Count > MostLines)
        {
            page.Add($"The table shows the first {MostLines} of {Words.Count(dataset.Errata.Count, "correction")}.");
        }
    }

    private static void Rows(Page page, ScoredRun run, Dataset dataset)
    {
        var verdicts = run.PointsOf(dataset)
            .GroupBy(point => (point.Status, point.Reason), point => point.Row)
            .OrderBy(verdict => verdict.Key.Status)
            .ToList();
        page.Add($"## Rows")
            .Add(
                $"""
                The dataset has {Words.Count(dataset.RowCount, "row")} ({run.Tally(dataset)}), and each row is one run. Planing gives
                every row a status, which says what kind of run it is, and scores each status separately. It does not score a
                *quarantined* row, whose values are missing, impossible or withheld, or a *displacement* row, which is too slow to plane.
                """
            )
            .Table(
                ["Status", "Number of rows", "Row numbers", "Reason for the status"],
                verdicts.Take(MostLines).Select(object?[] (rows) => [rows.Key.Status.Id(), rows.Count(), Words.Runs(rows), rows.Key.Reason])
            );
        if (verdicts.Count > MostLines)
        {
            page.Add($"The table shows the first {MostLines} reasons. {ReportPaths.Points} gives the reason for every row.");
        }
    }
}
