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

    /// <summary>Finds the line that has a key. By default it keeps every key, which a large table cannot afford.</summary>
    public Func<string, int?> LineOf
    {
        get => field ??= IndexOfKeys();
        init;
    }

    public string LastKey => Count == 0 ? "" : KeyOf(Count - 1);

    public static ResultTable Of<T>(string path, int keyColumns, IEnumerable<T> items, params (string Name, Func<T, object?> Cell)[] columns)
    {
        var all = items.ToList();
        return new(
            path,
            Array.ConvertAll(columns, column => column.Name),
            keyColumns,
            all.Count,
            line => Array.ConvertAll(columns, column => column.Cell(all[line]))
        );
    }

    public string[] Cells(int line) => Array.ConvertAll(Line(line), CsvOutput.Cell);

    public string Key(string[] cells) => string.Join(' ', cells[..KeyColumns]);

    public string KeyOf(int line) => Key(Array.ConvertAll(Line(line)[..KeyColumns], CsvOutput.Cell));

    public void Write(Stream stream) => CsvOutput.Write(stream, Names, Enumerable.Range(0, Count).Select(Line));

    private Func<string, int?> IndexOfKeys()
    {
        var lines = Enumerable.Range(0, Count).ToDictionary(KeyOf, line => (int?)line);
        return lines.GetValueOrDefault;
    }
}
