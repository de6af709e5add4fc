using Planing.Validation.Results;

namespace Planing.Validation.Reporting;

/// <summary>Puts pages, plots and tables into a folder.</summary>
internal static class ReportWriter
{
    /// <returns>Warnings.</returns>
    public static IReadOnlyList<Notice> Write(ReportResults results, string folder, ReportOptions options, Action<string>? progress, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(options);
        Write(results.Gated, ReportPages.Of(results), folder, progress, cancellation);
        return [];
    }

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
    public static IReadOnlyList<Notice> Write(Page page, string folder, string? dataHash, ReportOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(options);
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
        return [];
    }

    private static void Publish(OutputFolder output, Page[] pages, CancellationToken cancellation)
    {
        Array.ForEach(pages, output.Write);
        var charts = pages.SelectMany(page => page.Charts).ToList();
        Chunks.For(charts.Count, index => output.Write(charts[index]), cancellation);
    }
}
