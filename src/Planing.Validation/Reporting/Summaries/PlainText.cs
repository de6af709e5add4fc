namespace Planing.Validation.Reporting.Summaries;

/// <summary>Lines and aligned tables for a terminal. Nothing in them can act as an escape sequence.</summary>
internal sealed class PlainText
{
    private readonly List<string> _lines = [];

    public PlainText Lines(string text = "")
    {
        _lines.AddRange(text.ReplaceLineEndings("\n").Split('\n').Select(Words.OneLine));
        return this;
    }

    /// <summary>A column with nothing in it is left out.</summary>
    public PlainText Table(string[] headers, IEnumerable<object?[]> rows)
    {
        var body = rows.Select(row => Array.ConvertAll(row, cell => Words.OneLine($"{cell}"))).ToList();
        var filled = Enumerable.Range(0, headers.Length).Where(column => body.Exists(row => row[column] is not ("" or Words.None))).ToList();
        List<string[]> lines = Array.TrueForAll(headers, header => header == "") ? body : [headers, .. body];
        var widths = filled.ConvertAll(column => lines.Max(line => line[column].Length));
        foreach (var line in lines)
        {
            _lines.Add(string.Concat(filled.Zip(widths, (column, width) => "  " + line[column].PadRight(width))).TrimEnd());
        }

        return this;
    }

    public override string ToString() => string.Join('\n', _lines);
}
