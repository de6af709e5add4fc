namespace Planing.Validation.Reading;

/// <summary>Collects the oddities and errors in a table's lines, so that the user hears of several at once, and of each kind only once.</summary>
internal sealed class ReadingLog(Source source)
{
    private const int MostErrors = 8;

    private readonly List<Message> _errors = [];
    private readonly List<int> _settingLines = [];

    /// <summary>Comments that hold numbers.</summary>
    public List<int> CommentLines { get; } = [];

    /// <summary>Particulars above the runs whose unit, datum or number is not clear.</summary>
    public List<int> UnclearLines { get; } = [];

    /// <summary>Unclear particulars that give a weight or an LCG. They draw a warning, since an option might wrongly take their place.</summary>
    public List<int> UnclearLoadLines { get; } = [];

    /// <summary>Particulars of one variable that do not give each run one value.</summary>
    public List<int> ConflictingLines { get; } = [];

    public List<int> ShortLines { get; } = [];

    /// <summary>Lines with only digits in an unread last column. If other lines lack that column, a comma may have split a number.</summary>
    public List<int> MaybeSplitLines { get; } = [];

    public List<int> FailedFormulaLines { get; } = [];

    public List<int> UncalculatedLines { get; } = [];

    public bool HasDittos { get; set; }

    public bool IsRagged { get; set; }

    /// <inheritdoc cref="Table.OptionalColumnFaults"/>
    public Dictionary<Column, Fault> OptionalColumnFaults { get; } = [];

    /// <exception cref="InputException">There are now too many to go on.</exception>
    public void Fail(int line, Message problem) => Fail($"{new Place(source.Name, line)}: {problem}");

    /// <summary>For a cell. The problem has no full stop.</summary>
    public void Fail(int line, Column column, Message problem)
    {
        var fault = new Fault(column.PlaceIn(source.Name, line), problem);
        if (column.IsOptional)
        {
            OptionalColumnFaults.TryAdd(column, fault);
        }
        else
        {
            Fail(fault.Error);
        }
    }

    /// <summary>Text between runs may change what the runs below it mean. A comment draws a warning, and other text is an error.</summary>
    public void ReportTextBetweenRuns(RawRow text)
    {
        if (text.IsComment)
        {
            _settingLines.Add(text.Line);
            return;
        }

        var quoted = Words.Quote(string.Join(' ', text.Cells).Trim());
        Fail(text.Line, $"{quoted} stands between runs. Put what it says in a column, or start it with # if it is a comment.");
    }

    public void ThrowIfFailed()
    {
        if (_errors.Count > 0)
        {
            throw new InputException(Message.Join("\n", _errors));
        }
    }

    /// <param name="footerLine">Where text below the table begins, if there is any.</param>
    public IEnumerable<Message> Notes(int? footerLine)
    {
        if (footerLine is not null)
        {
            yield return $"skipped the text below the table, from line {footerLine}";
        }

        if (CommentLines.Count > 0)
        {
            yield return $"skipped comments that hold numbers, on {Words.Lines(CommentLines)}";
        }

        if (UnclearLines.Count > 0)
        {
            yield return $"skipped values outside the table that lack a unit or one clear number, on {Words.Lines(UnclearLines)}";
        }

        if (HasDittos)
        {
            yield return "ditto marks were filled downward";
        }
    }

    public IEnumerable<Message> Warnings()
    {
        if (_settingLines.Count > 0)
        {
            yield return $"a comment on {Words.Lines(_settingLines)} seems to set a condition for the runs below it, but it is not read; "
                + $"put that condition in a column, or give {Setting.SkipNotes} if it changes nothing";
        }

        if (UnclearLoadLines.Count > 0)
        {
            yield return $"the weight or LCG on {Words.Lines(UnclearLoadLines)} is not read, because it lacks a unit, a datum or one clear value; "
                + $"complete it, or give {Setting.SkipNotes} if the options are right";
        }

        if (ConflictingLines.Count > 0)
        {
            yield return $"the value stated on {Words.Lines(ConflictingLines)} has more than one reading, so it is not used; "
                + $"put it in a column, or give {Setting.SkipNotes} if the options hold for every run";
        }

        if (ShortLines.Count > 0)
        {
            yield return $"there are too few cells on {Words.Lines(ShortLines)}, so no value there is used; put a dash in each empty cell";
        }

        if (IsRagged && MaybeSplitLines.Count > 0)
        {
            yield return $"there are digits on {Words.Lines(MaybeSplitLines)} in a column that other lines lack; "
                + $"check that a comma has not split a number";
        }

        if (FailedFormulaLines.Count > 0)
        {
            yield return $"a formula on {Words.Lines(FailedFormulaLines)} shows an error, which is read as a missing value";
        }

        if (UncalculatedLines.Count > 0)
        {
            yield return $"a formula on {Words.Lines(UncalculatedLines)} has no stored result, so it is read as a missing value; "
                + $"open the workbook in a spreadsheet program and save it";
        }
    }

    private void Fail(Message error)
    {
        _errors.Add(error);
        if (_errors.Count > MostErrors)
        {
            _errors[^1] = $"{source.Name}: there are more errors; only the first {MostErrors} are shown.";
            ThrowIfFailed();
        }
    }
}
