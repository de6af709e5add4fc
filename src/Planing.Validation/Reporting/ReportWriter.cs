using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting;

/// <summary>Puts pages, plots and tables into a folder.</summary>
internal static class ReportWriter
{
    public static void Write(RunResults results, IReadOnlyList<Func<Page>> pages, string folder, Action<string>? progress, CancellationToken cancellation) =>
        OutputFolder.Replace(
            folder,
            ReportPaths.Manifest,
            output =>
            {
                progress?.Invoke($"writing {ReportPaths.Points}");
                output.Write(ReportPaths.Points, stream => results.Points.Write(stream, cancellation));
                foreach (var table in results.Tables)
                {
                    output.Write(table.Path, table.Write);
                }

                progress?.Invoke("writing pages and plots");
                Publish(output, Chunks.Map(pages, make => make(), cancellation), cancellation);
                var lastKeys = results.Tables.Prepend(results.Points.AsTable()).ToDictionary(table => table.Path, table => table.LastKey);
                return (Dataset.CombinedHash(results.Run.Datasets), lastKeys);
            },
            cancellation
        );

    /// <summary>One page with its plots, as fit and size write it.</summary>
    public static void Write(Page page, string folder, string? dataHash, CancellationToken cancellation) =>
        OutputFolder.Replace(
            folder,
            $"{Path.GetFileNameWithoutExtension(page.Path)}-{ReportPaths.Manifest}",
            output =>
            {
                Publish(output, [page], cancellation);
                return (dataHash, null);
            },
            cancellation
        );

    public static List<Func<Page>> Pages(ReportResults results)
    {
        var (run, gated) = (results.Run, results.Gated);
        List<Func<Page>> pages =
        [
            () => OverviewPage.Of(run, results.Gaps),
            () => RegimePage.Of(gated.Sample, results.Maps, gated.Trials),
            () => ScoresPage.Of(run),
            () => CrossflowPage.Of(run, gated.Fits, results.FitCurves),
            () => CalibrationPage.Of(results.Calibration),
            () => VerificationPage.Of(gated.PrintedValues),
        ];
        foreach (var (dataset, curves) in run.Datasets.Zip(results.DatasetCurves))
        {
            pages.Add(() => DatasetPage.Of(run, dataset, curves));
        }

        foreach (var (column, residuals) in run.Columns.Zip(results.Residuals))
        {
            pages.Add(() => ModelPage.Of(run, column.Info, residuals));
        }

        return pages;
    }

    private static void Publish(OutputFolder output, Page[] pages, CancellationToken cancellation)
    {
        Array.ForEach(pages, output.Write);
        var charts = pages.SelectMany(page => page.Charts).ToList();
        Chunks.For(charts.Count, index => output.Write(charts[index]), cancellation);
    }
}
