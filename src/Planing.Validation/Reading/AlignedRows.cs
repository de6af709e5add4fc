using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Cuts text whose columns are set apart by spaces. A line with blank cells is placed by where its cells stand.</summary>
internal static partial class AlignedRows
{
    private readonly record struct Token(string Text, int Start, int End);

    public static IEnumerable<RawRow> Read(IEnumerable<string> lines)
    {
        var (headerIndex, header) = FindHeader([.. lines.Take(Header.SearchDepth).Select(Uncomment)]);
        header =
            header.Length > 0 && HasRowNumbers(lines.Skip(headerIndex + 1).Take(Header.SearchDepth), header.Length)
                ? [new("", 0, 0), .. header]
                : header;
        var (columns, headerLine) = (header, headerIndex < 0 ? null : Uncomment(lines.ElementAt(headerIndex)));
        foreach (var (index, line) in lines.Index())
        {
            var bare = Uncomment(line);
            var isComment = bare != line;
            var tokens = bare == headerLine ? header : Cut(bare, Word());
            var row = new RawRow(index + 1, [.. tokens.Select(token => token.Text)], isComment);
            if (header.Length > 0 && index > headerIndex && !isComment && IsProse(row, header.Length))
            {
                yield return row with
                {
                    Cells = [line.Trim()],
                };
            }
            else if (header.Length == 0 || index <= headerIndex || isComment || row.IsBlank || tokens.Length == header.Length)
            {
                columns = tokens.Length == header.Length && row.Numbers > 0 && !isComment ? Widen(header, tokens) : columns;
                yield return row;
            }
            else
            {
                yield return tokens.Length < header.Length ? Place(row, tokens, columns, line) : JoinRemark(row, header.Length);
            }
        }
    }

    /// <summary>It opens with words, and has too few numbers for a run. A run with a mistyped cell does neither.</summary>
    private static bool IsProse(RawRow row, int width) =>
        !row.IsBlank
        && 2 * row.Numbers <= width
        && row.KnownNames < 2
        && !row.Cells.All(Units.IsUnit)
        && row.Cells.Take(2).All(cell => !cell.Any(char.IsDigit) && !NumberText.IsMissing(cell) && !NumberText.IsDitto(cell));

    /// <summary>Data frames are printed with a column of row numbers that has no name.</summary>
    private static bool HasRowNumbers(IEnumerable<string> body, int width)
    {
        var rows = body.Select(line => Cut(line, Word())).Where(tokens => tokens.Length > 0).ToList();
        return rows.Count > 1
            && int.TryParse(rows[0][0].Text, out var first)
            && first is 0 or 1
            && rows.Index().All(row => row.Item.Length == width + 1 && row.Item[0].Text == $"{first + row.Index}");
    }

    /// <summary>The header's names may hold single spaces if wider gaps set them apart.</summary>
    private static (int Index, Token[] Tokens) FindHeader(string[] head)
    {
        var readings = head.SelectMany(
            (line, index) => new[] { Phrase(), Word() }.Select(pattern => (Index: index, Tokens: Cut(line, pattern)))
        );
        var best = readings
            .Select(reading => (reading, Names: new RawRow(0, [.. reading.Tokens.Select(token => token.Text)]).KnownNames))
            .Where(item => item.Names >= 2)
            .Select(item =>
                (
                    item.reading,
                    item.Names,
                    Width: head.Skip(item.reading.Index + 1)
                        .Select(line => Cut(line, Word()).Count(token => NumberText.IsNumber(token.Text)))
                        .DefaultIfEmpty()
                        .Max()
                )
            )
            .OrderByDescending(item => Math.Min(item.Names, item.Width))
            .ThenByDescending(item => item.Width == item.reading.Tokens.Length)
            .ThenByDescending(item => (double)item.Names / item.reading.Tokens.Length);
        return best.Select(item => item.reading).FirstOrDefault((-1, []));
    }

    private static RawRow Place(RawRow row, Token[] tokens, Token[] columns, string line)
    {
        var cells = Enumerable.Repeat("", columns.Length).ToArray();
        var padded = line.StartsWith(' ') || line.TrimEnd().Contains("  ", StringComparison.Ordinal);
        foreach (var token in tokens)
        {
            var under = Enumerable
                .Range(0, columns.Length)
                .Where(i => token.Start < columns[i].End && token.End > columns[i].Start)
                .ToList();
            if (!padded || under is not [var column] || cells[column] != "")
            {
                return row with
                {
                    Fault =
                        $"it has {tokens.Length} cells for {columns.Length} columns, and they do not line up under the header. Put a dash in each empty cell",
                };
            }

            cells[column] = token.Text;
        }

        return row with
        {
            Cells = cells,
        };
    }

    /// <summary>Words past the last column belong to a remark in it.</summary>
    private static RawRow JoinRemark(RawRow row, int width) =>
        NumberText.IsNumber(row.Cells[width - 1])
            ? row
            : row with
            {
                Cells = [.. row.Cells[..(width - 1)], string.Join(' ', row.Cells[(width - 1)..])],
            };

    /// <summary>Where a full line shows the columns to be; a name that stands over its column widens it.</summary>
    private static Token[] Widen(Token[] header, Token[] full) =>
        [
            .. header.Zip(full, (name, cell) =>
                name.Start < cell.End && name.End > cell.Start
                    ? cell with
                    {
                        Start = Math.Min(name.Start, cell.Start),
                        End = Math.Max(name.End, cell.End),
                    }
                    : cell
            ),
        ];

    private static string Uncomment(string line) =>
        RawRow.Of(0, [line.TrimStart().Split(' ')[0]]).IsComment ? line.TrimStart().TrimStart('#', '%', '/').PadLeft(line.Length) : line;

    private static Token[] Cut(string line, Regex pattern) =>
        [
            .. pattern
                .Matches(line)
                .Select(match => new Token(
                    match.Value is ['"', _, .., '"'] ? match.Value[1..^1] : match.Value,
                    match.Index,
                    match.Index + match.Length
                )),
        ];

    // A quoted name, or a word, which keeps a unit in brackets that follows it.
    [GeneratedRegex("""("[^"\s][^"]{0,80}")|(\p{L}\S{0,80} [\[(][^\])]{0,20}[\])])|\S+""")]
    private static partial Regex Word();

    [GeneratedRegex(@"\S+( \S+)*")]
    private static partial Regex Phrase();
}
