namespace Planing.Validation.Reading;

/// <summary>
/// Finds the rows that sum up others, such as averages, so that they are not read as runs. A clear label is proof enough.
/// A remark such as "mean of two photos" counts only if the row's numbers are a statistic of the runs above it.
/// </summary>
internal sealed class SummaryRows(IReadOnlyList<ColumnReader> columns)
{
    private readonly HashSet<int> _read = [.. columns.Select(reader => reader.Column.Index)];
    private readonly int _firstRead = columns.Select(reader => reader.Column.Index).DefaultIfEmpty().Min();
    private readonly RunStatistics _runs = new(columns);
    private readonly List<int> _lines = [];
    private readonly List<int> _suspectLines = [];
    private int _groupStart;
    private int _labelledRuns;
    private RawRow? _firstRun;
    private RawRow? _lastRun;
    private bool _followsSummary;
    private bool _lastIsLabelled;

    /// <summary>Called for each row that holds numbers. Returns true if it is a summary, which the caller then leaves out.</summary>
    public bool TakeIfSummary(RawRow row)
    {
        var isSummary = false;
        int? plainLabel = null;
        for (var column = 0; column < row.Cells.Length; column++)
        {
            if (MayHoldWords(row.Cells[column]) && LabelOf(row.Cells[column], column) is { } label)
            {
                isSummary |= !DescribesRuns(row, column) && Marks(row, column, label);
                plainLabel ??= label.IsPlain ? column : null;
            }
        }

        if (isSummary)
        {
            _lines.Add(row.Line);
        }
        else
        {
            NoteRun(row, plainLabel);
        }

        _followsSummary = isSummary;
        return isSummary;
    }

    /// <param name="runLines">The line of each run.</param>
    public IEnumerable<Message> Warnings(IReadOnlyList<int> runLines)
    {
        if (_lines.Count > 0)
        {
            yield return $"left out {Words.Lines(_lines)} as a summary of other rows";
        }

        // A label that every run has means nothing. Otherwise a labelled run is suspect if the label opens its row, or it is the last run.
        List<int> suspect = [.. _runs.UnlabelledSummaries().Select(run => runLines[run])];
        if (_labelledRuns < runLines.Count)
        {
            suspect.AddRange(_suspectLines);
            if (_lastIsLabelled && !_followsSummary)
            {
                suspect.Add(runLines[^1]);
            }
        }

        if (suspect.Count > 0)
        {
            yield return $"what stands on {Words.Lines(suspect)} is read as a run, but may be a summary of other rows; "
                + $"if it is, start the line with # or remove it";
        }
    }

    /// <summary>Nearly every cell begins and ends with a digit, and is not worth a closer look.</summary>
    private static bool MayHoldWords(string cell) => cell is not ("" or [>= '0' and <= '9'] or [(>= '0' and <= '9') or '-', .., >= '0' and <= '9']);

    private void NoteRun(RawRow row, int? plainLabel)
    {
        if (_followsSummary)
        {
            _groupStart = _runs.Count;
        }

        _lastIsLabelled = plainLabel is not null;
        _labelledRuns += _lastIsLabelled ? 1 : 0;
        if (plainLabel < _firstRead)
        {
            _suspectLines.Add(row.Line);
        }

        _firstRun ??= row;
        _lastRun = row;
    }

    /// <summary>Right after a summary, any first cell that is unlike those of the runs is a label too, such as "25%", "N" or "CoV".</summary>
    private SummaryLabel? LabelOf(string cell, int column)
    {
        var isUnlikeRuns =
            (cell.Contains('%') && _firstRun?[column].Contains('%') == false)
            || (char.IsLetter(cell[0]) && RunsAreNumbered(column))
            || LacksTheirDigits(cell, column);
        if (_followsSummary && column < _firstRead && isUnlikeRuns)
        {
            return new(IsBare: true, IsPlain: true);
        }

        return SummaryLabel.Of(cell);
    }

    private bool RunsAreNumbered(int column) => _firstRun is not null && NumberText.IsNumber(_firstRun[column]) && NumberText.IsNumber(_lastRun![column]);

    /// <summary>Whether a cell has no digit though the runs' cells do, as with "Highest" below runs named R1 to R6.</summary>
    private bool LacksTheirDigits(string cell, int column) =>
        !cell.Any(char.IsDigit) && _firstRun?[column].Any(char.IsDigit) == true && _lastRun![column].Any(char.IsDigit);

    /// <summary>In a column of words, on a row as complete as a run, a label may be a remark: "average" spray, or a "max" load case.</summary>
    private bool MayBeRemark(RawRow row, int column, SummaryLabel label)
    {
        var isAmongWords = _lastRun is null || (_lastRun[column] is [var first, ..] && char.IsLetter(first) && !LacksTheirDigits(row[column], column));
        var isWhole = _read.All(index => NumberText.IsQuantity(row[index]));
        return isAmongWords && isWhole && !_followsSummary && (column > _firstRead || !label.IsPlain);
    }

    /// <summary>The first run has nothing above it to sum up. If it has such a label too, the column says how each run was measured.</summary>
    private bool DescribesRuns(RawRow row, int column)
    {
        if (_read.Contains(column) || SummaryLabel.Of((_firstRun ?? row)[column]) is not { } first)
        {
            return false;
        }

        // But a spreadsheet may put its totals on top.
        return !(first.IsBare && Opens(_firstRun ?? row, column));
    }

    private static bool Opens(RawRow row, int column) => row.Cells.Take(column).All(cell => cell == "");

    /// <summary>Whether the label in this column marks the row as a summary.</summary>
    private bool Marks(RawRow row, int column, SummaryLabel label)
    {
        var standsForNumber = char.IsLetter(row[column][0]) && (_read.Contains(column) || (column < _firstRead && RunsAreNumbered(column)));
        var isLikelyLabel = label.IsPlain || standsForNumber || _followsSummary || Opens(row, column);
        if (label.IsBare && isLikelyLabel && !MayBeRemark(row, column, label))
        {
            return true;
        }

        // Nobody writes a remark where the runs have a number.
        if (standsForNumber && label.IsPlain)
        {
            return true;
        }

        // Excel heads a subtotal with the name of its group: "A Average".
        if (
            _lastRun?[column] is [_, ..] group
            && row[column].StartsWith(group + " ", StringComparison.Ordinal)
            && SummaryLabel.Of(row[column][group.Length..]) is { IsBare: true }
        )
        {
            return true;
        }

        return _runs.AreSummedUpBy(row, _groupStart);
    }
}
