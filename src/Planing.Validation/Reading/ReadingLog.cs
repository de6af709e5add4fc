namespace Planing.Validation.Reading;

/// <summary>Gathers what is odd or wrong in a table's lines, so that each kind, and several faults, are told at once.</summary>
internal sealed class ReadingLog(Source source)
{
    private const int MostErrors = 8;

    private readonly List<Message> _errors = [];
    private readonly List<int> _settingLines = [];

    /// <summary>Comments that hold numbers.</summary>
    public List<int> CommentLines { get; } = [];

    /// <summary>Particulars above the runs whose unit, datum or number is not clear.</summary>
    public List<int> UnclearLines { get; } = [];

    /// <summary>The same, where they give a weight or an LCG, for which an option may then stand in wrongly.</summary>
    public List<int> UnclearLoadLines { get; } = [];

    /// <summary>Particulars of one variable that do not give each run one value.</summary>
    public List<int> ConflictingLines { get; } = [];

    public List<int> ShortLines { get; } = [];

    /// <summary>Lines with only digits in an unread last column. They are doubted if other lines lack that column.</summary>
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

    /// <summary>For words that may change what the runs below them mean. A comment draws a warning, and other text stops the reading.</summary>
    public void ReportTextBetweenRuns(RawRow text)
    {
        if (text.IsComment)
        {
            _settingLines.Add(text.Line);
            return;
        }

        Fail(text.Line, $"{Words.Quote(string.Join(' ', text.Cells).Trim())} stands between runs. Put what it says in a column, or start it with # if it is a comment.");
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
            yield return $"skipped comments that hold numbers: line {Words.Runs(CommentLines)}";
        }

        if (UnclearLines.Count > 0)
        {
            yield return $"skipped particulars that lack a unit or one clear value: line {Words.Runs(UnclearLines)}";
        }

        if (HasDittos)
        {
            yield return "ditto marks were filled downward";
        }
    }

    public IEnumerable<Message> Warnings()
    {
        (List<int> Lines, Message Warning)[] oddities =
        [
            (_settingLines, $"is a comment that seems to set a condition for the runs below it, and is not read; put that condition in a column, or give {Setting.SkipNotes} if it changes nothing"),
            (UnclearLoadLines, $"gives a weight or LCG that lacks a unit, a datum or one clear value, so it is not read; complete it, or give {Setting.SkipNotes} if the options are right"),
            (ConflictingLines, $"gives a particular that has more than one reading, so it is not read; put it in a column, or give {Setting.SkipNotes} if the options hold for every run"),
            (ShortLines, "has too few cells, so none of them is used; put a dash in each empty cell"),
            (IsRagged ? MaybeSplitLines : [], "has digits in a column that other lines lack; check that a comma has not split a number"),
            (FailedFormulaLines, "holds the error of a formula, which is read as a missing value"),
            (
                UncalculatedLines,
                "holds a formula with no stored result, which is read as a missing value; open the workbook in a spreadsheet program and save it"
            ),
        ];
        return oddities.Where(entry => entry.Lines.Count > 0).Select(Message (entry) => $"line {Words.Runs(entry.Lines)} {entry.Warning}");
    }

    private void Fail(Message error)
    {
        _errors.Add(error);
        if (_errors.Count > MostErrors)
        {
            _errors[^1] = $"{source.Name}: there are more; these are the first {MostErrors}.";
            ThrowIfFailed();
        }
    }
}
