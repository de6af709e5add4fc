using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Planing.Validation.Reading;

/// <summary>Looks into an .xlsx file for what the workbook library does not tell.</summary>
internal sealed class WorkbookPackage(byte[] bytes) : IDisposable
{
    private const string StrictNamespace = "http://purl.oclc.org/ooxml/spreadsheetml/main";

    private readonly ZipArchive _zip = new(new MemoryStream(bytes));

    /// <summary>The zip reader stops an entry at its declared length, so the declared lengths are a true bound.</summary>
    public double UnpackedBytes => _zip.Entries.Sum(entry => (double)entry.Length);

    public bool IsStrict => Part("xl/workbook.xml")?.Name.NamespaceName == StrictNamespace;

    /// <summary>The cells whose formulas were never calculated, by row from 1 and column from 0.</summary>
    public HashSet<(int Row, int Column)> UncalculatedCells(string sheet)
    {
        HashSet<(int, int)> empty = [];
        HashSet<(int, int)> zero = [];
        var calculated = 0;
        foreach (var (place, result) in Formulas(sheet))
        {
            if (result is null)
            {
                empty.Add(place);
            }
            else if (result == "0")
            {
                zero.Add(place);
            }
            else
            {
                calculated++;
            }
        }

        // Some libraries store a zero for every formula, and ask for the workbook to be calculated when it is opened.
        var asksForCalculation = Part("xl/workbook.xml")?.Descendants().Attributes("fullCalcOnLoad").Any() == true;
        if (calculated == 0 && asksForCalculation)
        {
            empty.UnionWith(zero);
        }

        return empty;
    }

    public void Dispose() => _zip.Dispose();

    private IEnumerable<((int Row, int Column) Place, string? Result)> Formulas(string sheet)
    {
        if (SheetEntry(sheet) is not { } entry)
        {
            yield break;
        }

        using var stream = entry.Open();
        using var xml = XmlReader.Create(stream);
        var (address, isText) = ((string?)null, false);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                (address, isText) = (xml.GetAttribute("r"), xml.GetAttribute("t") == "str");
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" } && address is not null)
            {
                var result = xml.ReadToNextSibling("v", xml.NamespaceURI) ? xml.ReadString() : "";
                yield return (Place(address), result == "" && !isText ? null : result);
                address = null;
            }
        }
    }

    /// <summary>B3 is row 3, column 1.</summary>
    private static (int Row, int Column) Place(string address)
    {
        var (row, column) = (0, 0);
        foreach (var letter in address)
        {
            if (char.IsAsciiDigit(letter))
            {
                row = 10 * row + (letter - '0');
            }
            else
            {
                column = 26 * column + (letter - 'A' + 1);
            }
        }

        return (row, column - 1);
    }

    private ZipArchiveEntry? SheetEntry(string name)
    {
        var sheet = Part("xl/workbook.xml")
            ?.Descendants()
            .FirstOrDefault(element => element.Name.LocalName == "sheet" && (string?)element.Attribute("name") == name);
        var id = sheet?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
        var link = Part("xl/_rels/workbook.xml.rels")?.Elements().FirstOrDefault(element => (string?)element.Attribute("Id") == id);
        if ((string?)link?.Attribute("Target") is not { } target)
        {
            return null;
        }

        return _zip.GetEntry(target.StartsWith('/') ? target[1..] : $"xl/{target}");
    }

    private XElement? Part(string path)
    {
        using var stream = _zip.GetEntry(path)?.Open();
        if (stream is null)
        {
            return null;
        }

        using var xml = XmlReader.Create(stream);
        return XElement.Load(xml);
    }
}
