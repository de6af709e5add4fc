using System.Net;
using System.Text;

namespace Planing.Validation.Reporting.Html;

/// <summary>A link in the navigation.</summary>
/// <param name="Group">The heading that it folds under, or null for the top.</param>
/// <param name="Label">Plain text.</param>
/// <param name="Path">The file that it leads to.</param>
internal sealed record Destination(string? Group, string Label, string Path);

/// <summary>What surrounds every page of a job: its head, navigation, styles and scripts.</summary>
internal sealed class Layout(string job, IReadOnlyList<Destination> destinations)
{
    /// <summary>Every page carries the navigation, so it cannot list a thousand datasets. The front page lists them all.</summary>
    private const int MostInGroup = 60;

    private static readonly string Style = Asset.Text("report.css"),
        Script = Asset.Text("report.js");

    /// <param name="at">The file that it goes into.</param>
    /// <param name="current">Its place in the navigation.</param>
    /// <param name="title">Plain text.</param>
    /// <param name="body">HTML.</param>
    public string Wrap(string at, string current, string title, string body) =>
        $"""
        <!doctype html>
        <!-- {Stamp.Of(job, at)} -->
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{WebUtility.HtmlEncode(title)} · Planing</title>
        <link rel="icon" href="data:,">
        <style>
        {Style}</style>
        <script>
        {Script}</script>
        </head>
        <body>
        <button class="skip" type="button">Skip to the content</button>
        {Navigation(at, current)}<main tabindex="-1">
        {body}</main>
        </body>
        </html>

        """;

    private string Navigation(string at, string current)
    {
        if (destinations.Count < 2)
        {
            return "";
        }

        var html = new StringBuilder("<nav aria-label=\"Pages\"><details id=\"menu\" open><summary>Planing</summary>\n");
        foreach (var group in destinations.GroupBy(destination => destination.Group))
        {
            var list = List([.. group], at, current);
            var isOpen = group.Count() < 4 || group.Any(destination => destination.Path == current);
            var tag = isOpen ? "<details open>" : "<details>";
            html.Append(group.Key is null ? list : $"{tag}<summary>{group.Key}</summary>{list}</details>\n");
        }

        return html.Append("</details></nav>\n").ToString();
    }

    private string List(List<Destination> group, string at, string current)
    {
        var shown = group.Take(MostInGroup).ToList();
        if (group.Count > shown.Count)
        {
            shown.Add(destinations[0] with { Label = $"{group.Count - shown.Count:N0} more, on the front page" });
        }

        string Item(Destination to)
        {
            var mark = to.Path == current ? " aria-current=\"page\"" : "";
            return $"<li><a href=\"{HtmlPaths.Between(at, to.Path)}\"{mark}>{WebUtility.HtmlEncode(to.Label)}</a></li>\n";
        }

        return $"<ul>\n{string.Concat(shown.Select(Item))}</ul>\n";
    }
}
