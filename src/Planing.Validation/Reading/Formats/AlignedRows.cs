namespace Planing.Validation.Reading;

/// <summary>Cuts text whose columns are set apart by spaces. A line with blank cells is placed by where its cells stand.</summary>
internal static class AlignedRows
{
    // A line of units is this near its names, with at most a rule between them.
    private const int MostLinesToUnits = 2;

    public static IEnumerable<RawRow> Read(IEnumerable<string> text)
    {
        var lines = text.Select((line, index) => new AlignedLine(index + 1, line));
        var head = lines.Take(Header.SearchDepth).ToList();
        var (headerIndex, header) = FindHeader(head);
        if (header.Length == 0)
        {
            return lines.Select(line => line.AsRow(line.Words));
        }

        var body = Body(head, headerIndex, header.Length + 1);
        var mayBeNamed = RowNames.MayBePresent(body, header.Length);

        // A printed data frame leaves the space over its row names empty.
        if (RowNames.ArePresent(body, header.Length) || (mayBeNamed && body.TrueForAll(row => head[row.Line - 1].Words[0].End < header[0].Start)))
        {
            return Rows(lines, headerIndex, [new("", 0, 0), .. header], joinsRemarks: true);
        }

        // An extra word on every line may be a row name at the start, or part of a remark at the end. Cells under their names mean a remark.
        var standInPlace = body.TrueForAll(row => head[row.Line - 1].Words.Zip(header).All(pair => pair.First.Overlaps(pair.Second)));
        return Rows(lines, headerIndex, header, joinsRemarks: !mayBeNamed || standInPlace || !MayBeShifted(body, header));
    }

    /// <summary>Whether the first numbers may be row names. Under a heading such as "Run" they are not, unless run numbers follow them.</summary>
    private static bool MayBeShifted(List<RawRow> body, Token[] header) =>
        ColumnNames.IsKnown(header[0].Text) || (body.TrueForAll(row => int.TryParse(row[1], out _)) && body.DistinctBy(row => row[1]).Count() == body.Count);

    private static IEnumerable<RawRow> Rows(IEnumerable<AlignedLine> lines, int headerIndex, Token[] header, bool joinsRemarks)
    {
        var columns = header;
        var headerText = lines.ElementAt(headerIndex).Text;
        foreach (var (index, line) in lines.Index())
        {
            var tokens = line.Text == headerText ? header : line.Cells(header.Length);
            var row = line.AsRow(tokens);
            var isUnits = Math.Abs(index - headerIndex) <= MostLinesToUnits && HeaderLines.IsOfUnits(row) && row.Cells.Any(Units.HasDimension);
            if (isUnits && tokens.Length < header.Length)
            {
                yield return Place(row, tokens, header, line.Text);
            }
            else if (index <= headerIndex || row.IsComment || row.IsBlank)
            {
                yield return row;
            }
            else if (IsProse(row, header.Length))
            {
                yield return row with { Cells = [line.Text.Trim()] };
            }
            else if (tokens.Length < header.Length)
            {
                yield return Place(row, tokens, columns, line.Text);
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

    /// <summary>Prose opens with words, and has too few numbers for a run. A run with a mistyped cell meets neither test.</summary>
    private static bool IsProse(RawRow row, int width) =>
        !row.IsBlank
        && row.Cells.Take(2).All(cell => !cell.Any(char.IsDigit) && !NumberText.IsMissing(cell) && !NumberText.IsDitto(cell))
        && 2 * row.Numbers <= width
        && row.KnownNames < 2
        && !row.Cells.All(Units.IsUnit);

    /// <summary>Finds the line, and the way to cut it, that give the most known names. Failing that, takes the last words above the numbers.</summary>
    private static (int Index, Token[] Tokens) FindHeader(List<AlignedLine> head)
    {
        var rows = head.ConvertAll(line => line.AsRow(line.Words));
        var numbers = rows.ConvertAll(row => row.Quantities);
        var firstRun = rows.FindIndex(row => !row.IsComment && row.Numbers >= 2 && 2 * row.Numbers > row.Cells.Length);
        var lastWords =
            firstRun < 0
                ? -1
                : rows.FindLastIndex(firstRun, row => row.Cells.Length > 1 && row.Numbers == 0 && !row.IsBlank && !HeaderLines.IsOfUnits(row));

        (int Index, Token[] Tokens) best = (-1, []);
        (int Names, bool FitsBody, double Share) bestMerit = (-1, false, 0);
        foreach (var (index, line) in head.Index())
        {
            var width = numbers.Skip(index + 1).DefaultIfEmpty().Max();
            Token[][] cuts = [line.Phrases, line.Words, index + 1 < head.Count ? line.CutBy(head[index + 1]) : []];
            foreach (var tokens in cuts.Where(tokens => tokens.Length > 1))
            {
                var names = line.AsRow(tokens).KnownNames;
                if (names < 2 && index != lastWords)
                {
                    continue;
                }

                var fitsBody = width == tokens.Length || RowNames.ArePresent(Body(head, index, tokens.Length + 1), tokens.Length);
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
    private static List<RawRow> Body(List<AlignedLine> head, int headerIndex, int width)
    {
        var body = head.Skip(headerIndex + 1).Select(line => line.AsRow(line.Cells(width)));
        return [.. body.Where(row => !row.IsComment && row.Quantities >= 2 && !IsProse(row, width))];
    }

    private static RawRow Place(RawRow row, Token[] tokens, Token[] columns, string line)
    {
        var cells = Enumerable.Repeat("", columns.Length).ToArray();
        var isPadded = line.StartsWith(' ') || line.TrimEnd().Contains("  ", StringComparison.Ordinal);
        foreach (var token in tokens)
        {
            var column = Array.FindIndex(columns, token.Overlaps);
            if (!isPadded || column < 0 || column != Array.FindLastIndex(columns, token.Overlaps) || cells[column] != "")
            {
                return row with
                {
                    Fault =
                        $"it has {tokens.Length} cells for {columns.Length} columns, and they do not line up under the header. "
                        + "Put a dash in each empty cell",
                };
            }

            cells[column] = token.Text;
        }

        return row with { Cells = cells };
    }

    /// <summary>Words past the last column belong to a remark in it.</summary>
    private static RawRow JoinRemark(RawRow row, int width) =>
        NumberText.IsNumber(row.Cells[width - 1]) ? row : row with { Cells = [.. row.Cells[..(width - 1)], string.Join(' ', row.Cells[(width - 1)..])] };

    /// <summary>The extent of each column, from a line that has all its cells. A name that overlaps its cell widens the extent.</summary>
    private static Token[] Widen(Token[] header, Token[] full) =>
        [
            .. header.Zip(full, (name, cell) =>
                name.Overlaps(cell) ? cell with { Start = Math.Min(name.Start, cell.Start), End = Math.Max(name.End, cell.End) } : cell
            ),
        ];
}
