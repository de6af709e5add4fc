namespace Planing.Validation.Reading;

/// <summary>The one way in for tables of measurements, whatever their format.</summary>
internal static class TableReader
{
    public static Table Read(Source source, ReadOptions options, CancellationToken cancellation = default)
    {
        List<string> notes = [],
            warnings = [];
        var rows = Rows(source, options, notes);
        var head = rows.Take(Header.SearchDepth).ToList();
        if (head.Count == 0)
        {
            throw source.Error("the file is empty. It needs a header line and a line for each run.");
        }

        var (header, body) = DigitizerExport.Applies(head, options)
            ? DigitizerExport.Read(source, [.. rows.Where(row => !row.IsComment)], options, notes, warnings)
            : Plain(source, rows, head, options, notes, warnings);
        var builder = new TableBuilder(source, header, options);
        foreach (var row in body)
        {
            cancellation.ThrowIfCancellationRequested();
            builder.Add(row);
        }

        var table = builder.Build();
        var read = header.Columns.Select(column =>
            $"{Words.Quote(column.Name)} as {column.Field.Info().Name}{(column.Unit == "" ? "" : $" [{column.Unit}]")}"
        );
        notes.Add($"read {Words.Count(table.Count, "row")}: {Words.List(read)}");
        if (header.Ignored.Count > 0)
        {
            notes.Add($"ignored {Words.Some(header.Ignored.Select(Words.Quote), 20)}");
        }

        return table with
        {
            Ignored = header.Ignored,
            Notes = [.. notes, .. table.Notes],
            Warnings = [.. warnings, .. table.Warnings],
        };
    }

    /// <summary>The lines of any table, without blank lines, rules and code fences.</summary>
    public static IEnumerable<RawRow> Rows(Source source, ReadOptions options, ICollection<string> notes, string? expectedName = null)
    {
        var rows = WorkbookRows.IsWorkbook(source)
            ? WorkbookRows.Read(source, options.Sheet, options.Limits, notes)
            : DelimitedRows.Read(TextDecoder.ToUtf8(source, options.Encoding, options.Limits, notes), expectedName);
        return rows.Where(row => !row.IsBlank && !IsDecoration(row));
    }

    private static bool IsDecoration(RawRow row) =>
        row.Cells[0] is ['`', '`', '`', ..] or ['~', '~', '~', ..]
        || (row.Cells[0] is ['=' or '+', ..] && row.Cells.All(cell => !cell.AsSpan().ContainsAnyExcept("=+-| ")));

    private static (Header, IEnumerable<RawRow>) Plain(
        Source source,
        IEnumerable<RawRow> rows,
        List<RawRow> head,
        ReadOptions options,
        List<string> notes,
        List<string> warnings
    )
    {
        var header = Header.Find(source, head, options);
        var titles = head.Where(row => row.Line < header.Row.Line && !row.IsComment).ToList();
        if (titles.Find(row => row.Numbers >= Math.Max(3, header.Columns.Count)) is { } lost)
        {
            throw source.Error(
                lost.Line,
                $"it looks like a run, but stands above the header on line {header.Row.Line}. Move it below, or start it with # to leave it out."
            );
        }

        if (titles.Count > 0)
        {
            notes.Add($"skipped {Words.Count(titles.Count, "line")} above the header");
        }

        warnings.AddRange(
            options
                .Columns.Keys.Where(theirs => !header.Row.Cells.Any(name => Header.Matches(name, theirs)))
                .Select(theirs => $"there is no column {Words.Quote(theirs)} to rename")
        );
        return (header, rows.Where(row => row.Line > header.LastLine));
    }
}
