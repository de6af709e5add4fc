namespace Planing.Validation.Reading;

/// <summary>Picks one of two ways to read a header.</summary>
/// <param name="whole">With every column that is known.</param>
/// <param name="atFixedTrim">Without those that only a free-running test has a use for.</param>
internal delegate Header HeaderChoice(Header whole, Header atFixedTrim);

/// <summary>What was made of each column of a header.</summary>
/// <param name="Lines">The lines that it stands on.</param>
/// <param name="Columns">The columns that are read.</param>
/// <param name="Ignored">The others that have a name.</param>
internal sealed record Header(HeaderLines Lines, IReadOnlyList<Column> Columns, IReadOnlyList<IgnoredColumn> Ignored)
{
    /// <summary>How many lines from the top are searched for the header.</summary>
    public const int SearchDepth = 200;

    /// <summary>The column that tells the time, if there is one.</summary>
    public (int Index, string Name)? Clock { get; private init; }

    public IReadOnlyList<Message> Warnings { get; init; } = [];

    /// <summary>A table that measures lift is of a fixed-trim test, even if it also gives the model's weight.</summary>
    public bool MeasuresLift => Columns.Any(column => column is { Variable: Variable.Lift, IsWeight: false });

    /// <summary>The fault of the first column that cannot be read.</summary>
    public Fault? Fault { get; private init; }

    /// <exception cref="InputException">A column cannot be read.</exception>
    public static Header Of(Source source, HeaderLines lines, ReadOptions options)
    {
        var headings = Enumerable.Range(0, lines.Width).Select(index => Heading.Of(lines, index)).ToList();
        var renames = new Renames(options.Columns, headings.ConvertAll(heading => heading.Name));
        var readings = headings
            .Select((heading, index) => new ColumnReading(index, heading, renames[index], lines.Names.IsSideNote(index), options))
            .ToList();

        var header = Of(source, lines, readings, renames, isLeftOut: _ => false);
        if (options.Choose is { } choose)
        {
            header = choose(header, Of(source, lines, readings, renames, isLeftOut: reading => reading.IsOnlyForBoats));
        }

        return header.Fault is { } fault ? throw new InputException(fault.Error) : header;
    }

    /// <summary>Its columns, with no rows yet.</summary>
    public Table AsTable() => Table.Empty with { Columns = [.. Columns.Select(column => new ColumnData(column, [], []))], Ignored = Ignored };

    private static Header Of(Source source, HeaderLines lines, List<ColumnReading> readings, Renames renames, Predicate<ColumnReading> isLeftOut)
    {
        List<Column> columns = [];
        List<IgnoredColumn> ignored = [];
        List<Message> warnings = [.. renames.Unmatched.Select(theirs => $"there is no column {Words.Quote(theirs)} to rename")];
        Fault? fault = null;
        foreach (var reading in readings)
        {
            var isRedundant = readings.Exists(reading.YieldsTo) || columns.Exists(reading.Repeats);
            if (reading.Meaning is { Field: null, Problem: null } || isLeftOut(reading) || isRedundant)
            {
                ignored.Add(reading.AsIgnored(lines.Body.Select(row => row[reading.Index])));
            }
            else if ((reading.Problem() ?? RepeatedField(reading, columns)) is { } problem)
            {
                fault ??= new(new(source.Name, lines.Names.Line, reading.Index + 1, reading.Name), problem);
            }
            else
            {
                columns.Add(reading.Column);
                if (reading.Warning() is { } warning)
                {
                    warnings.Add(warning);
                }
            }
        }

        var clock = readings.Where(reading => reading.ClockRank > 0).MaxBy(reading => reading.ClockRank);
        return new(lines, columns, ignored.FindAll(column => column.Name != ""))
        {
            Clock = clock is null ? null : (clock.Index, clock.Name),
            Warnings = warnings,
            Fault = fault,
        };
    }

    /// <summary>The problem, if an earlier column gives the same form; otherwise null.</summary>
    private static Message? RepeatedField(ColumnReading reading, List<Column> columns)
    {
        if (columns.Find(column => column.Field == reading.Meaning.Field && column.Field != Field.Tab) is not { } twin)
        {
            return null;
        }

        // If the two columns have the same name, the remedy must give them by position.
        Message Option(Column column) => Renames.Option(twin.Name == reading.Name ? "" : column.Name, column.Index, Mapping.Ignore);
        return $"it and {Words.Quote(twin.Name)} both give {twin.Field.Info().Name}. Leave one out, with {Option(reading.Column)} or {Option(twin)}";
    }
}
