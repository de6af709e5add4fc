using Planing.Validation.Boats;

namespace Planing.Validation.Reporting.Boats;

/// <summary>One boat's answer, with its curves.</summary>
internal static class BoatPage
{
    public const string Path = "boat.md";

    private const string Symbols =
        "CΔ is the weight over ρ·g·b³, and CV is the speed over √(g·b), where b is the beam. "
        + "The boat climbs the hump from CV 1, and planes from CV 2. LCG is the distance of the center of gravity ahead of the transom.";

    public static Page Of(BoatSummary summary, BoatCurve curve)
    {
        var (words, headline) = (summary.Sentences, summary.Headline.ForPage().ToList());
        var charts = new BoatPlots(summary.Results, curve, summary.Units).All().ToList();
        var page = new Page(Path).Add($"# Trim, resistance and power").Add($"{headline[0]}").Show(charts[0]);
        foreach (var paragraph in headline.Skip(1))
        {
            page.Add($"{paragraph}");
        }

        if (summary.HasSpeed)
        {
            page.Add($"## The answer in numbers").Add($"{words.Whose()}").Table(summary.Tables.Answers());
        }

        foreach (var chart in charts.Skip(1))
        {
            page.Show(chart);
        }

        page.Add($"## The boat").Add($"{string.Join(' ', words.Particulars())}").Add($"{Symbols}");
        if (summary.HasSpeed)
        {
            AddDetails(page, summary);
        }

        return page;
    }

    private static void AddDetails(Page page, BoatSummary summary)
    {
        page.Add($"## How far to trust the answer").Bullets(Items(summary.Notes.Brief()));
        page.Add($"## Where the drag goes").Table(summary.Tables.Drag());
        page.Add($"## Every theory").Add($"{LeadingTheory.Rule} The verdict is a tie if the tank tests cannot tell the leading theory from another.");
        foreach (var entry in summary.Results.Entries)
        {
            page.Add($"### {summary.Sentences.Heading(entry)}")
                .Add($"Verdict: {BoatWords.VerdictOf(entry)}")
                .Table(summary.Tables.Theories(entry))
                .Bullets(Items(BoatWords.Failures(entry.Unbalanced)));
        }

        page.Bullets(Items(summary.Notes.Full().Except(summary.Notes.Brief())));
    }

    private static Page Table(this Page page, TextTable table) => page.Table(table.Headers, table.Lines);

    private static IEnumerable<Markup> Items(IEnumerable<string> sentences) => sentences.Select(sentence => Markup.Of($"{sentence}"));
}
