using Planing.Validation.Reading;
using Planing.Validation.Reporting.Boats;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

/// <summary>Where a dataset comes from, what became of its rows, and how the models meet it.</summary>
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
            ("Grade", dataset.RowCount > 0 ? dataset.Grade : null),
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
                $"**This dataset has no rows bundled.** Put a `measurements.csv` beside its descriptor, and it is scored. {about.ToTranscribe}"
            );
        }

        if (curves is not null)
        {
            page.Show(PointCharts.Lift(ReportPaths.Plot("dataset", dataset.Id), $"{dataset.Id}: measured lift and the leading models", curves));
            if (about.Accuracy is not null)
            {
                page.Add($"{PointCharts.BarsExplained}");
            }
        }

        Rows(page, run, dataset);
        foreach (var group in run.ByDataset.Where(group => group.Name == dataset.Id))
        {
            page.Add($"## {group.Quantity.Title()}, {group.Status.Id()} rows")
                .Statistics(
                    "Model",
                    group
                        .Scores.OrderBy(score => Scoring.Ranking.SortKey(score.All.Rms))
                        .Select(score => ((object)page.Link(score.Model), score))
                );
        }

        foreach (var regime in run.Boats.ByDataset.Where(group => group.Name == dataset.Id).GroupBy(group => group.Status))
        {
            page.Add($"## Free-running: {regime.Key.Name()}").BoatScores(run, [.. regime]);
        }

        page.Key();
        return dataset.Errata.Count == 0
            ? page
            : page.Add($"## Errata")
                .Add(
                    $"The transcription is kept as it is, and these changes are made on loading. A blank trim is shown as the label above it."
                )
                .Table(
                    ["Row", "Column", "Printed", "Corrected", "Evidence"],
                    dataset
                        .Errata.Take(MostLines)
                        .Select(erratum =>
                            new object?[] { erratum.Row, erratum.Column, erratum.Printed, erratum.Corrected, erratum.Evidence }
                        )
                )
                .Add($"{(dataset.Errata.Count > MostLines ? $"These are the first {MostLines} of {dataset.Errata.Count:N0}." : "")}");
    }

    private static void Rows(Page page, ScoredRun run, Dataset dataset)
    {
        var verdicts = run.PointsOf(dataset)
            .GroupBy(point => (point.Status, point.Reason), point => point.Row)
            .OrderBy(verdict => verdict.Key.Status)
            .ToList();
        page.Add($"## Rows")
            .Add(
                $"{Words.Count(dataset.RowCount, "row")}: {run.Tally(dataset)}. Quarantined and displacement rows are not scored; each other status is scored apart."
            )
            .Table(
                ["Status", "Count", "Rows", "Reason"],
                verdicts
                    .Take(MostLines)
                    .Select(verdict => new object?[] { verdict.Key.Status.Id(), verdict.Count(), Words.Runs(verdict), verdict.Key.Reason })
            )
            .Add($"{(verdicts.Count > MostLines ? $"These are the first {MostLines} reasons; {ReportPaths.Points} has each row's." : "")}");
    }
}
