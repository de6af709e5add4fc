using ExcelDataReader;

namespace Planing.Validation.Reading;

/// <summary>Chooses the sheet of an .xlsx or .xls workbook that holds the table, and reads it as rows.</summary>
internal static class WorkbookRows
{
    public static bool IsWorkbook(Source source) => source.Bytes.Span is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<RawRow> Read(Source source, ReadOptions options, ICollection<Message> notes, ICollection<Message> warnings, CancellationToken cancellation)
    {
        try
        {
            TextDecoder.RegisterCodePages();
            return WithoutHidden(ReadSheet(source, options, notes, cancellation), options, notes, warnings);
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
        {
            // A damaged workbook makes the library fail in ways that it does not document.
            throw source.Error(
                $"not a readable Excel workbook ({error.Message.TrimEnd('.')}). Save it again as .xlsx without a password, or as CSV."
            );
        }
    }

    private static Sheet ReadSheet(Source source, ReadOptions options, ICollection<Message> notes, CancellationToken cancellation)
    {
        var bytes = source.Bytes.ToArray();
        using var package = bytes[0] == 'P' ? new WorkbookPackage(bytes) : null;
        if (package?.UnpackedBytes > options.Limits.UnpackedBytes)
        {
            throw source.Error(
                $"the workbook unpacks to more than {options.Limits.UnpackedBytes >> 20:N0} MB, which is the limit. Save the sheet as CSV."
            );
        }

        if (package?.IsStrict == true)
        {
            throw source.Error("this is a Strict Open XML workbook, which cannot be read. Save it as an ordinary Excel workbook (.xlsx), or as CSV.");
        }

        using var reader = ExcelReaderFactory.CreateReader(package?.Copy(cancellation) ?? new MemoryStream(bytes));
        List<Sheet> heads = [];
        do
        {
            heads.Add(Sheet.Read(reader, package?.Surveys.GetValueOrDefault(reader.Name), Header.SearchDepth, [], cancellation));
        } while (reader.NextResult());

        var chosen = options.Sheet is { } wanted ? Named(source, heads, wanted) : Choose(source, heads);
        if (heads.Count > 1)
        {
            notes.Add($"read sheet {Words.Quote(heads[chosen].Name)} of {heads.Count}");
        }

        reader.Reset();
        for (var skipped = 0; skipped < chosen; skipped++)
        {
            reader.NextResult();
        }

        if (package?.Surveys.GetValueOrDefault(reader.Name) is not { } survey)
        {
            RequireReadableSize(source, reader.RowCount, reader.FieldCount);
            return Sheet.Read(reader, null, int.MaxValue, [], cancellation);
        }

        RequireReadableSize(source, survey.Extent.Rows, reader.FieldCount);
        if (survey.Strays.Count > 0)
        {
            notes.Add($"skipped cell {Words.Some(survey.Strays)}, far to the right of the table");
        }

        return Sheet.Read(reader, survey, int.MaxValue, package.UncalculatedCells(survey), cancellation);
    }

    private static void RequireReadableSize(Source source, int rows, int columns)
    {
        if ((long)rows * columns > Sheet.MostCells)
        {
            throw source.Error(
                $"its cells extend as far as {SheetSurvey.Address(rows, columns - 1)}, which is too far to be read. "
                    + $"Delete what lies beyond the table, or copy the table to a new workbook."
            );
        }
    }

    private static int Named(Source source, List<Sheet> sheets, string wanted)
    {
        var index = sheets.FindIndex(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (index >= 0)
        {
            return index;
        }

        return int.TryParse(wanted, out var number) && number >= 1 && number <= sheets.Count
            ? number - 1
            : throw source.Error($"there is no sheet {Words.Quote(wanted)}. Give {Setting.Sheet} one of: {Names(sheets)}.");
    }

    /// <summary>A hidden sheet is read only if it is asked for.</summary>
    private static int Choose(Source source, List<Sheet> sheets)
    {
        var filled = sheets.FindAll(sheet => sheet.Rows.Exists(row => row.Quantities >= 2));
        var visible = filled.FindAll(sheet => sheet.IsVisible);
        if (visible.Count == 0 && filled.Count > 0)
        {
            throw source.Error($"only hidden sheets hold numbers. If one of them is meant, give {Setting.Sheet} one of: {Names(filled)}.");
        }

        var tables = visible.FindAll(sheet => sheet.Rows.Exists(row => row.KnownNames >= 2));
        return (tables.Count > 0 ? tables : visible) switch
        {
            [] => Math.Max(0, sheets.FindIndex(sheet => sheet.IsVisible)),
            [var only] => sheets.IndexOf(only),
            _ => throw source.Error($"more than one sheet holds a table. Give {Setting.Sheet} one of: {Names(visible)}."),
        };
    }

    private static List<RawRow> WithoutHidden(Sheet sheet, ReadOptions options, ICollection<Message> notes, ICollection<Message> warnings)
    {
        var lines = sheet.Rows.Where(row => row.IsHidden && !row.IsComment && row.Quantities > 0).Select(row => row.Line).ToList();
        var head = sheet.Rows.Take(Header.SearchDepth).Where(row => row.KnownNames >= 2).ToList();
        var names = sheet.HiddenColumns.SelectMany(column => head.Select(row => row[column]).Where(ColumnNames.IsKnown).Take(1)).ToList();
        List<string> hidden = [];
        if (lines.Count > 0)
        {
            hidden.Add($"{Words.Count(lines.Count, "hidden row")} ({Words.Lines(lines)})");
        }

        hidden.AddRange(names.Select(name => $"the hidden column {Words.Quote(name)}"));
        if (!options.SkipHidden)
        {
            if (hidden.Count > 0)
            {
                warnings.Add($"read {Words.List(hidden)}, which the sheet does not show; give {Setting.SkipHidden} to leave out whatever is hidden");
            }

            return sheet.Rows;
        }

        if (hidden.Count > 0)
        {
            notes.Add($"left out {Words.List(hidden)}");
        }

        // A hidden header still names the columns.
        var hiddenColumns = sheet.HiddenColumns.ToHashSet();
        var shown = sheet.Rows.Where(row => !row.IsHidden || row.Quantities == 0);
        return [.. shown.Select(row => row with { Cells = [.. row.Cells.Select((cell, column) => hiddenColumns.Contains(column) ? "" : cell)] })];
    }

    private static string Names(List<Sheet> sheets) => Words.List(sheets.Select(sheet => Words.Quote(sheet.Name)));
}
