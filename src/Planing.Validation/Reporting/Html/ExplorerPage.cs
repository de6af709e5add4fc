using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Html;

/// <summary>The page on which a reader narrows the rows and sees the ranking follow. Its markup and scripts are in Assets.</summary>
internal static class ExplorerPage
{
    /// <summary>A browser will not load a module from disk, so ours are inside the page.</summary>
    public static string Body =>
        $"""
        {Asset.Text("explorer.html")}<script src="{HtmlPaths.Between(HtmlPaths.Explorer, HtmlPaths.ExplorerData)}"></script>
        <script src="{HtmlPaths.Between(HtmlPaths.Explorer, HtmlPaths.Plotly)}"></script>
        <script type="module">
        {Asset.Text("selection.js")}
        {Asset.Text("explorer.js")}</script>

        """;

    /// <summary>As a script, since a browser will not fetch JSON from disk either.</summary>
    public static void WriteData(Stream stream, ExplorerData data)
    {
        stream.Write("const data = "u8);
        ExplorerJson.Write(stream, data);
        stream.Write(";\n"u8);
    }

    public static void WritePlotly(Stream stream)
    {
        using var plotly = Asset.Open("plotly.min.js");
        plotly.CopyTo(stream);
    }
}
