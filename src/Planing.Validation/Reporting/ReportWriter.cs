using System.Text;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Reporting.Html;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting;

/// <summary>Puts pages, plots and tables into a folder.</summary>
internal static class ReportWriter
{
    /// <returns>Warnings.</returns>
    public static IReadOnlyList<Notice> Write(
        ReportResults results,
        ExplorerData explorer,
        string folder,
        ReportOptions options,
        Action<string>? progress,
        CancellationToken cancellation
    )
    {
        IReadOnlyList<Notice> warnings = [];
        WriteTables(results.Gated, folder, progress, cancellation, output =>
        {
            progress?.Invoke("writing pages and plots");
            var pages = Chunks.Map(ReportPages.Of(results), make => make(), cancellation);
            warnings = Publish(output, HtmlPaths.ReportJob, pages, explorer, options.Plots, cancellation);
        });
        return warnings;
    }

    /// <summary>Writes the CSV files and their manifest, which are all that a baseline needs. A full report adds its pages through <paramref name="more"/>.</summary>
    public static void WriteTables(
        RunResults results,
        string folder,
        Action<string>? progress,
        CancellationToken cancellation,
        Action<OutputFolder>? more = null
    ) =>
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

                more?.Invoke(output);
                var lastKeys = results.Tables.Prepend(results.Points.AsTable()).ToDictionary(table => table.Path, table => table.LastKey);
                return (Dataset.CombinedHash(results.Run.Datasets), lastKeys);
            },
            cancellation
        );

    /// <summary>Writes one page with its plots. The page is named after its command, as fit.md is.</summary>
    /// <returns>Warnings.</returns>
    public static IReadOnlyList<Notice> Write(Page page, string folder, string? dataHash, ReportOptions options, CancellationToken cancellation)
    {
        var job = Path.GetFileNameWithoutExtension(page.Path);
        IReadOnlyList<Notice> warnings = [];
        OutputFolder.Replace(
            folder,
            $"{job}-{ReportPaths.Manifest}",
            output =>
            {
                warnings = Publish(output, job, [page], null, options.Plots, cancellation);
                return (dataHash, null);
            },
            cancellation
        );
        return warnings;
    }

    private static List<Notice> Publish(OutputFolder output, string job, Page[] pages, ExplorerData? explorer, PlotFormat plots, CancellationToken cancellation)
    {
        foreach (var page in pages)
        {
            output.Write(page.Path, stream => stream.Write(Encoding.UTF8.GetBytes(page.Markdown(plots))));
        }

        // The HTML is the longest task, so it starts first, while the other cores draw.
        List<Message> warnings = [];
        List<Action> tasks = [() => warnings = Site.Write(output, job, Array.ConvertAll(pages, page => new HtmlPage(page, plots)), explorer)];
        foreach (var chart in pages.SelectMany(page => page.Charts))
        {
            tasks.Add(() => output.Write(chart.FileAs(plots), stream => stream.Write(ChartRenderer.Render(chart, plots))));
        }

        Chunks.For(tasks.Count, index => tasks[index](), cancellation);
        return warnings.ConvertAll(text => new Notice(text) { IsAboutInput = false });
    }
}
