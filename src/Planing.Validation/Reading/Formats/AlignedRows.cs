using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Cuts text whose columns are set apart by spaces. A line with blank cells is placed by where its cells stand.</summary>
internal static partial class AlignedRows
{
    private readonly record struct Token(string Text, int Start, int End);

    public static IEnumerable<RawRow> Read(IEnumerable<string> lines)
    {
        var head = lines.Take(Header.SearchDepth).ToList();
        var (headerIndex, header) = FindHeader([.. head.Select(Uncomment)]);
        if (header.Length == 0)
        {
            return lines.Select((line, index) => Row(index, line, Cut(Uncomment(line), Word())));
        }

        var body = head.Index().Skip(headerIndex + 1).Select(line => Row(line.Index, line.Item, Cut(line.Item, Word()))).ToList();
        body.RemoveAll(row => row.IsComment || row.Numbers < 2 || IsProse(row, header.Length));
        if (RowNames.Lead(body, header.Length) || (RowNames.MayLead(body, header.Length) && StandLeftOf(header[0], head, body)))
        {
            return Below(lines, headerIndex, [new("", 0, 0), .. header], joinsRemarks: true);
        }

        // A word too many on every line may be a row's name as well as the end of a remark.
        var isInDoubt = RowNames.MayLead(body, header.Length) && ColumnNames.IsKnown(header[0].Text);
        return Below(lines, headerIndex, header, joinsRemarks: !isInDoubt);
    }

    private static IEnumerable<RawRow> Below(IEnumerable<string> lines, int headerIndex, Token[] header, bool joinsRemarks)
    {
        var columns = header;
        var headerLine = Uncomment(lines.ElementAt(headerIndex));
        foreach (var (index, line) in lines.Index())
        {
            var bare = Uncomment(line);
            var tokens = bare == headerLine ? header : Cut(bare, Word());
            var row = Row(index, line, tokens);
            var isNearUnits = Math.Abs(index - headerIndex) <= 2 && HeaderLines.IsOfUnits(row) && row.Cells.Any(Units.HasDimension);
            if (isNearUnits && tokens.Length < header.Length)
            {
                yield return Place(row, tokens, header, bare);
            }
            else if (index <= headerIndex || row.IsComment || row.IsBlank)
            {
                yield return row;
            }
            else if (IsProse(row, header.Length))
            {
                yield return row with { Cells = [line.Trim()] };
            }
            else if (tokens.Length < header.Length)
            {
                yield return Place(row, tokens, columns, line);
            }
            else if (tokens.Length > header.Length)
            {
                yield return joinsRemarks ? JoinRemark(row, header.Length) : row;
            }
            else
            {
                columns = Array.Exists(row.Cells, NumberText.IsNumber) ? Widen(header, tokens) : columns;
                yield return row;
            }
        }
    }

    private static RawRow Row(int index, string line, Token[] tokens) =>
        new(index + 1, Array.ConvertAll(tokens, token => token.Text), IsComment: Uncomment(line) != line)
        {
            OpensWithQuotedName = line.StartsWith('"') && Array.Exists(tokens, token => line[token.Start] != '"' && NumberText.IsNumber(token.Text)),
        };

    /// <summary>A printed data frame leaves the space over its row names empty.</summary>
    private static bool StandLeftOf(Token name, List<string> lines, List<RawRow> body) =>
        body.TrueForAll(row => Cut(lines[row.Line - 1], Word())[0].End < name.Start);

    /// <summary>It opens with words, and has too few numbers for a run. A run with a mistyped cell does neither.</summary>
    private static bool IsProse(RawRow row, int width) =>
        !row.IsBlank
        && row.Cells.Take(2).All(cell => !cell.Any(char.IsDigit) && !NumberText.IsMissing(cell) && !NumberText.IsDitto(cell))
        && 2 * row.Numbers <= width
        && row.KnownNames < 2
        && !row.Cells.All(Units.IsUnit);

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
                        .Select(line => Cut(line, Word()).Count(token => NumberText.IsQuantity(token.Text)))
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
