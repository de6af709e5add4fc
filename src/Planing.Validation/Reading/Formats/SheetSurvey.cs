using System.Xml;
using System.Xml.Linq;

namespace Planing.Validation.Reading;

/// <summary>
/// Copies a sheet's XML for the workbook library, and notes what the library does not tell. The copy has no blank cells, of which
/// formatting can leave millions, and says hidden="1" for the hidden="true" of LibreOffice, which the library misses.
/// </summary>
internal sealed class SheetSurvey
{
    /// <summary>No table has so many empty columns within it.</summary>
    private const int WidestGap = 256;

    private readonly SortedDictionary<int, FilledColumn> _columns = [];
    private int _row;
    private int _column;

    private readonly record struct FilledColumn(int Cells, int LastRow);

    /// <summary>By row from 1 and column from 0, with the stored result; null if there is none.</summary>
    public Dictionary<(int Row, int Column), string?> Formulas { get; } = [];

    /// <summary>The rows that hold something, from 1.</summary>
    public HashSet<int> Rows { get; } = [];

    /// <summary>
    /// The rows that are hidden, from 1. The library's row height cannot tell, because a sheet that hides its unused rows
    /// has a default height of zero.
    /// </summary>
    public HashSet<int> HiddenRows { get; } = [];

    /// <summary>Lone cells far to the right of all else, such as a slip of the keyboard leaves in XFD1048576.</summary>
    public List<string> Strays { get; } = [];

    /// <summary>The last row and the number of columns, without the strays.</summary>
    public (int Rows, int Columns) Extent { get; private set; }

    public static SheetSurvey Copy(Stream from, Stream to, CancellationToken cancellation)
    {
        var survey = new SheetSurvey();
        using var reader = XmlReader.Create(from);
        using var writer = XmlWriter.Create(to, new() { NewLineHandling = NewLineHandling.Entitize });
        reader.MoveToContent();
        survey.CopyElement(reader, writer, cancellation);
        survey.Measure();
        return survey;
    }

    /// <summary>Row 3, column 1 is B3.</summary>
    public static string Address(int row, int column)
    {
        var letters = "";
        for (var rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        {
            letters = (char)('A' + (rest - 1) % 26) + letters;
        }

        return letters + row;
    }

    private static int ColumnOf(string address)
    {
        var column = 0;
        for (var i = 0; i < address.Length && char.IsAsciiLetter(address[i]); i++)
        {
            column = 26 * column + (char.ToUpperInvariant(address[i]) - 'A' + 1);
        }

        return column - 1;
    }

    /// <summary>Steps to each child in turn, which the caller must read to its end.</summary>
    private static IEnumerable<string> Children(XmlReader reader)
    {
        var (depth, isEmpty) = (reader.Depth, reader.IsEmptyElement);
        reader.Read();
        while (!isEmpty && reader.Depth > depth)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader.LocalName;
            }
            else
            {
                reader.Read();
            }
        }

        if (!isEmpty)
        {
            reader.Read();
        }
    }

    private static XElement WithPlainFlags(XElement element)
    {
        foreach (var flag in element.DescendantsAndSelf().Attributes().Where(attribute => attribute.Value == "true"))
        {
            flag.Value = "1";
        }

        return element;
    }

    private void CopyElement(XmlReader reader, XmlWriter writer, CancellationToken cancellation)
    {
        writer.WriteStartElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
        foreach (var name in Children(reader))
        {
            cancellation.ThrowIfCancellationRequested();
            switch (name)
            {
                case "sheetData" when reader.Depth == 1:
                    CopyElement(reader, writer, cancellation);
                    break;
                case "row":
                    ReadRow(reader)?.WriteTo(writer);
                    break;
                case "cols":
                    WithPlainFlags((XElement)XNode.ReadFrom(reader)).WriteTo(writer);
                    break;
                default:
                    writer.WriteNode(reader, defattr: false);
                    break;
            }
        }

        writer.WriteEndElement();
    }

    /// <summary>Null if it is blank. A row or a cell need not give its place, so the copy does.</summary>
    private XElement? ReadRow(XmlReader reader)
    {
        _row = reader.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : _row + 1;
        _column = -1;
        if (reader.GetAttribute("hidden") is "1" or "true" || reader.GetAttribute("ht") == "0")
        {
            HiddenRows.Add(_row);
        }

        var row = new XElement(XName.Get("row", reader.NamespaceURI), new XAttribute("r", _row));
        foreach (var name in Children(reader))
        {
            _column = reader.GetAttribute("r") is { } address ? ColumnOf(address) : _column + 1;
            if (name != "c" || reader.IsEmptyElement)
            {
                reader.Skip();
            }
            else
            {
                row.Add(Keep((XElement)XNode.ReadFrom(reader)));
            }
        }

        return row.HasElements ? row : null;
    }

    private XElement? Keep(XElement cell)
    {
        if (cell.Element(cell.Name.Namespace + "f") is not null)
        {
            var result = cell.Element(cell.Name.Namespace + "v")?.Value ?? "";
            Formulas[(_row, _column)] = result == "" && (string?)cell.Attribute("t") != "str" ? null : result;
        }
        else if (cell.Value == "")
        {
            return null;
        }

        Rows.Add(_row);
        _columns[_column] = new(_columns.GetValueOrDefault(_column).Cells + 1, _row);
        cell.SetAttributeValue("r", Address(_row, _column));
        return cell;
    }

    private void Measure()
    {
        foreach (var (column, (cells, lastRow)) in _columns)
        {
            if (cells == 1 && Extent.Columns > 0 && column - Extent.Columns >= WidestGap)
            {
                Strays.Add(Address(lastRow, column));
            }
            else
            {
                Extent = (Math.Max(Extent.Rows, lastRow), column + 1);
            }
        }
    }
}
