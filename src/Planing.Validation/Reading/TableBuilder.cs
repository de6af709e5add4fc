using System.Runtime.InteropServices;

namespace Planing.Validation.Reading;

/// <summary>Reads the cells below a header, and gathers what is wrong with them so that several faults are told at once.</summary>
internal sealed class TableBuilder(Source source, Header header, ReadOptions options)
{
    private const int MostErrors = 8;

    private readonly List<double>[] _values = [.. header.Columns.Select(_ => new List<double>())];
    private readonly List<sbyte>[] _decimals = [.. header.Columns.Select(_ => new List<sbyte>())];
    private readonly int _lastRead = header.Columns.Select(column => column.Index).DefaultIfEmpty().Max();
    private readonly DecimalMarks _marks = new(options.Decimal);
    private readonly List<int> _lines = [],
        _blankTrims = [],
        _comments = [],
        _summaries = [],
        _maybeSplit = [];
    private readonly Dictionary<int, string> _remarks = [];
    private readonly List<string> _errors = [];
    private readonly List<RawRow> _footer = [];
    private bool _hasDittos,
        _isRagged;

    public void Add(RawRow row)
    {
        if (row.IsComment)
        {
            _comments.AddRange(row.Numbers >= 2 ? [row.Line] : []);
        }
        else if (
            row.Cells[0].ToLowerInvariant().TrimEnd(':', '.')
            is "average"
                or "avg"
                or "mean"
                or "total"
                or "sum"
                or "std"
                or "stdev"
                or "min"
                or "max"
        )
        {
            _summaries.Add(row.Line);
        }
        else if (Array.Exists(row.Cells, NumberText.IsNumber) || !SkipText(row))
        {
            _footer.ForEach(text =>
                Fail(
                    $"line {text.Line}: {Words.Quote(string.Join(' ', text.Cells).Trim())} stands between runs. Put what it says in a column, or start it with # if it is a comment."
                )
            );
            _footer.Clear();
            AddRun(row);
        }
    }

    public Table Build()
    {
        if (_marks.Ambiguity is { } ambiguity)
        {
            Fail(ambiguity);
        }

        if (_errors.Count > 0 || _lines.Count == 0)
        {
            throw _errors.Count > 0
                ? Failure("")
                : source.Error("there are no rows under the header. Add a line for each run; lines that start with # are comments.");
        }

        var labels = FillTrimLabels();
        List<string> notes = [],
            warnings = [];
        notes.AddRange(_footer.Count > 0 ? [$"skipped the text below the table, from line {_footer[0].Line}"] : []);
        notes.AddRange(_comments.Count > 0 ? [$"skipped comments that hold numbers: line {Words.Runs(_comments)}"] : []);
        notes.AddRange(_hasDittos ? ["ditto marks were filled downward"] : []);
        warnings.AddRange(
            labels
                ?
                [
                    $"{Words.Count(_blankTrims.Count, "blank trim")} filled downward from the label above; check that each label stands on the first row of its group",
                ]
                : []
        );
        warnings.AddRange(_summaries.Count > 0 ? [$"line {Words.Runs(_summaries)} sums up other rows, and is left out"] : []);
        warnings.AddRange(
            _remarks.Count > 0
                ?
                [
                    $"line {Words.Runs(_remarks.Keys.Select(index => _lines[index]))} has too few cells, so none of them is used; put a dash in each empty cell",
                ]
                : []
        );
        warnings.AddRange(
            _isRagged && _maybeSplit.Count > 0
                ?
                [
                    $"line {Words.Runs(_maybeSplit)} has digits in a column that other lines lack; check that a comma has not split a number",
                ]
                : []
        );
        warnings.AddRange(_marks.AreMixed ? ["both decimal points and decimal commas are used"] : []);
        return new(
            source.Name,
            [.. header.Columns.Select((column, i) => new ColumnData(column, [.. _values[i]], [.. _decimals[i]]))],
            [.. _lines]
        )
        {
            HasTrimLabels = labels,
            Remarks = _remarks,
            Notes = notes,
            Warnings = warnings,
        };
    }

    /// <summary>Deals with a line that holds no number, unless it is a run whose cells are all missing or unreadable.</summary>
    private bool SkipText(RawRow row)
    {
        if (row.Cells.SequenceEqual(header.Row.Cells) || row.Cells.SequenceEqual(header.UnitsRow?.Cells ?? []))
        {
            return true;
        }

        if (row.KnownNames >= 2)
        {
            Fail($"line {row.Line}: a second table starts here, with other columns. Put each table in a file of its own.");
            throw Failure("");
        }

        var filled = Array.FindAll(row.Cells, cell => cell != "");
        var isProse =
            filled.Length < Math.Max(2, header.Columns.Count)
            && Array.TrueForAll(filled, cell =>
                char.IsLetter(cell.TrimStart('*', '(', '[', '†', ' ').FirstOrDefault()) && !NumberText.IsMissing(cell)
            );
        _footer.AddRange(isProse ? [row] : []);
        return isProse;
    }

    private void AddRun(RawRow row)
    {
        var width = header.Row.Cells.Length;
        if (row.Fault is not null || row.HasCellsBeyond(width))
        {
            var fault = row.Fault
                ?? $"it has {row.Cells.Length} cells, but the header has {width}. Name every column; if commas are decimal marks, quote the numbers or separate the cells with semicolons";
            Fail($"line {row.Line}: {fault}.");
            return;
        }

        _isRagged |= row.Cells.Length < width;
        if (row[_lastRead + 1] is [_, ..] next && _lastRead + 2 == width && next.All(char.IsAsciiDigit))
        {
            _maybeSplit.Add(row.Line);
        }

        // In a line that is too short, any cell may be the lost one, so none is trusted.
        var isShort = row.Cells.Length <= _lastRead;
        if (isShort)
        {
            _remarks[_lines.Count] = $"line {row.Line} has {Words.Count(row.Cells.Length, "cell")} for {width} columns";
        }

        for (var i = 0; i < _values.Length; i++)
        {
            var (value, decimals) = isShort ? (double.NaN, 0) : ReadCell(row, i);
            _values[i].Add(value);
            _decimals[i].Add((sbyte)decimals);
        }

        _lines.Add(row.Line);
        if (_lines.Count > options.Limits.Rows)
        {
            throw options.Limits.TooManyRows(source.Name);
        }
    }

    private (double Value, int Decimals) ReadCell(RawRow row, int i)
    {
        var column = header.Columns[i];
        var text = row.Cells[column.Index];
        if (NumberText.TryParse(column is { Field: Field.Trim or Field.Deadrise, Scale: 1 } ? text.TrimEnd('°') : text, out var number))
        {
            _marks.Observe(number, text, row.Line, column);
            return _marks.Read(number);
        }

        if (NumberText.IsDitto(text) && _lines.Count > 0)
        {
            _hasDittos = true;
            return (_values[i][^1], _decimals[i][^1]);
        }

        if (text == "" && column.Field == Field.Trim)
        {
            _blankTrims.Add(_lines.Count);
        }
        else if (!NumberText.IsMissing(text))
        {
            Fail(
                $"line {row.Line}, column {column.Index + 1} ({Words.Quote(column.Name)}): {Words.Quote(text)} is not a number. Correct it, or put a dash if the value is missing."
            );
        }

        return (double.NaN, 0);
    }

    /// <summary>A table that mostly repeats its trims on each row does not use labels: there a blank is a missing cell.</summary>
    private bool FillTrimLabels()
    {
        if (_blankTrims.Count == 0)
        {
            return false;
        }

        var column = header.Columns.Index().First(entry => entry.Item.Field == Field.Trim).Index;
        var trims = _values[column];
        if (trims.Skip(1).Where((trim, previous) => trim == trims[previous]).Count() >= _blankTrims.Count)
        {
            return false;
        }

        var decimals = CollectionsMarshal.AsSpan(_decimals[column]);
        foreach (var index in _blankTrims.Where(index => index > 0))
        {
            (trims[index], decimals[index]) = (trims[index - 1], decimals[index - 1]);
        }

        return _blankTrims.Exists(index => !double.IsNaN(trims[index]));
    }

    private void Fail(string error)
    {
        _errors.Add(error);
        if (_errors.Count > MostErrors)
        {
            throw Failure($"\n{source.Name}: there are more; these are the first {MostErrors}.");
        }
    }

    private InputException Failure(string ending) =>
        new(string.Join('\n', _errors.Take(MostErrors).Select(error => $"{source.Name}, {error}")) + ending);
}
