namespace Planing.Validation.Reading;

/// <summary>The lines that head a table: that of its names, and those of groups, units and comments around it.</summary>
/// <param name="Names">The line with the most names that are known.</param>
/// <param name="NameLines">That line and the header's other lines of words, from the top.</param>
/// <param name="UnitLines">The lines of units.</param>
/// <param name="CellUnits">By column, the first unit that stands in a cell below.</param>
internal sealed record HeaderLines(RawRow Names, IReadOnlyList<RawRow> NameLines, IReadOnlyList<RawRow> UnitLines, string[] CellUnits)
{
    // Origin writes units and comments under the names, and pandas a statistic and the names of its index.
    private const int MostLinesEachWay = 3;

    /// <summary>The first rows of numbers below them.</summary>
    public IReadOnlyList<RawRow> Body { get; init; } = [];

    public IEnumerable<RawRow> All => NameLines.Concat(UnitLines);

    public int FirstLine => All.Min(row => row.Line);

    public int LastLine => All.Max(row => row.Line);

    public int Width => NameLines.Max(row => row.Line < Names.Line ? 0 : row.Cells.Length);

    public static HeaderLines Of(RawRow names) => new(names, [names], [], []);

    public static HeaderLines Find(Source source, List<RawRow> head, ReadOptions options)
    {
        var index = FindNames(source, head, options);
        var names = head[index];
        var (first, last) = (index, index);
        while (first > 0 && index - first < MostLinesEachWay && BelongsAbove(head[first - 1], head[first], names))
        {
            first--;
        }

        while (last + 1 < head.Count && last - index < MostLinesEachWay && BelongsBelow(head[last + 1], names))
        {
            last++;
        }

        var lines = head[first..(last + 1)];
        if (lines.Find(row => row != names && row.Fault is not null) is { } faulty)
        {
            throw source.Error(faulty.Line, faulty.Fault + ".");
        }

        var body = head[(last + 1)..].FindAll(row => !row.IsComment && row.Quantities > 0);
        if (RowNames.ArePresent(body, names.Cells.Length))
        {
            lines = lines.ConvertAll(row => row.Cells.Length > names.Cells.Length ? row : row with { Cells = ["", .. row.Cells] });
            names = lines[index - first];
        }

        var unitLines = lines.FindAll(row => row != names && IsOfUnits(row));
        var cellUnits = names.Cells.Select((_, column) => FirstUnit(body, column));
        return new(names, [.. lines.Except(unitLines)], unitLines, [.. cellUnits]) { Body = body };
    }

    /// <summary>Whether a line further down only repeats one of these.</summary>
    public bool IsRepeatedBy(RawRow row) =>
        All.Any(line => row.Cells.SequenceEqual(line.Cells) || (line[0] == "" && row.Cells.SequenceEqual(line.Cells.Skip(1))));

    public static bool IsOfUnits(RawRow row)
    {
        var filled = Array.FindAll(row.Cells, cell => cell is not ("" or "1"));
        var units = filled.Count(cell => Units.IsUnit(cell) || cell[0] is '[' or '(' or '%');
        return units > 0 && 2 * units >= filled.Length && !filled.Any(NumberText.IsQuantity);
    }

    private static int FindNames(Source source, List<RawRow> head, ReadOptions options)
    {
        var counts = head.ConvertAll(row => row.KnownNames + new Renames(options.Columns, row.Cells).CountOfUnknownNames);

        // The search stops at the first row of numbers. A header below that is a repeat or a second table, which TableBuilder handles.
        var end = head.Count;
        for (var index = 0; index < head.Count && end == head.Count; index++)
        {
            var opensTable = counts[index] >= 2 && !head[index].IsComment && head.Skip(index + 1).Take(2).Any(row => row.Quantities >= 2);
            if (opensTable && !IsParameterBlock(head[index]))
            {
                end = Math.Min(index + 2, head.Count);
            }
        }

        var best = Enumerable.Range(0, end).OrderByDescending(index => counts[index]).ThenBy(index => head[index].IsComment).First();
        if (counts[best] > 0)
        {
            return best;
        }

        // A file with a single column is allowed, since options may give the rest.
        if (head is [{ Cells: [var only] }, { Cells.Length: 1 }, ..] && ColumnNames.IsKnown(only))
        {
            return 0;
        }

        var likely = head.TakeWhile(row => row.IsComment || row.Quantities < 2).LastOrDefault(row => row.Cells.Length > 1) ?? head[0];
        throw source.Error(
            likely.Line,
            $"no column has a name that is known ({Words.Some(likely.Cells.Where(cell => cell != "").Select(Words.Quote), 6)}). "
                + $"Head the columns with names such as trim_deg, cv, lm_b and cl_area, or map each with {Setting.Columns.To("Their name", "ours")}. "
                + $"For a digitizer's export, give {Setting.X} and {Setting.Y}."
        );
    }

    /// <summary>Whether a line heads a small table of constants, such as beam and density, and not the runs.</summary>
    private static bool IsParameterBlock(RawRow row) => row.Cells.All(MayNameConstant);

    private static bool MayNameConstant(string name)
    {
        if (ColumnNames.Resolve(name, "", LiftBasis.Area).Field?.Info() is not { } form)
        {
            return true;
        }

        if (form.IsForBoats)
        {
            return form.Variable is not (Variable.Cv or Variable.Drag);
        }

        return form.Variable is Variable.Beam or Variable.Density or Variable.Viscosity or Variable.Deadrise or Variable.StaticTrim or Variable.Tab;
    }

    private static bool BelongsAbove(RawRow row, RawRow next, RawRow names)
    {
        if (row.HasCellsBeyond(names.Cells.Length))
        {
            return false;
        }

        if (IsOfUnits(row) && row.Cells.Any(Units.HasDimension))
        {
            return true;
        }

        // A title stands alone in the first cell, and a setting has its colon.
        var isTitle = !row.HasCellsBeyond(1) || row.Cells.Any(cell => cell.EndsWith(':') || cell.Contains('='));
        return row.Line + 1 == next.Line && row.Fault is null && row.Cells.Length == names.Cells.Length && IsOfWords(row) && !isTitle;
    }

    /// <summary>A lone remark under the first name is no part of the header: it may open a group of runs.</summary>
    private static bool BelongsBelow(RawRow row, RawRow names)
    {
        if (IsOfUnits(row))
        {
            return true;
        }

        var filled = Enumerable.Range(0, row.Cells.Length).Where(column => row[column] != "").ToList();
        var firstNamed = Array.FindIndex(names.Cells, name => name != "");
        return IsOfWords(row) && filled.Exists(column => column != firstNamed);
    }

    private static bool IsOfWords(RawRow row)
    {
        var filled = Array.FindAll(row.Cells, cell => cell != "");
        var missing = filled.Count(cell => NumberText.IsMissing(cell) || RawRow.IsFormulaError(cell));
        var hasFigures = filled.Any(cell => char.IsDigit(cell[0]) || NumberText.IsQuantity(cell)) || Particular.MakeUp(row, new());
        return !row.IsComment && 2 * missing < filled.Length && !hasFigures;
    }

    private static string FirstUnit(List<RawRow> body, int column)
    {
        foreach (var row in body)
        {
            if (NumberText.TryParseWithUnit(row[column], out _, out var unit))
            {
                return unit;
            }
        }

        return "";
    }
}
