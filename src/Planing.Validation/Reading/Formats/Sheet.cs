using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Planing.Validation.Reading;

/// <summary>One sheet of a workbook, with its cells as they are shown.</summary>
/// <param name="Name">Its tab.</param>
/// <param name="IsVisible">Whether that is shown.</param>
/// <param name="Rows">Those that are not blank.</param>
/// <param name="HiddenColumns">From 0.</param>
internal sealed partial record Sheet(string Name, bool IsVisible, List<RawRow> Rows, int[] HiddenColumns)
{
    /// <summary>As many as 256 columns of Excel's full height. Stepping through them takes seconds, whether or not they are empty.</summary>
    public const long MostCells = 1 << 28;

    /// <summary>Reads the first rows of the sheet that the reader stands at.</summary>
    /// <param name="reader">The workbook.</param>
    /// <param name="survey">Of that sheet, unless the workbook is binary.</param>
    /// <param name="rowsWanted">Not counting blank ones.</param>
    /// <param name="uncalculated">The formulas that have no result.</param>
    /// <param name="cancellation">Stops a long sheet.</param>
    public static Sheet Read(IExcelDataReader reader, SheetSurvey? survey, int rowsWanted, HashSet<(int Row, int Column)> uncalculated, CancellationToken cancellation)
    {
        var width = Math.Min(reader.FieldCount, survey?.Extent.Columns ?? int.MaxValue);
        var height = Math.Min(MostCells / Math.Max(1, reader.FieldCount), survey?.Extent.Rows ?? int.MaxValue);
        var merges = new Queue<CellRange>((reader.MergeCells ?? []).OrderBy(range => range.FromRow));
        List<(CellRange Range, string Text)> openMerges = [];
        Dictionary<string, (string Unit, double Scale)> unitsByFormat = [];
        List<RawRow> rows = [];
        for (var index = 0; rows.Count < rowsWanted && index < height && reader.Read(); index++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (survey?.Rows.Contains(index + 1) == false)
            {
                continue;
            }

            var cells = new string[width];
            for (var column = 0; column < width; column++)
            {
                cells[column] = uncalculated.Contains((index + 1, column)) ? RawRow.Uncalculated : Cell(reader, column, unitsByFormat);
            }

            while (merges.TryPeek(out var range) && range.FromRow <= index)
            {
                var text = range.FromRow == index ? cells.ElementAtOrDefault(range.FromColumn) : null;
                openMerges.Add((merges.Dequeue(), text ?? ""));
            }

            openMerges.RemoveAll(merge => merge.Range.ToRow < index);

            // What lies under a merged cell is not shown, and a line that holds nothing else is blank.
            openMerges.ForEach(merge => Cover(cells, merge.Range, merge.Range.FromRow == index ? merge.Text : ""));
            if (!Array.TrueForAll(cells, NumberText.IsDash))
            {
                openMerges.ForEach(merge => Cover(cells, merge.Range, merge.Text));
                var isHidden = survey?.HiddenRows.Contains(index + 1) ?? reader.RowHeight == 0;
                rows.Add(RawRow.Of(index + 1, cells) with { IsHidden = isHidden });
            }
        }

        var hidden = Enumerable.Range(0, width).Where(column => reader.GetColumnWidth(column) == 0);
        return new(reader.Name, reader.VisibleState is null or "visible", rows, [.. hidden]);
    }

    /// <summary>Spreads a merged cell over its range. It holds for all its rows, but only a unit holds for all its columns.</summary>
    private static void Cover(string[] cells, CellRange range, string text)
    {
        for (var column = range.FromColumn; column <= range.ToColumn && column < cells.Length; column++)
        {
            cells[column] = column == range.FromColumn || Units.HasDimension(text) ? text : "";
        }
    }

    private static string Cell(IExcelDataReader reader, int column, Dictionary<string, (string Unit, double Scale)> unitsByFormat)
    {
        switch (reader.GetValue(column))
        {
            case double number:
                var format = reader.GetNumberFormatString(column) ?? "";
                if (!unitsByFormat.TryGetValue(format, out var shown))
                {
                    unitsByFormat[format] = shown = ShownUnit(format);
                }

                return shown.Unit == "" ? NumberText.Unambiguous(number) : $"{NumberText.Unambiguous((shown.Scale * number).Rounded(15))} {shown.Unit}";
            case DateTime date:
                return date.ToString(date.TimeOfDay == default ? "'date' yyyy-MM-dd" : "'date' yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture);
            case var other:
                // A formula's error comes as null too, and so counts as missing.
                return Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? "";
        }
    }

    /// <summary>A number format may put a unit after the number, as 0.00 "kN" does, or show it as a percentage.</summary>
    private static (string Unit, double Scale) ShownUnit(string format)
    {
        var positive = format.Split(';')[0];
        var literal = string.Concat(Literal().Matches(positive).Select(match => match.Value.Trim('"', '\\'))).Trim();
        var digits = Literal().Replace(positive, "").TrimEnd();
        if (Units.HasDimension(literal))
        {
            // Each comma after the last digit shows the number in thousands.
            return (literal, Math.Pow(1000, digits.TrimEnd(',').Length - digits.Length));
        }

        return digits.Contains('%') ? ("%", 100) : ("", 1);
    }

    [GeneratedRegex("""("[^"]*")|\\.""")]
    private static partial Regex Literal();
}
