namespace Planing.Validation.Reading;

/// <summary>Reports print a trim once, as a label on the first of its runs.</summary>
internal static class TrimsUnderLabels
{
    /// <summary>Fills the blank trims downward, and tells whether it did.</summary>
    /// <param name="columns">The table so far.</param>
    /// <param name="blanks">The rows whose trim is blank, by index.</param>
    public static bool Fill(ColumnReader[] columns, List<int> blanks)
    {
        if (blanks.Count == 0)
        {
            return false;
        }

        // A table that mostly repeats its trims on each row does not use labels: there a blank is a missing cell.
        var trims = columns.First(reader => reader.Column.Field == Field.Trim);
        var repeats = Enumerable.Range(1, trims.Count - 1).Count(index => trims[index].Value == trims[index - 1].Value);
        if (repeats >= blanks.Count)
        {
            return false;
        }

        foreach (var index in blanks.Where(index => index > 0))
        {
            trims.FillDown(index);
        }

        return blanks.Exists(index => !double.IsNaN(trims[index].Value));
    }
}
