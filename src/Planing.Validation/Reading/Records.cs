namespace Planing.Validation.Reading;

/// <summary>A table whose columns we name ourselves: errata, budgets, predictions and stored reports.</summary>
internal sealed class Records
{
    private readonly Source _source;
    private readonly IEnumerable<RawRow> _rows;

    public Records(Source source, params string[] required)
    {
        _source = source;
        _rows = TableReader.Rows(source, new(), [], required[0]).Where(row => !row.IsComment);
        var header = _rows.FirstOrDefault()
            ?? throw source.Error($"the file is empty. It needs a header line with {Words.List(required)}.");
        if (RowNames.ArePresent([.. _rows.Skip(1).Take(Header.SearchDepth)], header.Cells.Length))
        {
            header = header with { Cells = ["", .. header.Cells] };
        }

        Names = header.Cells[..(Array.FindLastIndex(header.Cells, name => name != "") + 1)];
        if (required.FirstOrDefault(name => IndexOf(name) < 0) is { } missing)
        {
            throw source.Error(header.Line, $"there is no column '{missing}'. The header needs {Words.List(required)}.");
        }

        var counts = Names.Where(name => name != "").CountBy(name => name, StringComparer.OrdinalIgnoreCase);
        if (counts.FirstOrDefault(count => count.Value > 1).Key is { } twin)
        {
            throw source.Error(header.Line, $"two columns are named {Words.Quote(twin)}. Rename one.");
        }
    }

    public string[] Names { get; }

    public IEnumerable<RawRow> Rows => _rows.Skip(1).Select(RequireWellFormed);

    public int IndexOf(string name) => Array.FindIndex(Names, other => other.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>A text cell, without the apostrophe that keeps it from being a formula.</summary>
    public string Text(RawRow row, string column) => CsvOutput.Unguarded(row[IndexOf(column)]);

    public double? Number(RawRow row, int column)
    {
        if (NumberText.TryParse(row[column], out var number))
        {
            return number.Value;
        }

        return NumberText.IsMissing(row[column]) ? null : throw Error(row, column, "is not a number. Correct it, or leave the cell empty");
    }

    public int RowNumber(RawRow row)
    {
        var number = Number(row, IndexOf("row")) ?? 0;
        return number is >= 1 and <= int.MaxValue && double.IsInteger(number)
            ? (int)number
            : throw Error(row, IndexOf("row"), "is not a row number. Count rows from 1");
    }

    public InputException Error(RawRow row, int column, string problem) =>
        new($"{new Place(_source.Name, row.Line, column + 1, Names[column])}: {Words.Quote(row[column])} {problem}.");

    private RawRow RequireWellFormed(RawRow row)
    {
        if (row.Fault is not null)
        {
            throw _source.Error(row.Line, row.Fault + ".");
        }

        return row.HasCellsBeyond(Names.Length)
            ? throw _source.Error(row.Line, $"it has {row.Cells.Length} cells, but the header has {Names.Length}. Quote any cell that holds a comma.")
            : row;
    }
}
