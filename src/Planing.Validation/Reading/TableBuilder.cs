namespace Planing.Validation.Reading;

/// <summary>Reads the rows below a header into columns of numbers.</summary>
internal sealed class TableBuilder
{
    private readonly Source _source;
    private readonly Header _header;
    private readonly Limits _limits;
    private readonly DecimalMarks _marks;
    private readonly ColumnReader[] _columns;
    private readonly SummaryRows _summaries;
    private readonly Clock? _clock;
    private readonly int _width;
    private readonly int _lastRead;

    private readonly List<int> _lines = [];
    private readonly Dictionary<int, string> _remarks = [];
    private readonly List<RawRow> _footer = [];
    private readonly List<int> _blankTrims = [];
    private readonly ReadingLog _log;

    public TableBuilder(Source source, Header header, ReadOptions options)
    {
        (_source, _header, _limits) = (source, header, options.Limits);
        _log = new(source);
        _marks = new(options.Decimal);
        _columns = [.. header.Columns.Select(column => new ColumnReader(column, _marks))];
        _summaries = new(Array.FindAll(_columns, reader => reader.Column.Field != Field.Tab));
        _clock = header.Clock is var (index, name) ? new(index, name, []) : null;
        _width = header.Lines.Width;
        _lastRead = header.Columns.Where(column => column.Field != Field.Tab).Select(column => column.Index).DefaultIfEmpty().Max();
    }

    public void Add(RawRow row)
    {
        if (row.IsComment)
        {
            if (row.Numbers >= 2)
            {
                _log.CommentLines.Add(row.Line);
            }

            if (_lines.Count > 0 && SetsAQuantity(row))
            {
                _log.SettingLines.Add(row.Line);
            }

            return;
        }

        if (!HoldsNumbers(row) && IsText(row))
        {
            AddText(row);
        }
        else if (!_summaries.TakeIfSummary(row))
        {
            RefuseTextAbove();
            AddRun(row);
        }
    }

    public Table Build()
    {
        if (_marks.Ambiguity is { } ambiguity)
        {
            _log.Fail(ambiguity.Line, ambiguity.Column, ambiguity.Problem);
        }

        _log.ThrowIfFailed();
        if (_lines.Count == 0)
        {
            throw _source.Error(
                _summaries.Warnings(_lines).FirstOrDefault() is { } summaries
                    ? (Message)$"there are no runs under the header: {summaries}. If these are the runs, remove their labels."
                    : "there are no rows under the header. Add a line for each run; lines that start with # are comments."
            );
        }

        var hasTrimLabels = TrimsUnderLabels.Fill(_columns, _blankTrims);
        return new(_source.Name, Array.ConvertAll(_columns, column => column.ToData()), [.. _lines])
        {
            HasTrimLabels = hasTrimLabels,
            Clock = _clock,
            Remarks = _remarks,
            SpareFaults = _log.SpareFaults,
            Notes = [.. _log.Notes(_footer.FirstOrDefault()?.Line)],
            Warnings = [.. Warnings(hasTrimLabels)],
        };
    }

    private static bool HoldsNumbers(RawRow row) => Array.Exists(row.Cells, cell => NumberText.IsQuantity(cell) || cell == RawRow.Uncalculated);

    /// <summary>As "trim = 18 deg" does, if no column gives the trim.</summary>
    private bool SetsAQuantity(RawRow comment) =>
        string.Join(' ', comment.Cells).Split('=', ':') is [var name, var value]
        && NumberText.IsQuantity(value.Trim())
        && ColumnNames.Resolve(name.Trim(), "", LiftBasis.Area).Field?.Info().Variable is { } variable
        && !_header.Columns.Any(column => column.Variable == variable);

    /// <summary>Of a line without numbers: whether it is a header or prose, and not a run whose cells are all missing or unreadable.</summary>
    private bool IsText(RawRow row)
    {
        if (_header.Lines.IsRepeatedBy(row) || row.KnownNames >= 2)
        {
            return true;
        }

        var filled = Array.FindAll(row.Cells, cell => cell != "");
        return filled.Length < Math.Max(2, _columns.Length) && Array.TrueForAll(filled, IsProse);
    }

    private static bool IsProse(string cell) => char.IsLetter(cell.TrimStart('*', '(', '[', '†', ' ').FirstOrDefault()) && !NumberText.IsMissing(cell);

    private void AddText(RawRow row)
    {
        if (_header.Lines.IsRepeatedBy(row))
        {
            return;
        }

        if (row.KnownNames >= 2)
        {
            _log.Fail(row.Line, "a second table starts here, with other columns. Put each table in a file of its own.");
            _log.ThrowIfFailed();
        }

        _footer.Add(row);
    }

    /// <summary>Text may follow the table. Between runs it may change what they mean.</summary>
    private void RefuseTextAbove()
    {
        foreach (var text in _footer)
        {
            _log.Fail(
                text.Line,
                $"{Words.Quote(string.Join(' ', text.Cells).Trim())} stands between runs. Put what it says in a column, or start it with # if it is a comment."
            );
        }

        _footer.Clear();
    }

    private void AddRun(RawRow row)
    {
        if (row.Fault is not null || row.HasCellsBeyond(_width))
        {
            var fault = row.Fault
                ?? $"it has {row.Cells.Length} cells, but the header has {_width}. Name every column, that of row names too; if commas are decimal marks, quote the numbers or separate the cells with semicolons";
            _log.Fail(row.Line, $"{fault}.");
            return;
        }

        _log.IsRagged |= row.Cells.Length < _width;
        if (_lastRead + 2 == _width && row[_lastRead + 1] is [_, ..] next && next.All(char.IsAsciiDigit))
        {
            _log.MaybeSplitLines.Add(row.Line);
        }

        // In a line that is too short, any cell may be the lost one, so none is trusted.
        if (row.Cells.Length <= _lastRead)
        {
            _log.ShortLines.Add(row.Line);
            Remark($"line {row.Line} has {Words.Count(row.Cells.Length, "cell")} for {_width} columns");
            Array.ForEach(_columns, column => column.AddMissing());
        }
        else
        {
            foreach (var column in _columns)
            {
                AddCell(row, column);
            }
        }

        _clock?.Add(row[_clock.Index]);
        _lines.Add(row.Line);
        if (_lines.Count > _limits.Rows)
        {
            throw _limits.TooManyRows(_source.Name);
        }
    }

    private void AddCell(RawRow row, ColumnReader reader)
    {
        var column = reader.Column;
        var text = row[column.Index];
        switch (reader.Add(text, row.Line))
        {
            case CellKind.Ditto:
                _log.HasDittos = true;
                break;
            case CellKind.Blank when column.Field == Field.Trim:
                _blankTrims.Add(_lines.Count);
                break;
            case CellKind.FormulaError when text == RawRow.Uncalculated:
                _log.UncalculatedLines.Add(row.Line);
                Remark($"the formula for {Words.OneLine(column.Name)} has no stored result");
                break;
            case CellKind.FormulaError:
                _log.FailedFormulaLines.Add(row.Line);
                Remark($"{Words.OneLine(column.Name)} is {Words.OneLine(text)}");
                break;
            case CellKind.Unreadable:
                var problem = NumberText.IsQuantity(text)
                    ? "is in a unit that does not fit the column. Correct it"
                    : "is not a number. Correct it, or put a dash if the value is missing";
                _log.Fail(row.Line, column, $"{Words.Quote(text)} {problem}");
                break;
        }
    }

    private void Remark(string remark) => Table.AddRemark(_remarks, _lines.Count, remark);

    private List<Message> Warnings(bool hasTrimLabels)
    {
        List<Message> warnings = [];
        if (hasTrimLabels)
        {
            warnings.Add($"{Words.Count(_blankTrims.Count, "blank trim")} filled downward from the label above; check that each label stands on the first row of its group");
        }

        warnings.AddRange(_summaries.Warnings(_lines));
        warnings.AddRange(_log.Warnings());
        warnings.AddRange(_columns.Select(reader => reader.Warning).OfType<Message>());
        if (_marks.AreMixed)
        {
            warnings.Add("both decimal points and decimal commas are used");
        }

        return warnings;
    }
}
