using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>The titles, comments and notes around a table's runs. Their particulars hold for the runs below them, and become columns.</summary>
internal sealed partial class SideText(ReadOptions options)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly List<Note> _notes = [];

    /// <summary>The lines above the first run, without their numbers. A later line with the same pattern heads a new block of runs.</summary>
    private readonly HashSet<string> _captions = [];

    private bool _isOfShip;
    private int _shipCell = -1;
    private bool _servesBoats = true;

    /// <param name="Row">The line.</param>
    /// <param name="Run">The index of the run below it.</param>
    /// <param name="Particulars">What it states.</param>
    private sealed record Note(RawRow Row, int Run, List<Particular> Particulars);

    private sealed record Entry(int Line, int Run, Particular Particular);

    public void Add(RawRow row, int run)
    {
        if (options.SkipNotes)
        {
            return;
        }

        // Particulars often stand side by side under "Model" and "Ship". The ship's are blanked, since the runs are the model's.
        if (row.Cells.Contains("model", StringComparer.OrdinalIgnoreCase))
        {
            _shipCell = Array.FindIndex(row.Cells, ShipHeading().IsMatch);
        }
        else if (_shipCell > 0 && NumberText.IsQuantity(row[_shipCell]) && row.Quantities > 1)
        {
            row = row with { Cells = [.. row.Cells[.._shipCell], "", .. row.Cells[(_shipCell + 1)..]] };
        }

        var text = Statement.TextOf(row);
        _isOfShip = ShipHeading().IsMatch(text) || (_isOfShip && !text.Contains("model", StringComparison.OrdinalIgnoreCase));
        _notes.Add(new(row, run, _isOfShip ? [] : [.. Particular.In(row, options)]));
        if (run == 0)
        {
            _captions.Add(PatternOf(row));
        }
    }

    /// <summary>Takes the names with a value in the next cell that stand to the right of a table, past an empty column.</summary>
    public void AddMargin(HeaderLines lines, IEnumerable<RawRow> rows)
    {
        var lastKnown = lines.Names.Cells.Index().LastOrDefault(cell => ColumnNames.IsKnown(cell.Item) && !lines.Names.IsSideNote(cell.Index)).Index;
        var gap = Array.IndexOf(lines.Names.Cells, "", lastKnown);
        foreach (var row in rows.Where(row => gap > 0 && !row.IsComment))
        {
            if (Enumerable.Range(gap, Math.Max(0, row.Cells.Length - gap)).Any(index => row.IsSideNote(index) && ColumnNames.IsKnown(row[index])))
            {
                Add(row with { Cells = row.Cells[gap..] }, run: 0);
            }
        }
    }

    /// <summary>Whether a line that is no comment belongs to the heading of a block of runs.</summary>
    public bool HeadsBlock(RawRow row) => !options.SkipNotes && (_captions.Contains(PatternOf(row)) || Particular.MakeUp(row, options));

    /// <summary>Reads the header. The particulars above the first run help to decide which kind of test the table is.</summary>
    /// <param name="source">The file.</param>
    /// <param name="lines">The header's lines.</param>
    /// <param name="below">The first lines under them.</param>
    public Header ReadHeader(Source source, HeaderLines lines, List<RawRow> below)
    {
        var rows = _notes.ConvertAll(note => note.Row);
        if (!options.SkipNotes)
        {
            rows.AddRange(below.TakeWhile(IsAboveFirstRun));
        }

        var stated = StatedColumns(rows);
        Header Choose(Header whole, Header atFixedTrim)
        {
            var added = stated.Where(column => ColumnsLack(column.Variable, whole)).DistinctBy(column => column.Variable).ToList();
            var chosen = options.Choose!(
                whole with { Columns = [.. whole.Columns, .. added] },
                atFixedTrim with { Columns = [.. atFixedTrim.Columns, .. added.Where(column => !column.Field.IsForBoats())] }
            );
            _servesBoats = chosen.Columns.Count(column => column.StatedOn is not null) == added.Count;
            return chosen with { Columns = [.. chosen.Columns.Where(column => column.StatedOn is null)] };
        }

        return Header.Of(source, lines, options with { Columns = MappingsForHeader(lines, rows), Choose = options.Choose is null ? null : Choose });
    }

    private bool IsAboveFirstRun(RawRow row) => row.IsComment || row.Quantities == 0 || HeadsBlock(row);

    /// <summary>The particulars in these lines that are clear enough to serve as columns.</summary>
    private List<Column> StatedColumns(List<RawRow> rows)
    {
        List<Column> columns = [];
        foreach (var particular in rows.SelectMany(row => Particular.In(row, options)))
        {
            if (particular.Column is { } column)
            {
                columns.Add(column);
            }
        }

        return columns;
    }

    /// <summary>The user's mappings, without those that name a particular. The header would report such a mapping as matching no column.</summary>
    private Dictionary<string, string> MappingsForHeader(HeaderLines lines, List<RawRow> rows)
    {
        var headings = Enumerable.Range(0, lines.Width).Select(index => Heading.Of(lines, index).Name);
        var labels = rows.SelectMany(Statement.In).Select(statement => statement.Label);
        var notInHeader = new Renames(options.Columns, [.. headings]).Unmatched;
        var notInLabels = new Renames(options.Columns, [.. labels]).Unmatched;

        var mappings = options.Columns.ToDictionary();
        foreach (var theirs in notInHeader.Except(notInLabels))
        {
            // A position such as #3 always means a column.
            if (!theirs.StartsWith('#'))
            {
                mappings.Remove(theirs);
            }
        }

        return mappings;
    }

    /// <summary>Makes a column of each particular that is clear for every run. Other notes that may change the runs go to the log.</summary>
    public List<ColumnData> ToColumns(Header header, int runs, DecimalMarks marks, ReadingLog log)
    {
        var byVariable = _notes
            .SelectMany(note => note.Particulars, (note, particular) => new Entry(note.Row.Line, note.Run, particular))
            .Where(entry => ColumnsLack(entry.Particular.Variable, header))
            .Where(entry => _servesBoats || !entry.Particular.Variable.Info().Forms[0].IsForBoats)
            .GroupBy(entry => entry.Particular.Variable);
        List<ColumnData> columns = [];
        HashSet<(int Run, Variable Variable)> settled = [];
        foreach (var all in byVariable)
        {
            // What is said only below the table holds for all of it.
            var entries = all.Where(entry => entry.Run < runs).ToList();
            entries = entries.Count > 0 ? entries : [.. all.Select(entry => entry with { Run = 0 })];
            if (Fill(entries, header, header.Lines.Width + columns.Count, runs, marks, log) is { } column)
            {
                columns.Add(column);
                settled.UnionWith(entries.Where(entry => entry.Particular.Column is not null).Select(entry => (entry.Run, all.Key)));
            }
        }

        ReportUnreadNotes(header, runs, settled, log);
        return columns;
    }

    /// <summary>Warnings about words around the table, or in its remarks, that may change what its numbers mean.</summary>
    /// <param name="header">The file's own columns.</param>
    /// <param name="columns">With the particulars.</param>
    public IEnumerable<Message> Warnings(Header header, List<Column> columns)
    {
        var rows = _notes.ConvertAll(note => note.Row);
        var warnings = HalfModel.Warnings(rows, columns, options);
        if (options.SkipNotes || header.MeasuresLift)
        {
            return warnings;
        }

        var prose = _notes.Where(note => note is { Run: 0, Particulars: [] }).Select(note => note.Row).ToList();
        return [.. warnings, .. Caveats.InTitles(prose, columns), .. Caveats.InRemarks(header, variable => ColumnsLack(variable, header))];
    }

    private void ReportUnreadNotes(Header header, int runs, HashSet<(int Run, Variable Variable)> settled, ReadingLog log)
    {
        var blocks = settled.Select(entry => entry.Run).ToHashSet();
        foreach (var (row, run, particulars) in _notes.Where(note => note.Run > 0 && note.Run < runs))
        {
            var text = Statement.TextOf(row);
            var about = particulars.Select(particular => particular.Variable).Concat(Caveats.Mentioned(text, header));
            var isUnread = about.Any(variable => ColumnsLack(variable, header) && !settled.Contains((run, variable)));
            var isStray = !row.IsComment && !blocks.Contains(run) && particulars.Count == 0;
            if (isUnread || isStray)
            {
                log.ReportTextBetweenRuns(row);
            }
        }
    }

    /// <summary>Whether a particular may supply the variable. A column overrules it, and a stated trim counts only in a fixed-trim test.</summary>
    private static bool ColumnsLack(Variable variable, Header header)
    {
        bool Has(params Variable[] wanted) => header.Columns.Any(column => wanted.Contains(column.Variable));

        return variable switch
        {
            Variable.Weight => !header.Columns.Any(column => column.IsWeight || column.Field is Field.ClArea or Field.ClBeam),
            Variable.Trim => !Has(Variable.Trim) && Has(Variable.Length, Variable.Chine, Variable.Lift),
            Variable.Length => !Has(Variable.Length, Variable.Chine) && header.MeasuresLift,
            Variable.Tab => !Has(Variable.Tab) && !header.Ignored.Any(column => FallbackNames.NamesTab(column.Name)),
            _ => !Has(variable),
        };
    }

    /// <summary>The column for one variable. Null unless the first block of runs has a value, and no block has two different ones.</summary>
    private static ColumnData? Fill(List<Entry> entries, Header header, int index, int runs, DecimalMarks marks, ReadingLog log)
    {
        var clear = entries.FindAll(entry => entry.Particular.Column is not null);
        if (clear is not [{ Run: 0, Particular.Column: { } first }, ..])
        {
            var isLoad = entries[0].Particular.Variable is Variable.Weight or Variable.Lcg && !header.MeasuresLift;
            (isLoad ? log.UnclearLoadLines : log.UnclearLines).AddRange(entries.Where(entry => entry.Run == 0).Select(entry => entry.Line));
            return null;
        }

        // A second form beside the first, such as a volume beside the mass, adds nothing.
        var runsWithFirstForm = clear.Where(entry => entry.Particular.Column!.Field == first.Field).Select(entry => entry.Run).ToHashSet();
        clear.RemoveAll(entry => entry.Particular.Column!.Field != first.Field && runsWithFirstForm.Contains(entry.Run));
        var data = new ColumnData(first with { Index = index }, new double[runs], new sbyte[runs]);
        for (var at = 0; at < clear.Count; at++)
        {
            var (_, run, (statement, _, column)) = clear[at];
            _ = NumberText.TryParse(statement.Number, out var number);
            var (value, decimals) = marks.Read(number);
            value = (value * column!.Scale / first.Scale).Rounded(15);
            var contradictsEarlier = at > 0 && clear[at - 1].Run == run && !Particular.Agree(value, data.Values[run]);
            if (column.Field != first.Field || contradictsEarlier || !marks.IsPlain(number))
            {
                log.ConflictingLines.AddRange(clear.Select(entry => entry.Line));
                return null;
            }

            var end = at + 1 < clear.Count ? Math.Max(run + 1, clear[at + 1].Run) : runs;
            data.Values.AsSpan(run..end).Fill(value);
            data.Decimals.AsSpan(run..end).Fill((sbyte)(column.Scale == first.Scale ? decimals : Particular.ConvertedDecimals));
        }

        return data;
    }

    /// <summary>A line without the numbers and letters that tell one block from the next.</summary>
    private static string PatternOf(RawRow row) => Counter().Replace(Statement.TextOf(row), "#");

    [GeneratedRegex(@"[-+]?[0-9][0-9.,]*(E[-+]?[0-9]+)?|(?<= )\p{Lu}\b")]
    private static partial Regex Counter();

    [GeneratedRegex(@"^(ship|full.scale|prototype)(\W+(ship|particulars|data|dimensions|values))?\W*$", AnyCase)]
    private static partial Regex ShipHeading();
}
