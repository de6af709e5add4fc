namespace Planing.Validation.Core;

/// <summary>Where a message points.</summary>
/// <param name="File">A file or folder, as messages call it.</param>
/// <param name="Line">From 1.</param>
/// <param name="Column">From 1.</param>
/// <param name="Name">The column's heading, or the key in a JSON file.</param>
internal sealed record Place(string File, long? Line = null, long? Column = null, string? Name = null)
{
    /// <summary>As in: runs.csv, line 3, column 2 ('Lift').</summary>
    public override string ToString()
    {
        var line = Line is null ? "" : $", line {Line}";
        var column = Column is null ? "" : $", column {Column}";
        var name = Name is null ? "" : $" ({Words.Quote(Name)})";
        return File + line + column + name;
    }
}
