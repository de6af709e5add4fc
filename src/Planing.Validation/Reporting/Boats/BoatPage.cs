using Planing.Validation.Boats;

namespace Planing.Validation.Reporting.Boats;

/// <summary>One boat's answer, with its curves.</summary>
internal static class BoatPage
{
    public const string Path = "boat.md";

    public static Page Of(BoatSummary summary, BoatCurve curve)
    {
        var words = summary.Sentences;
        var page = new Page(Path).Add($"# Trim, resistance and power").Add($"{string.Join(' ', words.Particulars())}");
        foreach (var finding in words.Finding())
        {
            page.Add($"**{finding}**");
        }

        if (summary.HasSpeed)
        {
            page.Add($"{words.Whose()}").Table(summary.Tables.Answers()).Bullets(Items(summary.Notes.Brief()));
        }

        foreach (var chart in new BoatPlots(summary.Results, curve, summary.Units).All())
        {
            page.Show(chart);
        }

        if (!summary.HasSpeed)
        {
            return page;
        }

        page.Add($"## Where the drag goes").Table(summary.Tables.Drag()).Add($"## Every theory").Add($"{LeadingTheory.Rule}");
        foreach (var entry in summary.Results.Entries)
        {
            page.Add($"### {words.Heading(entry)}")
                .Add($"Verdict: {BoatWords.VerdictOf(entry)}")
                .Table(summary.Tables.Theories(entry))
                .Bullets(Items(BoatWords.Failures(entry)));
        }

        return page.Bullets(Items(summary.Notes.Full().Except(summary.Notes.Brief())));
    }

    private static Page Table(this Page page, TextTable table) => page.Table(table.Headers, table.Lines);

    private static IEnumerable<Markup> Items(IEnumerable<string> sentences) => sentences.Select(sentence => Markup.Of($"{sentence}"));
}
