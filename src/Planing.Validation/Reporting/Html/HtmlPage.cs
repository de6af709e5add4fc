using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers;
using Markdig.Syntax;

namespace Planing.Validation.Reporting.Html;

/// <summary>A Markdown page as the body of an HTML page.</summary>
internal sealed partial class HtmlPage
{
    // Markup escapes users' text already. HTML is switched off too, so that a mistake in that escaping cannot make a tag.
    private static readonly MarkdownPipeline GitHub = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .DisableHtml()
        .Build();

    private readonly Page _page;
    private readonly MarkdownDocument _document;

    public HtmlPage(Page page, PlotFormat plots)
    {
        (_page, _document) = (page, Markdown.Parse(page.Markdown(plots), GitHub));
        using var title = new StringWriter();
        new HtmlRenderer(title) { EnableHtmlForInline = false, EnableHtmlEscape = false }.WriteLeafInline(_document.OfType<HeadingBlock>().First());
        Title = title.ToString();
    }

    public string Path => HtmlPaths.Of(_page.Path);

    /// <summary>Its first heading, as plain text.</summary>
    public string Title { get; }

    /// <param name="at">The file that will hold it, which its links start from.</param>
    public string Body(string at)
    {
        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html) { LinkRewriter = link => Redirect(link, at) };
        GitHub.Setup(renderer);
        renderer.Render(_document);

        // A wide table scrolls in a frame of its own, and not the whole page.
        var body = html.GetStringBuilder().Replace("<table>", "<div class=\"table\"><table>").Replace("</table>", "</table></div>").ToString();

        // A plot is shrunk to fit a phone, and leads to its full size.
        return Image().Replace(body, "<a href=\"$1\">$0</a>");
    }

    [GeneratedRegex("<img src=\"([^\"]*)\"[^>]*>")]
    private static partial Regex Image();

    private string Redirect(string link, string at)
    {
        if (link.StartsWith('#') || link.Contains(':'))
        {
            return link;
        }

        // A page's links go up to the report's folder first.
        var parts = link[_page.Root.Length..].Split('#', 2);
        parts[0] = HtmlPaths.Between(at, HtmlPaths.Of(parts[0]));
        return string.Join('#', parts);
    }
}
