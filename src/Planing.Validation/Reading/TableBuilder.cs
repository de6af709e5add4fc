namespace Planing.Validation.Reading;

/// <summary>Reads the rows below a header into columns of numbers.</summary>
internal sealed class TableBuilder
{
    private readonly Source _source;
    private readonly Header _header;
    private readonly ReadOptions _options;
    private readonly SideText _sideText;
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

    /// <summary>The line on which a new block's heading began, until a run follows it.</summary>
    private int? _blockLine;

    public TableBuilder(Source source, Header header, SideText sideText, ReadOptions options)
    {
        (_source, _header, _sideText, _options) = (source, header, sideText, options);
        _log = new(source);
        _marks = new(options.Decimal);
        _columns = [.. header.Columns.Select(column => new ColumnReader(column, _marks))];
        _summaries = new(Array.FindAll(_columns, reader => reader.Column.Field != Field.Tab));
        _clock = header.Clock is var (index, name) ? new(index, name, []) : null;
        _width = header.Lines.Width;
        var needed = header.Columns.Where(column => column.Field != Field.Tab && !(column.IsFallback && options.IsStored));
        _lastRead = needed.Select(column => column.Index).DefaultIfEmpty().Max();
    }

    public void Add(RawRow row)
    {
        if (row.IsComment)
        {
            if (row.Numbers >= 2)
            {
                _log.CommentLines.Add(row.Line);
            }

            _sideText.Add(row, _lines.Count);
        }
        else if (MayBeText(row) && !_header.Lines.IsRepeatedBy(row) && _sideText.HeadsBlock(row))
        {
            _sideText.Add(row, _lines.Count);
            _blockLine ??= row.Line;
        }
        else if (!HoldsNumbers(row) && IsText(row))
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

        _footer.ForEach(text => _sideText.Add(text, _lines.Count));
        var particulars = _lines.Count > 0 ? _sideText.ToColumns(_header, _lines.Count, _marks, _log) : [];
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
        List<ColumnData> columns = [.. _columns.Select(column => column.ToData()), .. particulars];
        return new(_source.Name, columns, [.. _lines])
        {
            HasTrimLabels = hasTrimLabels,
            Clock = _clock,
            Remarks = _remarks,
            OptionalColumnFaults = _log.OptionalColumnFaults,
            Notes = [.. _log.Notes(_blockLine ?? _footer.FirstOrDefault()?.Line)],
            Warnings = [.. Warnings(hasTrimLabels, columns)],
        };
    }

    private static bool HoldsNumbers(RawRow row) => Array.Exists(row.Cells, cell => NumberText.IsQuantity(cell) || cell == RawRow.Uncalculated);

    /// <summary>A cheap test that rules out nearly every run. Text opens with a letter, and does not fill the columns with numbers.</summary>
    private bool MayBeText(RawRow row) =>
        Array.Find(row.Cells, cell => cell != "") is [var first, ..] && char.IsLetter(first) && HasWordForEachNumber(row) && LacksANumber(row);

    private static bool HasWordForEachNumber(RawRow row)
    {
        var surplus = 0;
        foreach (var cell in row.Cells)
        {
            if (cell is [>= '0' and <= '9', ..])
            {
                surplus--;
            }
            else if (NumberText.IsWord(cell))
            {
                surplus++;
            }
        }

        return surplus >= 0;
    }

    private bool LacksANumber(RawRow row) => Array.Exists(_columns, reader => !NumberText.IsQuantity(row[reader.Column.Index]));

    /// <summary>Whether a line without numbers is a header or prose. If not, it is a run whose cells are all missing or unreadable.</summary>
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

    /// <summary>Called for each run. Text that seemed to be a footer has turned out to stand between runs, and may change what they mean.</summary>
    private void RefuseTextAbove()
    {
        _footer.ForEach(_log.ReportTextBetweenRuns);
        _footer.Clear();
        _blockLine = null;
    }

    private void AddRun(RawRow row)
    {
        if (row.Fault is not null || row.HasCellsBeyond(_width))
        {
            var fault = row.Fault
                ?? $"it has {row.Cells.Length} cells, but the header has {_width}. Name every column, including any column of row names; "
                    + "if commas are decimal marks, quote the numbers or separate the cells with semicolons";
            _log.Fail(row.Line, $"{fault}.");
            return;
        }

        _log.IsRagged |= row.Cells.Length < _width;
        var hasOneUnreadColumnAtEnd = _lastRead + 2 == _width;
        if (hasOneUnreadColumnAtEnd && row[_lastRead + 1] is [_, ..] next && next.All(char.IsAsciiDigit))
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
        if (_lines.Count > _options.Limits.Rows)
        {
            throw _options.Limits.TooManyRows(_source.Name);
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

    private List<Message> Warnings(bool hasTrimLabels, List<ColumnData> columns)
    {
        List<Message> warnings = [];
        if (hasTrimLabels)
        {
            warnings.Add(
                $"{Words.Count(_blankTrims.Count, "blank trim")} filled downward from the label above; "
                    + $"check that each label stands on the first row of its group"
            );
        }

        warnings.AddRange(_summaries.Warnings(_lines));
        warnings.AddRange(_log.Warnings());
        warnings.AddRange(_columns.Select(reader => reader.Warning).OfType<Message>());
        warnings.AddRange(_sideText.Warnings(_header, columns.ConvertAll(data => data.Column)));
        if (_marks.AreMixed)
        {
            warnings.Add("both decimal points and decimal commas are used");
        }

        return warnings;
    }
}
