namespace Planing.Validation.Reading;

/// <summary>R and pandas write a name at the start of each row, and often no heading over it.</summary>
internal static class RowNames
{
    /// <summary>Whether every row has one cell more than the header, which cannot be a measurement.</summary>
    public static bool Lead(IReadOnlyList<RawRow> body, int width)
    {
        if (!HaveOneCellMore(body, width))
        {
            return false;
        }

        var areCounted =
            body.Count > 1 && body[0][0] is "0" or "1" && body.Index().All(row => row.Item[0] == $"{(body[0][0] == "0" ? 0 : 1) + row.Index}");
        return areCounted
            || body.All(row => row.OpensWithQuotedName)
            || body.All(row => IsWord(row[0]) && NumberText.IsQuantity(row[1]) && row.Cells[^1] != "");
    }

    /// <summary>Whole numbers that all differ may name the rows that a filter has left, or be a column such as the trim.</summary>
    public static bool MayLead(IReadOnlyList<RawRow> body, int width) => HaveOneCellMore(body, width) && OpenWithDistinctIntegers(body);

    /// <summary>A last column that is empty throughout hides the shift: it looks like a separator at the end of each line.</summary>
    public static bool MayLeadUnseen(IReadOnlyList<RawRow> body, RawRow names) =>
        ColumnNames.IsKnown(names[0]) && body.All(row => row.Cells.Length == names.Cells.Length + 1 && row.Cells[^1] == "") && OpenWithDistinctIntegers(body);

    private static bool OpenWithDistinctIntegers(IReadOnlyList<RawRow> body)
    {
        var names = body.Select(row => int.TryParse(row[0], out var name) ? name : -1).ToList();
        return body.Count > 1 && !names.Contains(-1) && names.Distinct().Count() == names.Count;
    }

    private static bool HaveOneCellMore(IReadOnlyList<RawRow> body, int width) =>
        body.All(row => row.Cells.Length == width + 1) && body.Any(row => row.Cells[^1] != "");

    private static bool IsWord(string cell) => cell.Length > 0 && char.IsLetter(cell[0]) && !NumberText.IsMissing(cell);
}
