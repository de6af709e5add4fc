using System.Text.RegularExpressions;

namespace Planing.Validation.Reading;

/// <summary>Turns the curves that WebPlotDigitizer and Engauge export into rows of x, y and series.</summary>
internal static partial class DigitizerExport
{
    private sealed record Curve(string Name, int Line, int X, int Y, List<RawRow> Rows);

    /// <summary>A file that names its own columns is a plain table, even when the axes are given for another file.</summary>
    public static bool Applies(IReadOnlyList<RawRow> head, ReadOptions options) =>
        head.Take(3).Any(IsAxisRow) || ((options.X ?? options.Y) is not null && !head.Any(row => row.KnownNames >= 2));

    public static (Header Header, IEnumerable<RawRow> Rows) Read(
        Source source,
        List<RawRow> rows,
        ReadOptions options,
        List<string> notes,
        List<string> warnings
    )
    {
        if (options is not { X: { } x, Y: { } y })
        {
            throw source.Error(
                "this is a digitizer's export, which does not name its axes. Name them, as in --x lm_b --y cl_area --series trim_deg."
            );
        }

        var curves = rows.FindIndex(IsAxisRow) is >= 0 and var axes ? PairedCurves(source, rows, axes) : SharedAxisCurves(rows, warnings);
        if (options.Series is null && curves.Count > 1)
        {
            throw source.Error(
                $"it holds {curves.Count} curves ({Words.Some(curves.Select(curve => Words.Quote(curve.Name)), 3)}). Say what the number in their names is, as in --series trim_deg."
            );
        }

        string[] names = options.Series is { } series && curves.Exists(curve => curve.Name != "") ? [x, y, series] : [x, y];
        var header = Header.Of(source, new(0, names), null, options);
        if (header.Ignored is [var unknown, ..])
        {
            throw source.Error(
                $"{Words.Quote(unknown)} is not one of our columns. Give --x, --y and --series from: {Fields.Names}."
            );
        }

        var labels = curves.ConvertAll(curve => names.Length == 3 ? new[] { SeriesValue(source, curve, header.Columns[2].Field) } : []);
        if (names.Length == 3)
        {
            notes.Add(
                $"{names[2]} by curve: {Words.Some(curves.Zip(labels, (curve, label) => $"{Words.Quote(curve.Name)} is {label[0].Replace("E0", "", StringComparison.Ordinal)}"), 20)}"
            );
        }

        // Short curves are padded with empty cells.
        return (
            header,
            curves
                .Zip(labels)
                .SelectMany(entry =>
                {
                    var (curve, ownsX) = (entry.First, curves.Count(other => other.X == entry.First.X) == 1);
                    return curve
                        .Rows.Where(row => row[curve.Y] != "" || (row[curve.X] != "" && ownsX))
                        .Select(row => row with { Cells = [row[curve.X], row[curve.Y], .. entry.Second] });
                })
        );
    }

    private static bool IsAxisRow(RawRow row) =>
        row.Cells is ["X", "Y", ..] && row.Cells.Chunk(2).All(pair => pair is ["X", "Y"] or [""] or ["", ""]);

    /// <summary>WebPlotDigitizer: a line of names, a line of X,Y pairs, and two columns for each curve.</summary>
    private static List<Curve> PairedCurves(Source source, List<RawRow> rows, int axes)
    {
        var (count, titles) = (rows[axes].Cells.Count(cell => cell == "X"), axes > 0 ? rows[axes - 1] : new(rows[axes].Line, []));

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
        return
        [
            .. Enumerable.Range(0, count).Select(i => new Curve(names.ElementAtOrDefault(i) ?? "", titles.Line, 2 * i, 2 * i + 1, body)),
        ];
    }

    /// <summary>Engauge: x and a column for each curve, in one block or several. Or one bare curve without a header.</summary>
    private static List<Curve> SharedAxisCurves(List<RawRow> rows, List<string> warnings)
    {
        static bool IsHeading(RawRow row) =>
            row.Cells.Length >= 2
            && row[0] != ""
            && !row[0].Any(char.IsDigit)
            && !NumberText.IsMissing(row[0])
            && (row.Numbers == 0 || row[0] is "x" or "X" || ColumnNames.IsKnown(row[0]));

        List<Curve> curves = [];
        for (
            var start = Math.Max(0, rows.FindIndex(row => IsHeading(row) || (row.Numbers > 0 && row[0].Any(char.IsDigit))));
            start < rows.Count;

        )
        {
            var heading = IsHeading(rows[start]) ? rows[start++] : new(rows[start].Line, ["x", ""]);
            var width = Math.Max(2, Array.FindLastIndex(heading.Cells, cell => cell != "") + 1);
            var body = Bounded([.. rows.Skip(start).TakeWhile(row => !IsHeading(row))], width);
            start += body.Count;

            // A heading with nothing under it is a title.
            curves.AddRange(
                Enumerable.Range(1, body.Count > 0 ? width - 1 : 0).Select(y => new Curve(heading[y], heading.Line, 0, y, body))
            );
            if (width > 2 && body.Count > 0 && body.All(row => row.Numbers == width))
            {
                warnings.Add(
                    "every curve has a value at every x, so Engauge has probably interpolated points that nobody measured; export the raw points instead"
                );
            }
        }

        return curves;
    }

    private static List<RawRow> Bounded(List<RawRow> rows, int width) =>
        rows.ConvertAll(row =>
            row.HasCellsBeyond(width)
                ? row with
                {
                    Fault =
                        $"it has more than the {width} cells of its curves. If commas are decimal marks, separate the cells with semicolons",
                }
                : row
        );

    /// <summary>The one number that a name gives for the series: alone, or after the series' own name. A fraction is one number.</summary>
    private static string SeriesValue(Source source, Curve curve, Field field)
    {
        static Field? Key(Match match) => ColumnNames.Resolve(match.Groups["key"].Value, "", null).Field;
        static double Number(Group digits) => NumberText.TryParse(digits.Value, out var number) ? number.Value : 1;

        var numbers = NumberInName().Matches(curve.Name).ToList();
        var named = numbers.FindAll(match => Key(match) == field);
        if (
            (named.Count > 0 ? named : numbers) is not [var only]
            || (Key(only) ?? field) != field
            || only.Groups["more"].Success
            || DefaultName().IsMatch(curve.Name)
        )
        {
            throw source.Error(
                curve.Line,
                $"the curve name {Words.Quote(curve.Name)} does not give one value of {field.Info().Name}. Rename it, as in '{field.Info().Name} = 8'."
            );
        }

        var value = Number(only.Groups["value"]) / Number(only.Groups["over"]) * (only.Groups["rad"].Success ? 180 / Math.PI : 1);
        return NumberText.Unambiguous(value);
    }

    [GeneratedRegex(
        @"(?<key>[\p{L}_/]{1,40})?[ =:]{0,4}(?<value>((?<![\p{L}0-9])-)?([0-9]+([.,][0-9]+)?|\.[0-9]+)(E0)?)(/(?<over>[0-9]+))?(?<more>[:_ /-][0-9])?(?<rad> ?rad)?"
    )]
    private static partial Regex NumberInName();

    // The number in a digitizer's default name only counts the curves.
    [GeneratedRegex(@"^(curve|dataset|series|default dataset)[ _]?[0-9]+$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DefaultName();
}
