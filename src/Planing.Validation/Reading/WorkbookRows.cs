using System.Globalization;
using System.IO.Compression;
using ExcelDataReader;

namespace Planing.Validation.Reading;

/// <summary>Reads one sheet of an .xlsx or .xls workbook as rows.</summary>
internal static class WorkbookRows
{
    public static bool IsWorkbook(Source source) => source.Bytes.Span is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<RawRow> Read(Source source, string? sheet, Limits limits, ICollection<string> notes)
    {
        try
        {
            TextDecoder.RegisterCodePages();
            var bytes = source.Bytes.ToArray();
            CheckUnpackedSize(source, bytes, limits);
            var heads = Sheets(bytes, _ => Header.SearchDepth);
            var chosen = Choose(source, heads, sheet);
            if (heads.Count > 1)
            {
                notes.Add($"read sheet {Words.Quote(heads[chosen].Name)} of {heads.Count}");
            }

            return Sheets(bytes, index => index == chosen ? int.MaxValue : 0)[chosen].Rows;
        }
        catch (Exception error) when (error is not InputException)
        {
            // A damaged workbook makes the library fail in ways that it does not document.
            throw source.Error(
                $"not a readable Excel workbook ({error.Message.TrimEnd('.')}). Save it again as .xlsx without a password, or as CSV."
            );
        }
    }

    private static void CheckUnpackedSize(Source source, byte[] bytes, Limits limits)
    {
        if (bytes[0] != 'P')
        {
            return;
        }

        // The zip reader stops an entry at its declared length, so the declared lengths are a true bound.
        using var zip = new ZipArchive(new MemoryStream(bytes));
        if (zip.Entries.Sum(entry => (double)entry.Length) > limits.UnpackedBytes)
        {
            throw source.Error(
                $"the workbook unpacks to more than {limits.UnpackedBytes >> 20:N0} MB, which is the limit. Save the sheet as CSV."
            );
        }
    }

    private static int Choose(Source source, List<(string Name, List<RawRow> Rows)> sheets, string? wanted)
    {
        var names = Words.List(sheets.Select(sheet => Words.Quote(sheet.Name)));
        if (wanted is not null)
        {
            var index = sheets.FindIndex(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
            return index >= 0 ? index
                : int.TryParse(wanted, out var number) && number >= 1 && number <= sheets.Count ? number - 1
                : throw source.Error($"there is no sheet {Words.Quote(wanted)}. Give --sheet one of: {names}.");
        }

        var filled = sheets.Index().Where(sheet => sheet.Item.Rows.Any(row => row.Numbers >= 2)).ToList();
        var tables = filled.Where(sheet => sheet.Item.Rows.Any(row => row.KnownNames >= 2)).ToList();
        return (tables.Count > 0 ? tables : filled) switch
        {
            [] => 0,
            [var only] => only.Index,
            _ => throw source.Error($"more than one sheet holds a table. Give --sheet one of: {names}."),
        };
    }

    private static List<(string Name, List<RawRow> Rows)> Sheets(byte[] bytes, Func<int, int> rowsWanted)
    {
        const int widest = 256;
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        List<(string, List<RawRow>)> sheets = [];
        do
        {
            List<RawRow> rows = [];
            for (var line = 1; rows.Count < rowsWanted(sheets.Count) && line <= 1 << 20 && reader.Read(); line++)
            {
                var row = RawRow.Of(
                    line,
                    [.. Enumerable.Range(0, Math.Min(reader.FieldCount, widest)).Select(column => Cell(reader, column))]
                );
                if (!row.IsBlank)
                {
                    rows.Add(row);
                }
            }

            sheets.Add((reader.Name, rows));
        } while (reader.NextResult());
        return sheets;
    }

    private static string Cell(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            // A formula's error comes as null too, and so counts as missing.
            null => "",
            double number => NumberText.Unambiguous(number),
            DateTime date => date.ToString("'date' yyyy-MM-dd", CultureInfo.InvariantCulture),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };
}
