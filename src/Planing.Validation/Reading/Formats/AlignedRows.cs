using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Cuts text whose columns are set apart by spaces. A line with blank cells is placed by where its cells stand.</summary>
internal static partial class AlignedRows
{
    private readonly record struct Token(string Text, int Start, int End);

    public static IEnumerable<RawRow> Read(IEnumerable<string> lines)
    {
        var head = lines.Take(Header.SearchDepth).ToList();
        var (headerIndex, header) = FindHeader(head);
        if (header.Length == 0)
        {
            return lines.Select((line, index) => Row(index, line, Cut(Uncomment(line), Word())));
        }

        var body = Body(head, headerIndex, header.Length + 1);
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
            var tokens = bare == headerLine ? header : Cells(bare, header.Length);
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

    /// <summary>A line with more words than there are columns may hold single spaces in its cells, and wider gaps between them.</summary>
    private static Token[] Cells(string line, int width)
    {
        static bool IsOneCell(Token phrase) => NumberText.IsQuantity(phrase.Text) || !NumberText.IsNumber(phrase.Text.Split(' ')[0]);

        var words = Cut(line, Word());
        if (words.Length <= width)
        {
            return words;
        }

        var phrases = Cut(line, Phrase());
        return phrases.Length > 2 && phrases.Length <= width && Array.TrueForAll(phrases, IsOneCell) ? phrases : words;
    }

    private static RawRow Row(int index, string line, Token[] tokens) =>
        new(index + 1, Array.ConvertAll(tokens, token => token.Text), IsComment: Uncomment(line) != line)
        {
            OpensWithQuotedName = line.StartsWith('"') && Array.Exists(tokens, token => line[token.Start] != '"' && NumberText.IsQuantity(token.Text)),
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
    private static (int Index, Token[] Tokens) FindHeader(List<string> head)
    {
        var rows = head.Select((line, index) => Row(index, line, Cut(Uncomment(line), Word()))).ToList();
        var numbers = rows.ConvertAll(row => row.Quantities);
        (int Index, Token[] Tokens) best = (-1, []);
        (int Names, bool FitsBody, double Share) bestMerit = default;
        foreach (var (index, line) in head.Index())
        {
            foreach (var tokens in new[] { Cut(Uncomment(line), Phrase()), Cut(Uncomment(line), Word()) })
            {
                var names = Row(index, line, tokens).KnownNames;
                if (names < 2)
                {
                    continue;
                }

                var width = numbers.Skip(index + 1).DefaultIfEmpty().Max();
                var fitsBody = width == tokens.Length || RowNames.Lead(Body(head, index, tokens.Length + 1), tokens.Length);
                var merit = (Math.Min(names, width), fitsBody, (double)names / tokens.Length);
                if (merit.CompareTo(bestMerit) > 0)
                {
                    (best, bestMerit) = ((index, tokens), merit);
                }
            }
        }

        return best;
    }

    /// <summary>The lines of numbers below a header.</summary>
    private static List<RawRow> Body(List<string> head, int headerIndex, int width)
    {
        var body = head.Index().Skip(headerIndex + 1).Select(line => Row(line.Index, line.Item, Cells(line.Item, width)));
        return [.. body.Where(row => !row.IsComment && row.Quantities >= 2 && !IsProse(row, width))];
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
