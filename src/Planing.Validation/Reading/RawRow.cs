namespace Planing.Validation.Reading;

/// <summary>One line of a table, cut into trimmed cells.</summary>
/// <param name="Line">Its line in the file, or row in the sheet, from 1.</param>
/// <param name="Cells">Its cells.</param>
/// <param name="IsComment">Whether it began with a comment mark, which has been removed.</param>
/// <param name="Fault">Why the cells cannot be trusted, if the line turns out to be data.</param>
internal sealed record RawRow(int Line, string[] Cells, bool IsComment = false, string? Fault = null)
{
    public bool IsBlank => Array.TrueForAll(Cells, NumberText.IsDash);

    public int Numbers => Cells.Count(NumberText.IsNumber);

    /// <summary>None unless they outnumber the numbers.</summary>
    public int KnownNames =>
        Cells.Length > 1
        && Cells.Take(256).Where((cell, index) => !IsSideNote(index) && ColumnNames.IsKnown(cell)).Count() is var names
        && names > 2 * Numbers
            ? names
            : 0;

    public string this[int index] => index < Cells.Length ? Cells[index] : "";

    public bool HasCellsBeyond(int width) => Cells.Length > width && Cells.Skip(width).Any(cell => cell != "");

    /// <summary>A name with its value beside it, as in "Beam (m), 0.3", heads no column.</summary>
    public bool IsSideNote(int index) => NumberText.IsNumber(this[index + 1]);

    /// <summary>The row, with a leading #, % or // taken as a comment mark. A spreadsheet's #N/A is none.</summary>
    public static RawRow Of(int line, string[] cells, string? fault = null)
    {
        if (cells is not [['#' or '%', ..] or ['/', '/', ..], ..] || IsSpreadsheetError(cells[0]))
        {
            return new(line, cells, Fault: fault);
        }

        return new(line, [cells[0].TrimStart('#', '%', '/', ' '), .. cells[1..]], IsComment: true);
    }

    private static bool IsSpreadsheetError(string cell) =>
        cell is "#N/A" or "#NV" or "#NAME?"
        || (cell.Length < 10 && cell[^1] == '!')
        || cell.StartsWith("####", StringComparison.Ordinal) && cell.Length < 12 && cell.All(letter => letter == '#');
}
