using System.Text;
using CsvHelper;

namespace Planing.Validation.Reading;

/// <summary>Cuts text into rows: CSV with any separator, a Markdown table, or space-aligned columns.</summary>
internal static class DelimitedRows
{
    private const char Aligned = ' ';
    private static readonly char[] Separators = ['\t', ';', '|', ',', Aligned];

    /// <param name="text">The file, in UTF-8.</param>
    /// <param name="expectedName">A name that the header must hold, if the table is one of ours.</param>
    /// <param name="options">Tell whether it may be a digitizer's export.</param>
    public static IEnumerable<RawRow> Read(Source text, string? expectedName, ReadOptions options)
    {
        var head = text with { Bytes = Encoding.UTF8.GetBytes(string.Join('\n', HeadLines(text))) };
        var first = Lines(head).FirstOrDefault()?.Trim('"') ?? "";
        if (first.Length >= 5 && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
        {
            return char.IsAscii(first[4]) && first[4] != '"'
                ? Split(text, first[4]).Where(row => row.Line > 1)
                : throw text.Error(1, $"{Words.Quote(first)} names a separator that cannot be used. Use a comma, semicolon or tab.");
        }

        if (expectedName is not null)
        {
            return Split(
                text,
                Separators.FirstOrDefault(
                    separator =>
                        Split(head, separator, sampling: true)
                            .Take(20)
                            .Any(row => row.Cells.Contains(expectedName, StringComparer.OrdinalIgnoreCase)),
                    ','
                )
            );
        }

        if (options.NamesAxes && SpacedCurves.Recognizes(Lines(head)))
        {
            return SpacedCurves.Rows(text);
        }

        // CsvHelper's own guess goes wrong on decimal commas. A mark that sets the names apart is the separator, and
        // so is a tab, semicolon or bar that sets the numbers apart. Commas and spaces occur inside cells too.
        var readings = Array.ConvertAll(Separators, separator =>
            (Separator: separator, Merit: Merit(Split(head, separator, sampling: true)))
        );
        var enough = Math.Max(1, 0.8 * readings.Max(reading => reading.Merit.Lines));
        var strong = readings
            .Where(reading =>
                reading is { Separator: not Aligned, Merit: { Names: >= 2, Cells: > 0 } }
                || (reading.Separator is not (',' or Aligned) && reading.Merit.Lines >= enough)
            )
            .ToList();
        var best = (strong.Count > 0 ? strong : [.. readings]).MaxBy(reading => (reading.Merit.Cells, reading.Merit.Names));
        return best is { Separator: Aligned, Merit.Names: < 2 } && options.NamesAxes ? SpacedCurves.Rows(text) : Split(text, best.Separator);
    }

    public static IEnumerable<string> Lines(Source text)
    {
        using var reader = new StringReader(Encoding.UTF8.GetString(text.Bytes.Span));
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    public static List<string> HeadLines(Source text)
    {
        const int size = 1 << 17;
        return [.. Lines(text with { Bytes = text.Bytes[..Math.Min(text.Bytes.Length, size)] }).Take(Header.SearchDepth)];
    }

    private static (int Lines, double Cells, int Names) Merit(IEnumerable<RawRow> sample)
    {
        var rows = sample.ToList();
        var numbers = rows.Where(row => !row.IsComment).Select(row => row.Quantities).Where(count => count >= 2).ToList();
        var names = rows.Select(row => row.KnownNames).DefaultIfEmpty().Max();

        // A line scores for at most as many numbers as there are names, so that figures in a column of remarks do not sway the choice.
        return (
            rows.Count(row => !row.IsComment && row.Quantities >= Math.Max(2, row.Cells.Count(cell => cell != "") / 2.0)),
            numbers.Sum(count => Math.Min(count, Math.Max(names, 2))) + numbers.Sum() * 1e-6,
            names
        );
    }

    public static IEnumerable<RawRow> Split(Source text, char separator, bool sampling = false) =>
        separator switch
        {
            Aligned => AlignedRows.Read(Lines(text)),
            '|' => Lines(text).Select((line, index) => RawRow.Of(index + 1, MarkdownCells(line))),
            _ => Csv(text with { Bytes = ShieldQuotes(text.Bytes, (byte)separator) }, separator, sampling),
        };

    private static string[] MarkdownCells(string line)
    {
        var inner = line.Trim().Replace("\\|", "¦", StringComparison.Ordinal);
        if (inner.StartsWith('|'))
        {
            inner = inner is [_, .., '|'] ? inner[1..^1] : inner[1..];
        }

        return [.. inner.Split('|').Select(cell => cell.Trim().Trim('*', '`', '$', ':').Trim())];
    }

    private static IEnumerable<RawRow> Csv(Source text, char separator, bool sampling)
    {
        using var csv = CsvReader.Create(
            text.Bytes,
            new CsvReaderOptions
            {
                Separator = separator,
                HasHeader = false,
                TrimWhitespace = true,
                TrackLineNumbers = true,
            }
        );
        while (csv.Read())
        {
            var cells = new string[csv.FieldCount];
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = csv.GetString(i).Trim();
            }

            if (!csv.RawRecord.Contains((byte)'"'))
            {
                yield return RawRow.Of((int)csv.LineNumber, cells);
                continue;
            }

            var fault = QuoteFault(csv, separator);
            if (fault is not null && !sampling && csv.RawRecord.ContainsAny((byte)'\r', (byte)'\n'))
            {
                throw text.Error(csv.LineNumber, fault + ".");
            }

            yield return RawRow.Of((int)csv.LineNumber, cells, fault) with { OpensWithQuotedName = OpensWithQuotedName(csv, cells) };
        }
    }

    /// <summary>A first cell with a comma may be quoted only for being a number with a decimal comma.</summary>
    private static bool OpensWithQuotedName(CsvReader csv, string[] cells)
    {
        if (csv.RawRecord[0] != '"' || cells[0].Contains(','))
        {
            return false;
        }

        for (var i = 1; i < cells.Length; i++)
        {
            if (!csv.GetRawSpan(i).Contains((byte)'"') && NumberText.IsQuantity(cells[i]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A quote left open would swallow rows, and "1"5 would be read as 15.</summary>
    private static string? QuoteFault(CsvReader csv, char separator)
    {
        for (var i = 0; i < csv.FieldCount; i++)
        {
            var raw = Encoding.UTF8.GetString(csv.GetRawSpan(i)).Trim(' ', '\t');
            var swallowsRows = raw.Split('\r', '\n').Skip(1).Any(line => line.Split(separator).Count(NumberText.IsNumber) >= 2);
            if (raw is ['"', ..] && (raw is not ['"', .., '"'] || swallowsRows))
            {
                return $"the quote that opens column {i + 1} is not closed at the end of that cell. Close it or remove it";
            }
        }

        return null;
    }

    /// <summary>Turns ditto marks, and quotes in comments, into apostrophes, since CSV would take them to open a cell.</summary>
    private static ReadOnlyMemory<byte> ShieldQuotes(ReadOnlyMemory<byte> text, byte separator)
    {
        if (!text.Span.Contains((byte)'"'))
        {
            return text;
        }

        using var shielded = new MemoryStream(text.Length);
        for (var rest = text.Span; !rest.IsEmpty;)
        {
            var line = rest[..(rest.IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and var end ? end + 1 : rest.Length)];
            var dittos = 0;
            foreach (var cell in line.Split(separator))
            {
                dittos += line[cell].Trim(" \t\r\n"u8) is [(byte)'"'] ? 1 : 0;
            }

            var quotes = line.Count((byte)'"');
            var shield = quotes > 0 && (quotes == dittos || (line[0] == '#' && quotes % 2 == 1));
            shielded.Write(
                shield ? Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(line).Replace("\"", "''", StringComparison.Ordinal)) : line
            );
            rest = rest[line.Length..];
        }

        return shielded.GetBuffer().AsMemory(0, (int)shielded.Length);
    }
}
