using Planing.Validation.Boats;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation.Reporting.Boats;

/// <summary>A boat in the terminal: one table, or one for each speed with every theory.</summary>
internal sealed class BoatSummary(BoatResults results, DisplayUnits units) : ISummary
{
    public BoatResults Results => results;

    public DisplayUnits Units => units;

    public BoatWords Sentences { get; } = new(results, units);

    public BoatHeadline Headline { get; } = new(results, units);

    public AnswerTables Tables { get; } = new(results, units);

    public BoatNotes Notes { get; } = new(results, units);

    /// <summary>False if a power is too little for the hump, which leaves nothing to tabulate.</summary>
    public bool HasSpeed => !double.IsNaN(results.Entries[0].Speed);

    public void Write(PlainText text)
    {
        WriteAnswer(text);
        WriteNotes(text, Notes.Brief());
    }

    public PlainText InDetail()
    {
        var text = new PlainText();
        WriteAnswer(text);
        if (!HasSpeed)
        {
            return text;
        }

        Write(text.Lines("\nWhere the drag goes:"), Tables.Drag());
        foreach (var entry in results.Entries)
        {
            text.Lines($"\n{Sentences.Heading(entry)}: {BoatWords.VerdictOf(entry)}");
            Write(text, Tables.Theories(entry));
            foreach (var failure in BoatWords.Failures(entry.Unbalanced))
            {
                text.Lines($"  {failure}");
            }
        }

        WriteNotes(text, Notes.Full().Prepend(LeadingTheory.Rule));
        return text;
    }

    public object Json() => BoatKeys.Json(results, [.. Sentences.Particulars(), .. Headline.Finding(), .. Notes.Full()]);

    private static void Write(PlainText text, TextTable table) => text.Table(table.Headers, table.Lines);

    private void WriteAnswer(PlainText text)
    {
        text.Lines(string.Join('\n', [.. Sentences.Particulars(), "", .. Headline.Finding()]));
        if (HasSpeed)
        {
            Write(text.Lines(Sentences.Whose()), Tables.Answers());
        }
    }

    private static void WriteNotes(PlainText text, IEnumerable<string> notes)
    {
        if (notes.Any())
        {
            text.Lines().Lines(string.Join('\n', notes));
        }
    }
}
