namespace Planing.Cli;

/// <summary>Tells the user what became of a job's pages.</summary>
internal static class ReportOutput
{
    /// <summary>Shows the warnings, and names the files to open.</summary>
    /// <param name="invocation">The command.</param>
    /// <param name="warnings">From writing the pages. There are some only if a user's file stood in the way of the HTML.</param>
    /// <param name="folder">Where they went.</param>
    /// <param name="markdown">The first page.</param>
    /// <param name="html">Its twin in the folder html, which index.html repeats.</param>
    public static string Describe(Invocation invocation, IReadOnlyList<Notice> warnings, string folder, string markdown, string html)
    {
        invocation.Terminal.Warn(warnings);
        var front = warnings.Count == 0 ? Path.Combine(folder, "index.html") : Path.Combine(folder, "html", html);
        return File.Exists(front) ? $"{front}, and as Markdown {Path.Combine(folder, markdown)}" : Path.Combine(folder, markdown);
    }

    /// <summary>For a job that writes one page, which has its name.</summary>
    public static void Note(Invocation invocation, IReadOnlyList<Notice> warnings, string folder, string job) =>
        invocation.Terminal.Note($"wrote {Describe(invocation, warnings, folder, $"{job}.md", $"{job}.html")}");
}
