namespace Planing.Validation.Reading;

/// <summary>The one way in for tables of measurements, whatever their format.</summary>
internal static class TableReader
{
    public static Table Read(Source source, ReadOptions options, CancellationToken cancellation = default)
    {
        List<Message> notes = [];
        List<Message> warnings = [];
        var rows = Rows(source, options, notes, warnings, expectedName: null, cancellation);
        var head = rows.Take(Header.SearchDepth).ToList();
        if (head.Count == 0)
        {
            throw source.Error("the file is empty. It needs a header line and a line for each run.");
        }

        var sideText = new SideText(options);
        var (header, body) = DigitizerExport.Applies(head, options)
            ? DigitizerExport.Read(source, [.. rows], options, notes, warnings)
            : Plain(source, rows, options.SkipNotes ? head : Particular.PairUp(head), sideText, options, notes, warnings);
        var builder = new TableBuilder(source, header, sideText, options);
        foreach (var row in body)
        {
            cancellation.ThrowIfCancellationRequested();
            builder.Add(row);
        }

        var table = builder.Build() with { Ignored = header.Ignored };
        return table with
        {
            Notes = [.. notes, .. table.Notes],
            Warnings = [.. warnings, .. table.Warnings, .. PowerNames.Warnings(table, rows)],
        };
    }

    /// <summary>The lines of any table, without blank lines, rules and code fences. Any warnings are added to the notes.</summary>
    public static IEnumerable<RawRow> Rows(Source source, ReadOptions options, ICollection<Message> notes, string? expectedName = null) =>
        Rows(source, options, notes, notes, expectedName, default);

    private static IEnumerable<RawRow> Rows(
        Source source,
        ReadOptions options,
        ICollection<Message> notes,
        ICollection<Message> warnings,
        string? expectedName,
        CancellationToken cancellation
    )
    {
        var rows = WorkbookRows.IsWorkbook(source)
            ? WorkbookRows.Read(source, options, notes, warnings, cancellation)
            : TextRows(TextDecoder.ToUtf8(source, options.Encoding, options.Limits, notes), options, warnings, expectedName);
        return rows.Where(row => !row.IsBlank && !IsDecoration(row));
    }

    /// <summary>A program's own format is known by its first lines.</summary>
    private static IEnumerable<RawRow> TextRows(Source text, ReadOptions options, ICollection<Message> warnings, string? expectedName)
    {
        var head = DelimitedRows.HeadLines(text);
        if (LabView.Recognizes(head))
        {
            return LabView.WithoutSettings(DelimitedRows.Split(text, LabView.Separator(head)));
        }

        if (Tecplot.Recognizes(head))
        {
            return Tecplot.Rows(text, warnings);
        }

        return OpenFoam.Recognizes(head) ? OpenFoam.Rows(text) : DelimitedRows.Read(text, expectedName, options);
    }

    private static bool IsDecoration(RawRow row) =>
        row.Cells[0] is ['`', '`', '`', ..] or ['~', '~', '~', ..]
        || (row.Cells[0] is ['=' or '+', ..] && row.Cells.All(cell => !cell.AsSpan().ContainsAnyExcept("=+-| ")));

    private static (Header, IEnumerable<RawRow>) Plain(
        Source source,
        IEnumerable<RawRow> rows,
        List<RawRow> head,
        SideText sideText,
        ReadOptions options,
        List<Message> notes,
        List<Message> warnings
    )
    {
        var lines = HeaderLines.Find(source, head, options);
        var lastLine = lines.LastLine;
        foreach (var row in head.Where(row => row.Line <= lastLine && !lines.All.Any(line => line.Line == row.Line)))
        {
            sideText.Add(row, run: 0);
        }

        var below = head.FindAll(row => row.Line > lastLine);
        sideText.AddMargin(lines, [lines.Names, .. below]);
        var header = sideText.ReadHeader(source, lines, below);
        var titles = head.FindAll(row => row.Line < lines.FirstLine && !row.IsComment);
        bool StatesParticular(RawRow row) => Particular.In(row, options).Any(particular => particular.Column is not null);
        bool LooksLikeRun(RawRow row) => row.Numbers >= Math.Max(3, header.Columns.Count) && !IsSettings(row) && !StatesParticular(row);

        if (titles.Find(LooksLikeRun) is { } lost)
        {
            throw source.Error(
                lost.Line,
                $"it looks like a run, but stands above the header on line {lines.Names.Line}. Move it below, or start it with # to leave it out."
            );
        }

        var skipped = titles.Count(row => options.SkipNotes || !Particular.In(row, options).Any());
        if (skipped > 0)
        {
            notes.Add($"skipped {Words.Count(skipped, "line")} above the header");
        }

        if (lines.NameLines.Count > 1)
        {
            notes.Add($"read {Words.Lines(lines.All.Select(row => row.Line))} as the header");
        }

        RowNames.CheckForUnheadedNames(source, header, below.FindAll(row => !row.IsComment), options, warnings);
        warnings.AddRange(header.Warnings);
        return (header, rows.Where(row => row.Line > lastLine));
    }

    /// <summary>As in "Mach = 0.0  Re = 0.4 e 6  Ncrit = 9".</summary>
    private static bool IsSettings(RawRow row) => row.Cells.Count(cell => cell.EndsWith('=') || cell.EndsWith(':')) >= 2;
}
