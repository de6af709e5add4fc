namespace Planing.Validation.Results;

/// <summary>The content of one of the report's CSV files. It is written out, or compared with a stored copy.</summary>
/// <param name="Path">The file's name.</param>
/// <param name="Names">Its columns.</param>
/// <param name="KeyColumns">How many of the first columns tell its lines apart.</param>
/// <param name="Count">Its lines.</param>
/// <param name="Line">The cells of a line.</param>
internal sealed record ResultTable(string Path, string[] Names, int KeyColumns, int Count, Func<int, object?[]> Line)
{
    /// <summary>Columns that a sound baseline may lack: those of free-running rows, and those that came after the first release.</summary>
    public IReadOnlyList<string> Optional { get; init; } = [];

    public string LastKey => Count == 0 ? "" : Key(Cells(Count - 1));

    public static ResultTable Of<T>(string path, int keyColumns, IEnumerable<T> items, params (string Name, Func<T, object?> Cell)[] columns)
    {
        var all = items.ToList();
        return new(path, Array.ConvertAll(columns, column => column.Name), keyColumns, all.Count, line => Array.ConvertAll(columns, column => column.Cell(all[line])));
    }

    public bool IsValue(string name) => Array.IndexOf(Names, name) >= KeyColumns;

    public string[] Cells(int line) => Array.ConvertAll(Line(line), CsvOutput.Cell);

    public string Key(string[] cells) => string.Join(' ', cells[..KeyColumns]);

    public void Write(Stream stream) => CsvOutput.Write(stream, Names, Enumerable.Range(0, Count).Select(Line));
}
