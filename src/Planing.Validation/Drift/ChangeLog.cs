using System.Globalization;

namespace Planing.Validation.Drift;

/// <summary>One column of a pair of lines.</summary>
internal readonly record struct Cell(string Where, string Column, string Before, string After)
{
    public double? Was { get; } = Number(Before);

    public double? Now { get; } = Number(After);

    public bool IsNotANumber => !double.IsFinite(Was ?? 0) || !double.IsFinite(Now ?? 0);

    /// <summary>A finding that has no values.</summary>
    public static Cell Remark(string text, string column = "") => new(text, column, "", "");

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;
}

/// <summary>Tells which cells differ, and keeps the count and the largest of each kind of difference.</summary>
internal sealed class ChangeLog(double tolerance)
{
    private readonly Dictionary<(ChangeKind, string Subject, string Column), Change> _changes = [];

    public IReadOnlyCollection<Change> Changes => _changes.Values;

    /// <summary>How many values were compared.</summary>
    public long Compared { get; set; }

    /// <param name="was">The baseline's value.</param>
    /// <param name="now">Today's. NaN and infinity agree with nothing.</param>
    /// <param name="offset">Added to their size before the tolerance is taken of it.</param>
    public bool Agree(double was, double now, double offset = 0) =>
        double.IsFinite(now - was) && Math.Abs(now - was) <= tolerance * (offset + Math.Max(Math.Abs(was), Math.Abs(now)));

    public bool Differs(Cell cell, double offset = 0) =>
        cell is { Was: { } was, Now: { } now } ? !Agree(was, now, offset) : !cell.Before.Equals(cell.After, StringComparison.OrdinalIgnoreCase);

    /// <summary>Counts the cells that hold something, and returns those that differ.</summary>
    public List<Cell> Compare(Cell[] cells, double offset = 0)
    {
        Compared += cells.Count(cell => cell is not { Before: "", After: "" });
        return [.. cells.Where(cell => Differs(cell, offset))];
    }

    /// <summary>A NaN is a kind of its own, whatever it is in.</summary>
    public void Note(ChangeKind kind, string subject, Cell cell)
    {
        kind = cell.IsNotANumber ? ChangeKind.NotANumber : kind;
        var relative = cell.Now / cell.Was - 1 is { } ratio && double.IsFinite(ratio) ? ratio : (double?)null;
        var key = (kind, subject, cell.Column);
        var earlier = _changes.GetValueOrDefault(key);
        var largest = earlier is not null && Math.Abs(relative ?? 0) <= Math.Abs(earlier.Relative ?? 0)
            ? earlier
            : new(kind, subject, cell.Column, cell.Where) { Before = cell.Before, After = cell.After, Relative = relative };
        _changes[key] = largest with { Count = (earlier?.Count ?? 0) + 1 };
    }
}
