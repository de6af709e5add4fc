using System.Text;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Html;

/// <summary>Writes a job's pages as HTML that opens from disk. No page links to index.html, so all work without it.</summary>
internal static class Site
{
    /// <param name="output">Where they go.</param>
    /// <param name="job">The command that makes them.</param>
    /// <param name="pages">The first is the front page, which index.html repeats.</param>
    /// <param name="explorer">Null for a job that has none.</param>
    /// <returns>Warnings.</returns>
    public static List<Message> Write(OutputFolder output, string job, IReadOnlyList<HtmlPage> pages, ExplorerData? explorer)
    {
        List<Destination> destinations = [.. pages.Select(DestinationOf)];
        if (explorer is not null)
        {
            destinations.Insert(1, new(null, "Explorer", HtmlPaths.Explorer));
        }

        foreach (var other in output.StampedFiles(HtmlPaths.Folder).Where(file => file.Job != job && file.Path == HtmlPaths.FrontOf(file.Job)))
        {
            destinations.Add(new("Also in this folder", $"planing {other.Job}", other.Path));
        }

        var layout = new Layout(job, destinations);
        List<string> foreign = [];
        void Write(string path, Action<Stream> content)
        {
            if (!output.TryWriteStamped(path, content))
            {
                foreign.Add(path);
            }
        }

        void WritePage(string at, string current, string title, string body) =>
            Write(at, stream => stream.Write(Encoding.UTF8.GetBytes(layout.Wrap(at, current, title, body))));

        void WriteScript(string path, Action<Stream> code) =>
            Write(path, stream =>
            {
                stream.Write(Encoding.UTF8.GetBytes($"// {Stamp.Of(job, path)}\n"));
                code(stream);
            });

        var front = pages[0];
        foreach (var at in new[] { HtmlPaths.Index, front.Path })
        {
            WritePage(at, front.Path, front.Title, explorer is null ? front.Body(at) : WithInvitation(front.Body(at), at));
        }

        foreach (var page in pages.Skip(1))
        {
            WritePage(page.Path, page.Path, page.Title, page.Body(page.Path));
        }

        if (explorer is not null)
        {
            WritePage(HtmlPaths.Explorer, HtmlPaths.Explorer, "Explorer", ExplorerPage.Body);
            WriteScript(HtmlPaths.ExplorerData, stream => ExplorerPage.WriteData(stream, explorer));
            WriteScript(HtmlPaths.Plotly, ExplorerPage.WritePlotly);
        }

        output.RemoveOtherStamped(HtmlPaths.Folder, job);
        return foreign.Count == 0 ? [] : [Warning(output, foreign, front)];
    }

    /// <summary>Adds a link to the explorer. The Markdown has none, because it is often kept without the HTML.</summary>
    private static string WithInvitation(string body, string at)
    {
        var link = HtmlPaths.Between(at, HtmlPaths.Explorer);
        var invitation = $"To rank the theories at your own trim, wetted length and speed, open the <a href=\"{link}\">explorer</a>.";

        // It goes after the answer and its plot, which end at the first subheading.
        return body.Insert(body.IndexOf("<h2", StringComparison.Ordinal), $"<p class=\"invitation\">{invitation}</p>\n");
    }

    private static Destination DestinationOf(HtmlPage page)
    {
        // A dataset's or model's title starts with its id.
        var id = page.Title.Split(": ")[0];
        return Path.GetFileName(Path.GetDirectoryName(page.Path)) switch
        {
            "datasets" => new("Datasets", id, page.Path),
            "models" => new("Models", id, page.Path),
            _ => new(null, page.Title, page.Path),
        };
    }

    private static Message Warning(OutputFolder output, List<string> foreign, HtmlPage front)
    {
        var remedy = foreign.Contains(front.Path)
            ? (Message)$"Move what is in the way, or choose another folder with {Setting.Folder}"
            : $"Open {output.Final(front.Path)} instead";
        return $"{Words.Some(foreign.Select(output.Final), 3)}: left alone, because planing did not write what is there. {remedy}";
    }
}
