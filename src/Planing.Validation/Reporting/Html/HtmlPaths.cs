using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Html;

/// <summary>Where HTML goes, relative to the output folder. All but index.html is in one folder, so that it is easy to leave out.</summary>
internal static class HtmlPaths
{
    public const string Folder = "html",
        Index = "index.html",
        Explorer = $"{Folder}/explorer.html",
        ExplorerData = $"{Folder}/explorer-data.js",
        Plotly = $"{Folder}/plotly.min.js";

    /// <summary>The job that writes a whole report. Each of the others writes one page, which has its name.</summary>
    public const string ReportJob = "validate";

    /// <summary>The path of a Markdown page's HTML version. Any other path is returned unchanged.</summary>
    public static string Of(string path)
    {
        if (path == ReportPaths.Overview)
        {
            return $"{Folder}/{Index}";
        }

        return path.EndsWith(".md", StringComparison.Ordinal) ? $"{Folder}/{Path.ChangeExtension(path, "html")}" : path;
    }

    public static string FrontOf(string job) => Of(job == ReportJob ? ReportPaths.Overview : $"{job}.md");

    /// <summary>A link from one file to another.</summary>
    public static string Between(string from, string to) => string.Concat(Enumerable.Repeat("../", from.Count('/'))) + to;
}
