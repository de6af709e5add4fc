using Planing.Validation.Predicting;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting;

/// <summary>Puts a run's pages, plots and tables into a folder.</summary>
internal static class ReportWriter
{
    // These two are the same in every report.
    private static readonly Lazy<Page> Calibration = new(CalibrationPage.Make),
        Verification = new(VerificationPage.Make);

    public static void Write(ValidationRun run, string folder, Action<string> progress, CancellationToken cancellation) =>
        Write(run, folder, Pages(run), progress, cancellation);

    public static void Write(
        ValidationRun run,
        string folder,
        IEnumerable<Func<Page>> pages,
        Action<string> progress,
        CancellationToken cancellation
    ) =>
        OutputFolder.Replace(
            folder,
            ReportPaths.Manifest,
            output =>
            {
                var points = new PointsTable(run);
                var tables = new ResultTable[3];
                progress($"writing {ReportPaths.Points}");
                output.Write(ReportPaths.Points, stream => points.Write(stream, cancellation));

                List<Action> jobs =
                [
                    .. pages.Select<Func<Page>, Action>(make => () => Publish(output, make(), cancellation)),
                    .. new[] { ResultTable.Scores, ResultTable.Sections, ResultTable.Grid }.Select<
                        Func<ValidationRun, ResultTable>,
                        Action
                    >(
                        (make, index) =>
                            () =>
                            {
                                tables[index] = make(run);
                                output.Write(tables[index].Path, tables[index].Write);
                            }
                    ),
                ];
                var done = 0;
                Chunks.For(
                    jobs.Count,
                    index =>
                    {
                        jobs[index]();
                        progress($"writing pages and plots, {Interlocked.Increment(ref done)} of {jobs.Count}");
                    },
                    cancellation
                );
                return (
                    Dataset.CombinedHash(run.Datasets),
                    tables.Prepend(points.AsTable()).ToDictionary(table => table.Path, table => table.LastKey)
                );
            },
            cancellation
        );

    /// <summary>Loads and compiles the code that writes a report, on another core while the data are read. Any failure comes again, and is told, in the real run.</summary>
    public static void WarmUp() =>
        Task.Run(() =>
        {
            ChartRenderer.Png(
                new(
                    ReportPaths.Plot("warm", "up"),
                    "τ",
                    "x",
                    "y",
                    [
                        new Markers("a", [new(0, 0)], 0),
                        new Curve("b", [new(0, 0), new(1, 1)], 1),
                        new Level("c", 0, Dash.Dashed),
                        new Tiles("d", [(new(0, 0), "e")], new(1, 1), Palette.Fills[0]),
                    ]
                )
            );
            JsonFile.Write(new Manifest(JsonFile.Version, Manifest.CurrentVersion, new Dictionary<string, long> { [""] = 0 }));
            return (Calibration.Value, Verification.Value);
        });

    /// <summary>One page with its plots, as fit and size write it.</summary>
    public static void Write(Page page, string folder, string? dataHash, CancellationToken cancellation) =>
        OutputFolder.Replace(
            folder,
            $"{Path.GetFileNameWithoutExtension(page.Path)}-{ReportPaths.Manifest}",
            output =>
            {
                Publish(output, page, cancellation);
                return (dataHash, null);
            },
            cancellation
        );

    /// <summary>The longest first, so that the cores finish together.</summary>
    public static IEnumerable<Func<Page>> Pages(ValidationRun run) =>
        [
            () => RegimePage.Of(run),
            () => CrossflowPage.Of(run),
            () => OverviewPage.Of(run),
            .. run.Columns.Select<PredictionColumn, Func<Page>>(column => () => ModelPage.Of(run, column)),
            .. run.Datasets.Select<Dataset, Func<Page>>(dataset => () => DatasetPage.Of(run, dataset)),
            () => ScoresPage.Of(run),
            () => Calibration.Value,
            () => Verification.Value,
        ];

    private static void Publish(OutputFolder output, Page page, CancellationToken cancellation)
    {
        output.Write(page);
        foreach (var chart in page.Charts)
        {
            cancellation.ThrowIfCancellationRequested();
            output.Write(chart);
        }
    }
}
