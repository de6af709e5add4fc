namespace Planing.Validation.Reading;

/// <summary>R and pandas write a name at the start of each row, and often no heading over it.</summary>
internal static class RowNames
{
    /// <summary>Whether the rows start with names: each has one cell more than the header, and its first cell cannot be a measurement.</summary>
    public static bool ArePresent(IReadOnlyList<RawRow> body, int width)
    {
        if (!HaveOneCellMore(body, width))
        {
            return false;
        }

        return AreCounted(body)
            || body.All(row => row.OpensWithQuotedName)
            || body.All(row => NumberText.IsWord(row[0]) && NumberText.IsQuantity(row[1]) && row.Cells[^1] != "");
    }

    /// <summary>Distinct whole numbers in the first cell may be row names that a filter has left, or a real column such as the trim.</summary>
    public static bool MayBePresent(IReadOnlyList<RawRow> body, int width) => HaveOneCellMore(body, width) && OpenWithDistinctIntegers(body);

    /// <summary>
    /// Looks for row names that <see cref="ArePresent"/> cannot see. If the last column is empty throughout, the extra cell looks
    /// like a trailing separator, and every column would be read under its neighbor's heading.
    /// </summary>
    /// <exception cref="InputException">The first cells are probably names, and the user has not mapped that column by position.</exception>
    public static void CheckForUnheadedNames(Source source, Header header, IReadOnlyList<RawRow> body, ReadOptions options, ICollection<Message> warnings)
    {
        const string firstPlace = "#1";
        var names = header.Lines.Names;
        if (body.Count == 0 || names[0] == "" || options.Columns.ContainsKey(firstPlace))
        {
            return;
        }

        var first = header.Columns.FirstOrDefault(column => column.Index == 0);
        var isLastRead = header.Columns.Any(column => column.Index == names.Cells.Length - 1);
        var areQuoted = body.All(row => row.OpensWithQuotedName);
        var haveEmptyEnd = body.All(row => row.Cells.Length == names.Cells.Length + 1 && row.Cells[^1] == "");
        var mayBeNames = haveEmptyEnd && first is not null && OpenWithDistinctIntegers(body);

        bool areNames;
        if (first is null)
        {
            // Whole numbers belong under an unread heading such as "Run", unless they are quoted or the next cell repeats them.
            areNames = haveEmptyEnd && OpenWithDistinctIntegers(body) && (areQuoted || body.All(row => row[0] == row[1]));
        }
        else
        {
            var areQuotedNames = areQuoted && (haveEmptyEnd || AreCounted(body));
            var areNumberedNames = mayBeNames && (AreCounted(body) || !isLastRead);
            areNames = areQuotedNames || areNumberedNames;
        }

        if (!areNames && !mayBeNames)
        {
            return;
        }

        var ours = new Renames(options.Columns, names.Cells)[0]?.ToString() ?? first?.OurName ?? Mapping.Ignore;
        Message warning =
            $"the first cell of each row may be a row name, as R writes them, and then every column is read under the wrong heading. "
            + $"If it is, start the header with one more heading, such as row. "
            + $"If it is {Words.Quote(names[0])}, confirm that with {Setting.Columns.To(firstPlace, ours)}";
        if (areNames && !options.IsStored)
        {
            throw source.Error(names.Line, $"{warning}.");
        }

        warnings.Add(warning);
    }

    private static bool AreCounted(IReadOnlyList<RawRow> body) =>
        body.Count > 1 && body[0][0] is "0" or "1" && body.Index().All(row => row.Item[0] == $"{(body[0][0] == "0" ? 0 : 1) + row.Index}");

    private static bool OpenWithDistinctIntegers(IReadOnlyList<RawRow> body)
    {
        var names = body.Select(row => int.TryParse(row[0], out var name) ? name : -1).ToList();
        return body.Count > 1 && !names.Contains(-1) && names.Distinct().Count() == names.Count;
    }

    private static bool HaveOneCellMore(IReadOnlyList<RawRow> body, int width) =>
        body.All(row => row.Cells.Length == width + 1) && body.Any(row => row.Cells[^1] != "");
}
