namespace Planing.Validation.Reading;

/// <summary>One column's cells, in the file's own unit; NaN where one is missing.</summary>
/// <param name="Column">How the header was read.</param>
/// <param name="Values">The numbers as printed.</param>
/// <param name="Decimals">The place of each one's last printed digit.</param>
internal sealed record ColumnData(Column Column, double[] Values, sbyte[] Decimals)
{
    public string Printed(int index) => double.IsNaN(Values[index]) ? "" : Print(Values[index], Decimals[index]);

    public static string Print(double value, int decimals) => decimals is >= 0 and <= 12 ? value.Fixed(decimals) : value.Digits(15);
}

/// <summary>The numbers of a file, by column, before any meaning is drawn from them.</summary>
/// <param name="Name">The file, as messages call it.</param>
/// <param name="Columns">The columns that were read.</param>
/// <param name="Lines">The line of each row.</param>
internal sealed record Table(string Name, IReadOnlyList<ColumnData> Columns, int[] Lines)
{
    public static Table Empty { get; } = new("", [], []);

    public int Count => Lines.Length;

    public Place Place => new(Name);

    public IReadOnlyList<IgnoredColumn> Ignored { get; init; } = [];

    /// <summary>Whether trims stood as labels over groups of rows, and were filled downward.</summary>
    public bool HasTrimLabels { get; init; }

    /// <summary>The time of each row, if a column tells it.</summary>
    public Clock? Clock { get; init; }

    /// <summary>Why cells of a row, by index, were withheld or changed.</summary>
    public IReadOnlyDictionary<int, string> Remarks { get; init; } = new Dictionary<int, string>();

    /// <summary>How the file was read.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    /// <summary>Guesses that the user should confirm.</summary>
    public IReadOnlyList<Message> Warnings { get; init; } = [];

    /// <summary>For each optional column, the first cell that could not be read.</summary>
    public IReadOnlyDictionary<Column, Fault> OptionalColumnFaults { get; init; } = new Dictionary<Column, Fault>();

    public ColumnData? Find(Field field) => Columns.FirstOrDefault(data => data.Column.Field == field);

    public Table WithWarning(Message warning) => WithWarnings([warning]);

    public Table WithWarnings(IEnumerable<Message> warnings) => this with { Warnings = [.. Warnings, .. warnings] };

    public Table WithNote(Message note) => this with { Notes = [.. Notes, note] };

    /// <summary>The table as if a column had not been recognized.</summary>
    public Table Without(Column column) =>
        this with
        {
            Columns = [.. Columns.Where(data => data.Column != column)],
            Ignored = [.. Ignored, new(column.Index, column.Name, column.Unit, Find(column.Field)!.Values) { WasRead = true }],
        };

    public Table Replace(Column column, ColumnData replacement) => this with { Columns = [.. Columns.Select(data => data.Column == column ? replacement : data)] };

    /// <summary>Notes that tell the user how each column was understood.</summary>
    /// <param name="rowsRead">The number of rows before any were averaged.</param>
    /// <param name="runsFree">Whether a load is the weight of a free-running hull.</param>
    public IEnumerable<string> Summary(int rowsRead, bool runsFree)
    {
        string Reading(Column column)
        {
            var name = runsFree ? column.OurName : column.Field.Info().Name;
            var unit = column.Unit == "" ? "" : $" [{column.Unit}]";
            return $"{Words.Quote(column.Name)} as {new Mapping(name, column.Factor)}{unit}";
        }

        var read = Columns.Select(data => Reading(data.Column));
        yield return $"read {Words.Count(rowsRead, "row")}: {Words.List(read)}";
        if (Ignored.Count > 0)
        {
            var names = Ignored.OrderBy(column => column.Index).Select(column => Words.Quote(column.Name));
            yield return $"ignored {Words.Some(names, 20)}";
        }
    }

    public static void AddRemark(Dictionary<int, string> remarks, int index, string remark) =>
        remarks[index] = remarks.TryGetValue(index, out var earlier) ? $"{earlier}; {remark}" : remark;
}
