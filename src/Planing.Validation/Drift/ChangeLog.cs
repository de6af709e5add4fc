using System.Globalization;

namespace Planing.Validation.Drift;

/// <summary>One cell of a table, as the baseline has it and as it is today.</summary>
internal readonly record struct Cell(string Where, string Column, string Before, string After)
{
    public double? Was { get; } = Number(Before);

    public double? Now { get; } = Number(After);

    public bool IsNotANumber => !double.IsFinite(Was ?? 0) || !double.IsFinite(Now ?? 0);

    /// <summary>Today's value divided by the baseline's, minus one. It is null if that is not a finite number.</summary>
    public double? Relative => Now / Was is { } ratio && double.IsFinite(ratio) ? ratio - 1 : null;

    /// <summary>A finding that has no values to show, such as a line that is gone.</summary>
    public static Cell Remark(string text, string column = "") => new(text, column, "", "");

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;
}

/// <summary>Decides which cells differ. For each kind of difference it keeps the count and the largest case.</summary>
internal sealed class ChangeLog(double tolerance)
{
    private readonly Dictionary<(ChangeKind, string Subject, string Column), Change> _changes = [];

    public IReadOnlyCollection<Change> Changes => _changes.Values;

    /// <summary>How many values were compared.</summary>
    public long Compared { get; set; }

    /// <summary>Whether |now − was| ≤ tolerance × (offset + the larger of |was| and |now|).</summary>
    /// <param name="was">The baseline's value.</param>
    /// <param name="now">Today's value. NaN and infinity agree with nothing.</param>
    /// <param name="offset">1 for a value that is a ratio minus one, so that the tolerance applies to the ratio; otherwise 0.</param>
    public bool Agree(double was, double now, double offset = 0) =>
        double.IsFinite(now - was) && Math.Abs(now - was) <= tolerance * (offset + Math.Max(Math.Abs(was), Math.Abs(now)));

    public bool Differs(Cell cell, double offset = 0)
    {
        if (cell is { Was: { } was, Now: { } now })
        {
            return !Agree(was, now, offset);
        }

        // A spreadsheet saves true as TRUE.
        return !cell.Before.Equals(cell.After, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Returns the cells that differ. Every cell that is not empty on both sides counts as compared.</summary>
    public List<Cell> Compare(Cell[] cells, double offset = 0)
    {
        Compared += cells.Count(cell => cell is not { Before: "", After: "" });
        return [.. cells.Where(cell => Differs(cell, offset))];
    }

    /// <summary>Records one difference. A NaN or an infinity is recorded as not-a-number, whichever kind is given.</summary>
    public void Note(ChangeKind kind, string subject, Cell cell)
    {
        if (cell.IsNotANumber)
        {
            kind = ChangeKind.NotANumber;
        }

        var change = new Change(kind, subject, cell.Column, cell.Where) { Before = cell.Before, After = cell.After, Relative = cell.Relative };
        var key = (kind, subject, cell.Column);
        if (_changes.TryGetValue(key, out var earlier))
        {
            var largest = Math.Abs(change.Relative ?? 0) > Math.Abs(earlier.Relative ?? 0) ? change : earlier;
            change = largest with { Count = earlier.Count + 1 };
        }

        _changes[key] = change;
    }
}
