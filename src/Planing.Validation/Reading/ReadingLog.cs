namespace Planing.Validation.Reading;

/// <summary>Gathers what is odd or wrong in a table's lines, so that each kind, and several faults, are told at once.</summary>
internal sealed class ReadingLog(Source source)
{
    private const int MostErrors = 8;

    private readonly List<Message> _errors = [];

    /// <summary>Comments that hold numbers.</summary>
    public List<int> CommentLines { get; } = [];

    /// <summary>Comments between runs that give a condition.</summary>
    public List<int> SettingLines { get; } = [];

    public List<int> ShortLines { get; } = [];

    /// <summary>Lines with only digits in an unread last column. They are doubted if other lines lack that column.</summary>
    public List<int> MaybeSplitLines { get; } = [];

    public List<int> FailedFormulaLines { get; } = [];

    public List<int> UncalculatedLines { get; } = [];

    public bool HasDittos { get; set; }

    public bool IsRagged { get; set; }

    /// <inheritdoc cref="Table.SpareFaults"/>
    public Dictionary<Column, Fault> SpareFaults { get; } = [];

    /// <exception cref="InputException">There are now too many to go on.</exception>
    public void Fail(int line, Message problem) => Fail($"{new Place(source.Name, line)}: {problem}");

    /// <summary>For a cell. The problem has no full stop.</summary>
    public void Fail(int line, Column column, Message problem)
    {
        var fault = new Fault(column.PlaceIn(source.Name, line), problem);
        if (column.IsOptional)
        {
            SpareFaults.TryAdd(column, fault);
        }
        else
        {
            Fail(fault.Error);
        }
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

        if (HasDittos)
        {
            yield return "ditto marks were filled downward";
        }
    }

    public IEnumerable<Message> Warnings()
    {
        (List<int> Lines, string Warning)[] oddities =
        [
            (SettingLines, "is a comment that seems to set a condition for the runs below it, but comments are not read; put that condition in a column"),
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
