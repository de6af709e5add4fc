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

    /// <summary>Each sheet by its name, once it has been copied.</summary>
    public Dictionary<string, SheetSurvey> Surveys { get; } = [];

    /// <summary>The workbook with each sheet as <see cref="SheetSurvey"/> copies it.</summary>
    public MemoryStream Copy(CancellationToken cancellation)
    {
        var sheets = SheetNames();
        var copy = new MemoryStream();
        using (var zip = new ZipArchive(copy, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in _zip.Entries)
            {
                using var from = entry.Open();
                using var to = zip.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open();
                if (sheets.TryGetValue(entry.FullName, out var name))
                {
                    Surveys[name] = SheetSurvey.Copy(WithoutBlankEnds(from, entry.Length), to, cancellation);
                }
                else
                {
                    from.CopyTo(to);
                }
            }
        }

        copy.Position = 0;
        return copy;
    }

    /// <summary>The cells whose formulas were never calculated.</summary>
    public HashSet<(int Row, int Column)> UncalculatedCells(SheetSurvey sheet)
    {
        // Some libraries store a zero for every formula, and ask for the workbook to be calculated when it is opened.
        var asksForCalculation = Part("xl/workbook.xml")?.Descendants().Attributes("fullCalcOnLoad").Any() == true;
        var areAllMissing = asksForCalculation && sheet.Formulas.Values.All(result => result is null or "0");
        return [.. sheet.Formulas.Where(formula => areAllMissing || formula.Value is null).Select(formula => formula.Key)];
    }

    public void Dispose() => _zip.Dispose();

    /// <summary>A sheet's XML without the blank cells that end its rows. Formatting can leave millions, which take seconds to parse.</summary>
    private static MemoryStream WithoutBlankEnds(Stream sheet, long length)
    {
        var xml = new byte[length];
        var rest = xml.AsSpan(0, sheet.ReadAtLeast(xml, xml.Length, throwOnEndOfStream: false));
        var kept = 0;
        while (!rest.IsEmpty)
        {
            // Each piece opens with the end tag of the row before it.
            var next = rest[1..].IndexOf("</row>"u8);
            var piece = next < 0 ? rest : rest[..(next + 1)];
            rest = rest[piece.Length..];

            var lastFilled = Math.Max(0, Math.Max(piece.LastIndexOf("<v"u8), Math.Max(piece.LastIndexOf("<is"u8), piece.LastIndexOf("<f"u8))));
            var firstBlank = piece[lastFilled..].IndexOf("<c "u8);
            if (next >= 0 && firstBlank >= 0)
            {
                piece = piece[..(lastFilled + firstBlank)];
            }

            piece.CopyTo(xml.AsSpan(kept));
            kept += piece.Length;
        }

        return new(xml, 0, kept);
    }

    /// <summary>By the path of each one's XML.</summary>
    private Dictionary<string, string> SheetNames()
    {
        var links = Part("xl/_rels/workbook.xml.rels")?.Elements().ToLookup(link => (string?)link.Attribute("Id"));
        Dictionary<string, string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach (var sheet in Part("xl/workbook.xml")?.Descendants().Where(element => element.Name.LocalName == "sheet") ?? [])
        {
            var id = sheet.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
            if ((string?)links?[id].FirstOrDefault()?.Attribute("Target") is { } target)
            {
                names[target.StartsWith('/') ? target[1..] : $"xl/{target}"] = (string?)sheet.Attribute("name") ?? "";
            }
        }

        return names;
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
