using System.IO.Compression;
using System.Xml.Linq;

namespace Planing.Validation.Tests;

/// <summary>A sheet for <see cref="Workbook"/>. A cell that starts with = is a formula, and what follows a second = its stored result.</summary>
internal sealed record TestSheet(IEnumerable<string[]> Rows)
{
    public string State { get; init; } = "visible";

    public string[] Merged { get; init; } = [];

    /// <summary>From 1, as are the columns.</summary>
    public int[] HiddenRows { get; init; } = [];

    public int[] HiddenColumns { get; init; } = [];

    /// <summary>Whether the default row height is zero, which is how Excel hides the rows below a table.</summary>
    public bool HidesUnusedRows { get; init; }

    /// <summary>The column that has the workbook's one number format.</summary>
    public int FormattedColumn { get; init; }

    public static TestSheet Of(string csv) => new(csv.Trim().Split('\n').Select(line => line.Split(',')));
}

/// <summary>Writes the least .xlsx file that holds some sheets.</summary>
internal static class Workbook
{
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    public static Source Of(params TestSheet[] sheets) => Of("General", sheets);

    public static Source Of(string numberFormat, params TestSheet[] sheets)
    {
        var tabs = sheets.Select((sheet, i) =>
            Element("sheet", Set("name", $"Sheet{i + 1}"), Set("sheetId", i + 1), Set("state", sheet.State), Set(XName.Get("id", Relations), $"rId{i + 1}"))
        );
        var links = sheets.Select(
            (_, i) =>
                new XElement(
                    Package + "Relationship",
                    Set("Id", $"rId{i + 1}"),
                    Set("Type", $"{Relations}/worksheet"),
                    Set("Target", $"worksheets/sheet{i + 1}.xml")
                )
        );
        var styles = Element(
            "styleSheet",
            Element("numFmts", Element("numFmt", Set("numFmtId", 164), Set("formatCode", numberFormat))),
            Element("cellXfs", Element("xf", Set("numFmtId", 0)), Element("xf", Set("numFmtId", 164), Set("applyNumberFormat", 1)))
        );
        (string Path, XElement Xml)[] parts =
        [
            ("xl/workbook.xml", Element("workbook", Element("sheets", tabs), Element("calcPr", Set("fullCalcOnLoad", 1)))),
            ("xl/_rels/workbook.xml.rels", new(Package + "Relationships", links)),
            ("xl/styles.xml", styles),
            .. sheets.Select((sheet, i) => ($"xl/worksheets/sheet{i + 1}.xml", Sheet(sheet))),
        ];

        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (path, xml) in parts)
            {
                using var entry = zip.CreateEntry(path).Open();
                xml.Save(entry, SaveOptions.DisableFormatting);
            }
        }

        return new("runs.xlsx", bytes.ToArray());
    }

    private static XElement Sheet(TestSheet sheet)
    {
        var columns = sheet.HiddenColumns.Select(column => Element("col", Set("min", column), Set("max", column), Set("width", 9), Set("hidden", 1)));
        var rows = sheet.Rows.Select((cells, i) =>
            Element(
                "row",
                Set("r", i + 1),
                Set("ht", 15),
                Set("hidden", sheet.HiddenRows.Contains(i + 1) ? 1 : 0),
                cells.Select((cell, column) => Cell(cell, $"{(char)('A' + column)}{i + 1}", column + 1 == sheet.FormattedColumn))
            )
        );
        return Element(
            "worksheet",
            Element("sheetFormatPr", Set("defaultRowHeight", sheet.HidesUnusedRows ? 0 : 15), Set("zeroHeight", sheet.HidesUnusedRows ? 1 : 0)),
            Element("cols", columns),
            Element("sheetData", rows),
            Element("mergeCells", sheet.Merged.Select(range => Element("mergeCell", Set("ref", range))))
        );
    }

    private static XElement? Cell(string text, string address, bool isFormatted)
    {
        XObject[] content = text.Split('=') switch
        {
            ["", var formula] => [Element("f", formula)],
            ["", var formula, var result] => [Element("f", formula), Element("v", result)],
            _ when double.TryParse(text, System.Globalization.NumberStyles.Float, null, out _) => [Element("v", text)],
            _ => [Set("t", "inlineStr"), Element("is", Element("t", text))],
        };
        return text == "" ? null : Element("c", Set("r", address), Set("s", isFormatted ? 1 : 0), content);
    }

    private static XElement Element(string name, params object[] content) => new(Main + name, content);

    private static XAttribute Set(XName name, object value) => new(name, value);
}
