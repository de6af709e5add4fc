namespace Planing.Validation.Reading;

/// <summary>Turns the curves that WebPlotDigitizer and Engauge export into rows of x, y and series.</summary>
internal static class DigitizerExport
{
    // Points that were clicked by hand rarely share an x, or lie at even steps. If they do, the program has interpolated them.
    private const double MostSharedPoints = 1.0 / 3;
    private const int LeastEvenPoints = 6;

    /// <param name="Name">As the digitizer has it.</param>
    /// <param name="Line">Where that stands.</param>
    /// <param name="Points">Rows of x and y.</param>
    private sealed record Curve(string Name, int Line, List<RawRow> Points);

    /// <summary>A file that names its own columns is a plain table, even when the axes are given for another file.</summary>
    public static bool Applies(IReadOnlyList<RawRow> head, ReadOptions options) =>
        head.Take(3).Any(IsAxisRow) || (options.NamesAxes && !head.Any(NamesColumns));

    /// <summary>A line that names the x axis and then the curves. Engauge's gnuplot layout has it as a comment.</summary>
    public static bool IsHeading(RawRow row)
    {
        if (row.Cells.Length < 2 || row[0].Any(char.IsDigit) || NumberText.IsMissing(row[0]))
        {
            return false;
        }

        return row[0] is "x" or "X" || ColumnNames.IsKnown(row[0]) || (row.Numbers == 0 && !row.IsComment);
    }

    public static (Header Header, IEnumerable<RawRow> Rows) Read(
        Source source,
        List<RawRow> rows,
        ReadOptions options,
        List<Message> notes,
        List<Message> warnings
    )
    {
        if (options is not { X: { } x, Y: { } y })
        {
            throw source.Error(
                $"this is a digitizer's export, which does not name its axes. "
                    + $"Name them, as in {Setting.X.To("lm_b")} {Setting.Y.To("cl_area")} {Setting.Series.To("trim_deg")}."
            );
        }

        var isPaired = rows.Exists(IsAxisRow);
        var curves = isPaired ? PairedCurves(source, rows.FindAll(row => !row.IsComment)) : HeadedCurves(rows, options);
        curves.RemoveAll(curve => curve.Points.Count == 0);
        if (!isPaired && AreInterpolated(curves))
        {
            warnings.Add(
                "the curves have their points at the same or evenly spaced x, so Engauge has probably interpolated points that nobody measured; "
                    + "export the raw points instead"
            );
        }

        if (options.Series is null && curves.Count > 1)
        {
            throw source.Error(
                $"it holds {curves.Count} curves ({Words.Some(curves.Select(curve => Words.Quote(curve.Name)), 3)}). "
                    + $"Say what the number in their names is, as in {Setting.Series.To("trim_deg")}."
            );
        }

        if (options.Series is not { } series || !curves.Exists(curve => curve.Name != ""))
        {
            return (Axes(source, [x, y], options), curves.SelectMany(curve => curve.Points));
        }

        var header = Axes(source, [x, y, series], options);
        List<RawRow> points = [];
        List<string> told = [];
        foreach (var curve in curves)
        {
            var value = CurveNames.Value(source, curve.Line, curve.Name, header.Columns[2], warnings);
            told.Add($"{Words.Quote(curve.Name)} is {value.Digits(15)}");
            points.AddRange(curve.Points.Select(point => point with { Cells = [.. point.Cells, NumberText.Unambiguous(value)] }));
        }

        notes.Add($"{series} by curve: {Words.Some(told, 20)}");
        return (header, points);
    }

    /// <summary>Whether the row is an ordinary header. Engauge repeats the name of the x axis for each curve, and those repeats do not count.</summary>
    private static bool NamesColumns(RawRow row) => (row with { Cells = [.. row.Cells.Distinct()] }).KnownNames >= 2 && row.KnownNames >= 2;

    private static Header Axes(Source source, string[] names, ReadOptions options)
    {
        var header = Header.Of(source, HeaderLines.Of(new(0, names)), options with { Choose = null });
        return header.Ignored.Count == 0
            ? header
            : throw source.Error(
                $"{Words.Quote(header.Ignored[0].Name)} is not one of our columns. "
                    + $"Give {Setting.X}, {Setting.Y} and {Setting.Series} from: {Fields.Names}."
            );
    }

    private static bool IsAxisRow(RawRow row) =>
        row is { IsComment: false, Cells: ["X", "Y", ..] } && row.Cells.Chunk(2).All(pair => pair is ["X", "Y"] or [""] or ["", ""]);

    /// <summary>WebPlotDigitizer: a line of names, a line of X,Y pairs, and two columns for each curve.</summary>
    private static List<Curve> PairedCurves(Source source, List<RawRow> rows)
    {
        var axes = rows.FindIndex(IsAxisRow);
        var count = rows[axes].Cells.Count(cell => cell == "X");
        var titles = axes > 0 ? rows[axes - 1] : new(rows[axes].Line, []);

        // Names are not quoted, so one that holds a comma runs on to the empty cell that follows it.
        var names = string.Join(',', titles.Cells).Split(",,").Select(name => name.Trim(',')).Where(name => name != "").ToList();
        if (names.Count != count && (count > 1 || names.Count > 1))
        {
            throw source.Error(
                titles.Line,
                $"there are {names.Count} names for {count} curves. Give each curve a name, such as 'trim = 8'."
            );
        }

        var body = Bounded(rows[(axes + 1)..], 2 * count);
        List<Curve> curves = [];
        for (var i = 0; i < count; i++)
        {
            curves.Add(new(names.ElementAtOrDefault(i) ?? "", titles.Line, Points(body, 2 * i, 2 * i + 1, ownsX: true)));
        }

        return curves;
    }

    /// <summary>Engauge: blocks of x and a column for each curve, under a heading. Or one bare curve without one.</summary>
    private static List<Curve> HeadedCurves(List<RawRow> rows, ReadOptions options)
    {
        List<(RawRow Heading, List<RawRow> Body)> blocks = [];
        foreach (var (index, row) in rows.Index())
        {
            if (IsHeading(row) && !(row.IsComment && row[1] == "="))
            {
                blocks.Add((row, []));
            }
            else if (row.IsComment)
            {
                // Gnuplot's users name a block in the comment above it.
                if (
                    options.Series is not null
                    && NamesBlock(row, rows.ElementAtOrDefault(index + 1))
                    && blocks is [] or [.., { Heading.IsComment: true, Body.Count: > 0 }]
                )
                {
                    blocks.Add((row with { Cells = ["x", string.Join(' ', row.Cells).Trim()] }, []));
                }
            }
            else if (blocks.Count > 0)
            {
                blocks[^1].Body.Add(row);
            }
            else if (row.Numbers > 0 && row[0].Any(char.IsDigit))
            {
                blocks.Add((new(row.Line, ["x", ""]), [row]));
            }
        }

        return [.. blocks.SelectMany(block => CurvesOf(block.Heading, block.Body))];
    }

    private static bool NamesBlock(RawRow comment, RawRow? next) =>
        comment.Cells.Any(cell => cell.Contains('=')) && next is { IsComment: false, Numbers: 2 };

    /// <summary>In Engauge, curves saved as "functions" share the first column for x. Each "relation" has its own x column, with the same name.</summary>
    private static IEnumerable<Curve> CurvesOf(RawRow heading, List<RawRow> rows)
    {
        var width = Math.Max(2, Array.FindLastIndex(heading.Cells, cell => cell != "") + 1);
        var body = Bounded(rows, width);
        var x = 0;
        for (var y = 1; y < width; y++)
        {
            if (heading[y] == heading[0])
            {
                x = y;
                continue;
            }

            var ownsX = y == x + 1 && (y + 1 == width || heading[y + 1] == heading[0]);
            yield return new(heading[y], heading.Line, Points(body, x, y, ownsX));
        }
    }

    /// <summary>Short curves are padded with empty cells.</summary>
    private static List<RawRow> Points(List<RawRow> body, int x, int y, bool ownsX) =>
        [.. body.Where(row => row[y] != "" || (ownsX && row[x] != "")).Select(row => row with { Cells = [row[x], row[y]] })];

    private static bool AreInterpolated(List<Curve> curves)
    {
        var xs = curves.ConvertAll(curve => curve.Points.Select(point => NumberText.TryParse(point[0], out var x) ? x.Value : double.NaN).Distinct().ToList());
        var shared = xs.SelectMany(x => x).CountBy(x => x).Where(x => x.Value > 1).ToList();
        return (shared.Count > 1 && shared.Sum(x => x.Value) > MostSharedPoints * xs.Sum(x => x.Count)) || xs.Exists(IsEvenlySpaced);
    }

    private static bool IsEvenlySpaced(List<double> xs) =>
        xs.Count >= LeastEvenPoints && xs.Zip(xs.Skip(1), (a, b) => (b - a).Rounded(3)).Distinct().Count() == 1;

    private static List<RawRow> Bounded(List<RawRow> rows, int width)
    {
        var fault = $"it has more than the {width} cells of its curves. If commas are decimal marks, separate the cells with semicolons";
        return rows.ConvertAll(row => row.HasCellsBeyond(width) ? row with { Fault = fault } : row);
    }
}
