using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting;

/// <summary>A Markdown page and the charts that it shows.</summary>
/// <param name="path">Where it goes, relative to the report's folder.</param>
internal sealed class Page(string path)
{
    private readonly List<Func<PlotFormat, string>> _blocks = [];
    private readonly List<Chart> _charts = [];

    public string Path => path;

    public IReadOnlyList<Chart> Charts => _charts;

    public string Text => Markdown(PlotFormat.Png);

    /// <summary>The way from this page up to the report's folder.</summary>
    public string Root => string.Concat(path.Where(letter => letter == '/').Select(_ => "../"));

    public string Markdown(PlotFormat plots) => string.Join("\n\n", _blocks.Select(block => block(plots))) + "\n";

    public Page Add(Markup block) => AddBlock(block.ToString());

    public Page Bullets(IEnumerable<Markup> items) => AddBlock(string.Join('\n', items.Select(item => $"- {item}")));

    /// <summary>An indented block, which no content can close. Its spaces stay plain, so that a command can be copied from it.</summary>
    public Page Code(string text) =>
        AddVerbatim(string.Join('\n', text.ReplaceLineEndings("\n").Split('\n').Select(line => $"    {Words.OneLine(line)}")));

    /// <summary>Cells are text unless they are <see cref="Markup"/>. A table without rows is left out.</summary>
    public Page Table(string[] headers, IEnumerable<object?[]> rows)
    {
        static string Line(IEnumerable<object?> cells) =>
            $"| {string.Join(" | ", cells.Select(cell => cell as Markup? ?? Markup.Of($"{cell}")))} |";

        var lines = rows.Select(Line).ToList();
        return lines.Count == 0
            ? this
            : AddBlock(string.Join('\n', [Line(headers), $"|{string.Concat(headers.Select(_ => "---|"))}", .. lines]));
    }

    public Page Show(Chart chart)
    {
        _charts.Add(chart);
        _blocks.Add(plots => $"![{Markup.Of($"{chart.Title}")}]({Root}{chart.FileAs(plots)})");
        return this;
    }

    /// <summary>A link to another file of the report, whose path must come from <see cref="ReportPaths"/>.</summary>
    public Markup Link(string text, string target)
    {
        Markup link = $"[{text}](";
        link.AppendLiteral($"{Root}{target})");
        return link;
    }

    public Markup Link(ModelInfo model) => Link(model.Id, ReportPaths.Model(model));

    public Markup Link(Dataset dataset) => Link(dataset.Id, ReportPaths.Dataset(dataset));

    private Page AddBlock(string block) => AddVerbatim(UnitSpaces.Bind(block));

    private Page AddVerbatim(string block)
    {
        if (block != "")
        {
            _blocks.Add(_ => block);
        }

        return this;
    }
}
