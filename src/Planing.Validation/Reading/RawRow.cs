namespace Planing.Validation.Reading;

/// <summary>One line of a table, cut into trimmed cells.</summary>
/// <param name="Line">Its line in the file, or row in the sheet, from 1.</param>
/// <param name="Cells">Its cells.</param>
/// <param name="IsComment">Whether it began with a comment mark, which has been removed.</param>
/// <param name="Fault">Why the cells cannot be trusted, if the line turns out to be data.</param>
internal sealed record RawRow(int Line, string[] Cells, bool IsComment = false, string? Fault = null)
{
    /// <summary>Stands for a workbook's formula that has no stored result.</summary>
    public const string Uncalculated = "#FORMULA!";

    // A row with more cells than this is a series of samples, and looking up each cell as a name would be slow.
    private const int MostNames = 4096;

    /// <summary>Whether its sheet hides it.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Whether the first cell is quoted while a number is not, as R writes the name of a row.</summary>
    public bool OpensWithQuotedName { get; init; }

    /// <summary>Whether the line was cut at spaces, so that its cells may just be the words of a sentence.</summary>
    public bool IsCutAtSpaces { get; init; }

    public bool IsBlank => Array.TrueForAll(Cells, NumberText.IsDash);

    public int Numbers => Cells.Count(NumberText.IsNumber);

    /// <summary>How many cells are numbers, with or without a unit.</summary>
    public int Quantities => Cells.Count(NumberText.IsQuantity);

    /// <summary>How many cells are known column names. It is zero unless there are more than twice as many names as numbers.</summary>
    public int KnownNames
    {
        get
        {
            var numbers = Numbers;
            if (Cells.Length < 2 || Cells.Length <= 3 * numbers)
            {
                return 0;
            }

            var filled = Cells.Index().Where(cell => cell.Item != "").Take(MostNames);
            var names = filled.Count(cell => ColumnNames.IsKnown(cell.Item) && !IsSideNote(cell.Index));
            return names > 2 * numbers ? names : 0;
        }
    }

    public string this[int index] => index < Cells.Length ? Cells[index] : "";

    public bool HasCellsBeyond(int width) => Cells.Length > width && Cells.Skip(width).Any(cell => cell != "");

    /// <summary>A name with its value beside it, as in "Beam (m), 0.3", heads no column.</summary>
    public bool IsSideNote(int index) => NumberText.IsQuantity(this[index + 1]);

    /// <summary>Makes a row. A leading #, % or // marks a comment, unless it belongs to a spreadsheet's error such as #N/A.</summary>
    public static RawRow Of(int line, string[] cells, string? fault = null)
    {
        if (cells is not [['#' or '%', ..] or ['/', '/', ..], ..] || IsFormulaError(cells[0]) || IsOverflow(cells[0]))
        {
            return new(line, cells, Fault: fault);
        }

        return new(line, [cells[0].TrimStart('#', '%', '/', ' '), .. cells[1..]], IsComment: true);
    }

    /// <summary>What a spreadsheet shows for a formula that fails, in any language: #DIV/0!, #WERT!, #NAME?, Err:502.</summary>
    public static bool IsFormulaError(string cell) =>
        cell is "#N/A" or "#NV" or "#N/D" or "#N/B" or "#Н/Д" or ['E', 'r', 'r', ':', _, _, _]
        || (cell is ['#', not ' ', .., '!' or '?'] and { Length: < 14 } && !cell.Any(char.IsLower));

    /// <summary>A spreadsheet shows #### for a number that is too wide for its column.</summary>
    private static bool IsOverflow(string cell) => cell.Length is >= 4 and < 12 && cell.All(letter => letter == '#');
}
