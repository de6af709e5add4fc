namespace Planing.Validation.Reading;

/// <summary>Reads the rows below a header, and gathers what is wrong with them so that several faults are told at once.</summary>
internal sealed class TableBuilder
{
    private const int MostErrors = 8;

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
    private readonly List<string> _errors = [];
    private readonly List<RawRow> _footer = [];
    private readonly List<int> _blankTrims = [];
    private readonly List<int> _commentLines = [];
    private readonly List<int> _shortLines = [];
    private readonly List<int> _maybeSplitLines = [];
    private readonly List<int> _failedFormulaLines = [];
    private readonly List<int> _uncalculatedLines = [];
    private bool _hasDittos;
    private bool _isRagged;

    public TableBuilder(Source source, Header header, ReadOptions options)
    {
        (_source, _header, _limits) = (source, header, options.Limits);
        _marks = new(options.Decimal);
        _columns = [.. header.Columns.Select(column => new ColumnReader(column, _marks))];
        _summaries = new(_columns);
        _clock = header.Clock is var (index, name) ? new(index, name, []) : null;
        _width = header.Lines.Width;
        _lastRead = header.Columns.Select(column => column.Index).DefaultIfEmpty().Max();
    }

    public void Add(RawRow row)
    {
        if (row.IsComment)
        {
            if (row.Numbers >= 2)
            {
                _commentLines.Add(row.Line);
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
            Fail(ambiguity);
        }

        if (_errors.Count > 0)
        {
            throw Failure("");
        }

        if (_lines.Count == 0)
        {
            throw _source.Error(
                _summaries.Warnings(_lines).FirstOrDefault() is { } summaries
                    ? $"there are no runs under the header: {summaries}. If these are the runs, remove their labels."
                    : "there are no rows under the header. Add a line for each run; lines that start with # are comments."
            );
        }

        var hasTrimLabels = FillTrimLabels();
        return new(_source.Name, Array.ConvertAll(_columns, column => column.ToData()), [.. _lines])
        {
            HasTrimLabels = hasTrimLabels,
            Clock = _clock,
            Remarks = _remarks,
            Notes = [.. Notes()],
            Warnings = [.. Warnings(hasTrimLabels)],
        };
    }

    private static bool HoldsNumbers(RawRow row) => Array.Exists(row.Cells, cell => NumberText.IsQuantity(cell) || cell == RawRow.Uncalculated);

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
            Fail($"line {row.Line}: a second table starts here, with other columns. Put each table in a file of its own.");
            throw Failure("");
        }

        _footer.Add(row);
    }

    /// <summary>Text may follow the table. Between runs it may change what they mean.</summary>
    private void RefuseTextAbove()
    {
        foreach (var text in _footer)
        {
            Fail(
                $"line {text.Line}: {Words.Quote(string.Join(' ', text.Cells).Trim())} stands between runs. Put what it says in a column, or start it with # if it is a comment."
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
            Fail($"line {row.Line}: {fault}.");
            return;
        }

        _isRagged |= row.Cells.Length < _width;
        if (_lastRead + 2 == _width && row[_lastRead + 1] is [_, ..] next && next.All(char.IsAsciiDigit))
        {
            _maybeSplitLines.Add(row.Line);
        }

        // In a line that is too short, any cell may be the lost one, so none is trusted.
        if (row.Cells.Length <= _lastRead)
        {
            _shortLines.Add(row.Line);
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
        var text = row.Cells[column.Index];
        switch (reader.Add(text, row.Line))
        {
            case CellKind.Ditto:
                _hasDittos = true;
                break;
            case CellKind.Blank when column.Field == Field.Trim:
                _blankTrims.Add(_lines.Count);
                break;
            case CellKind.FormulaError when text == RawRow.Uncalculated:
                _uncalculatedLines.Add(row.Line);
                Remark($"the formula for {Words.OneLine(column.Name)} has no stored result");
                break;
            case CellKind.FormulaError:
                _failedFormulaLines.Add(row.Line);
                Remark($"{Words.OneLine(column.Name)} is {Words.OneLine(text)}");
                break;
            case CellKind.Unreadable:
                var problem = NumberText.IsQuantity(text) ? "is in a unit that does not fit the column. Correct it" : "is not a number. Correct it, or put a dash if the value is missing";
                Fail($"line {row.Line}, column {column.Index + 1} ({Words.Quote(column.Name)}): {Words.Quote(text)} {problem}.");
                break;
        }
    }

    private void Remark(string remark) => Table.AddRemark(_remarks, _lines.Count, remark);

    /// <summary>A table that mostly repeats its trims on each row does not use labels: there a blank is a missing cell.</summary>
    private bool FillTrimLabels()
    {
        if (_blankTrims.Count == 0)
        {
            return false;
        }

        var trims = _columns.First(reader => reader.Column.Field == Field.Trim);
        var repeats = Enumerable.Range(1, trims.Count - 1).Count(index => trims[index].Value == trims[index - 1].Value);
        if (repeats >= _blankTrims.Count)
        {
            return false;
        }

        foreach (var index in _blankTrims.Where(index => index > 0))
        {
            trims.FillDown(index);
        }

        return _blankTrims.Exists(index => !double.IsNaN(trims[index].Value));
    }

    private IEnumerable<string> Notes()
    {
        if (_footer.Count > 0)
        {
            yield return $"skipped the text below the table, from line {_footer[0].Line}";
        }

        if (_commentLines.Count > 0)
        {
            yield return $"skipped comments that hold numbers: line {Words.Runs(_commentLines)}";
        }

        if (_hasDittos)
        {
            yield return "ditto marks were filled downward";
        }
    }

    private IEnumerable<string> Warnings(bool hasTrimLabels)
    {
        if (hasTrimLabels)
        {
            yield return $"{Words.Count(_blankTrims.Count, "blank trim")} filled downward from the label above; check that each label stands on the first row of its group";
        }

        foreach (var warning in _summaries.Warnings(_lines))
        {
            yield return warning;
        }

        (List<int> Lines, string Doubt)[] doubts =
        [
            (_shortLines, "has too few cells, so none of them is used; put a dash in each empty cell"),
            (_isRagged ? _maybeSplitLines : [], "has digits in a column that other lines lack; check that a comma has not split a number"),
            (_failedFormulaLines, "holds the error of a formula, which is read as a missing value"),
            (_uncalculatedLines, "holds a formula with no stored result, which is read as a missing value; open the workbook in a spreadsheet program and save it"),
        ];
        foreach (var (lines, doubt) in doubts.Where(entry => entry.Lines.Count > 0))
        {
            yield return $"line {Words.Runs(lines)} {doubt}";
        }

        foreach (var reader in _columns.Where(reader => reader.FirstLineWithoutUnit is not null))
        {
            yield return $"some cells of {Words.Quote(reader.Column.Name)} have no unit, as on line {reader.FirstLineWithoutUnit}, and are read in {reader.Column.Unit} like others; put the unit in the header";
        }

        if (_marks.AreMixed)
        {
            yield return "both decimal points and decimal commas are used";
        }
    }

    private void Fail(string error)
    {
        _errors.Add(error);
        if (_errors.Count > MostErrors)
        {
            throw Failure($"\n{_source.Name}: there are more; these are the first {MostErrors}.");
        }
    }

    private InputException Failure(string ending) =>
        new(string.Join('\n', _errors.Take(MostErrors).Select(error => $"{_source.Name}, {error}")) + ending);
}
