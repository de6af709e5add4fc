namespace Planing.Validation.Reading;

/// <summary>A column that is read.</summary>
/// <param name="Index">Its place in the row, from 0.</param>
/// <param name="Name">Its name in the file.</param>
/// <param name="Field">What it holds.</param>
/// <param name="Unit">Its unit, as written.</param>
/// <param name="Scale">The factor to SI; NaN if it lacks a unit.</param>
internal sealed record Column(int Index, string Name, Field Field, string Unit, double Scale)
{
    public Variable Variable => Field.Info().Variable;

    /// <inheritdoc cref="ColumnMeaning.IsNamedLift"/>
    public bool IsNamedLift { get; init; }

    /// <summary>Whether it can be the weight of a free-running hull.</summary>
    public bool IsWeight => Variable == Variable.Weight || Field == Field.LoadCoefficient || (Field == Field.Lift && !IsNamedLift);
}

/// <summary>The line that names the columns, and what was made of each name.</summary>
internal sealed record Header(RawRow Row, RawRow? UnitsRow, IReadOnlyList<Column> Columns, IReadOnlyList<string> Ignored)
{
    /// <summary>How many lines from the top are searched for the header.</summary>
    public const int SearchDepth = 200;

    public int LastLine => (UnitsRow ?? Row).Line;

    public static Header Find(Source source, IReadOnlyList<RawRow> head, ReadOptions options)
    {
        int Names(RawRow row) => row.KnownNames + row.Cells.Count(cell => Renamed(cell, options) is not null && !ColumnNames.IsKnown(cell));

        // Below the first run of numbers a header is a repeat or a second table, which the body's reader deals with.
        var candidates = head.Index().Where(line => Names(line.Item) > 0).ToList();
        var firstTable = candidates
            .Where(line =>
                Names(line.Item) >= 2
                && !line.Item.IsComment
                && !IsParameterBlock(line.Item)
                && head.Skip(line.Index + 1).Take(2).Any(row => row.Numbers >= 2)
            )
            .Select(line => line.Index)
            .FirstOrDefault(head.Count);
        var (index, row) = candidates
            .Where(line => line.Index <= firstTable + 1)
            .OrderByDescending(line => Names(line.Item))
            .ThenBy(line => line.Item.IsComment)
            .FirstOrDefault();
        if (row is null)
        {
            throw source.Error(
                head[0].Line,
                $"no column has a name that is known ({Words.Some(head[0].Cells.Select(Words.Quote), 6)}). Head the columns with names such as trim_deg, cv, lm_b and cl_area, "
                    + "or map yours with --column \"Their name=ours\". For a digitizer's export, give --x and --y."
            );
        }

        return Of(source, row, head.ElementAtOrDefault(index + 1) is { } next && IsUnitsRow(next) ? next : null, options);
    }

    public static Header Of(Source source, RawRow row, RawRow? units, ReadOptions options)
    {
        List<Column> columns = [];
        List<string> ignored = [];
        foreach (var (index, name) in row.Cells.Index())
        {
            var unit = units?[index] ?? "";
            var meaning =
                Renamed(name, options) is { } ours ? Rename(name, ours, unit, options)
                : row.IsSideNote(index) ? new(Field: null)
                : ColumnNames.Resolve(name, unit, options.LiftBasis);
            if (!options.ReadsBoatColumns && meaning.Field?.IsForBoats() == true && Renamed(name, options) is null)
            {
                meaning = new(Field: null);
            }

            var problem = meaning.Problem?.Replace(ColumnMeaning.Theirs, Words.OneLine(name), StringComparison.Ordinal);
            if (
                meaning is { Field: { } read, Problem: null }
                && Array.Find([unit, OwnUnit(name)], other =>
                    other != "" && Units.Factor(other, read.Info().Dimension) is { } factor && factor != meaning.Scale
                )
                    is { } rival
            )
            {
                problem = $"its unit is given both as {Words.Quote(meaning.Unit)} and as {Words.Quote(rival)}. Remove the wrong one";
            }

            if (problem is null && columns.Find(column => column.Field == meaning.Field) is { } twin)
            {
                problem =
                    $"it and {Words.Quote(twin.Name)} both give {twin.Field.Info().Name}. Rename one in the file, or leave it out with --column \"NAME=ignore\"";
            }

            if (problem is not null)
            {
                throw new InputException($"{source.Name}, line {row.Line}, column {index + 1} ({Words.Quote(name)}): {problem}.");
            }

            if (meaning.Field is { } field)
            {
                columns.Add(new(index, name, field, meaning.Unit, meaning.Scale) { IsNamedLift = meaning.IsNamedLift });
            }
            else if (name != "")
            {
                ignored.Add(name);
            }
        }

        return new(row, units, columns, ignored);
    }

    public static bool Matches(string name, string theirs) =>
        theirs.Equals(name, StringComparison.OrdinalIgnoreCase)
        || theirs.Equals(ColumnNames.SplitBracket(name).Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>What stands in a name's bracket, or a unit after its last underscore.</summary>
    private static string OwnUnit(string name) =>
        ColumnNames.SplitBracket(name).Bracket is [_, ..] bracket ? bracket
        : name.Split('_') is [_, .., { Length: > 1 } last] && Units.IsUnit(last) ? last
        : "";

    /// <summary>A small table of constants, such as beam and density, above the runs.</summary>
    private static bool IsParameterBlock(RawRow row) =>
        row.Cells.All(cell =>
            ColumnNames.Resolve(cell, "", LiftBasis.Area).Field?.Info().Variable
                is null
                    or Variable.Beam
                    or Variable.Density
                    or Variable.Viscosity
                    or Variable.Deadrise
                    or >= Variable.Weight
        );

    private static bool IsUnitsRow(RawRow row) =>
        row.Cells.All(cell => cell == "1" || !NumberText.IsNumber(cell))
        && row.Cells.Count(cell => cell != "" && cell != "1" && (Units.IsUnit(cell) || cell[0] is '[' or '(')) * 2
            >= Math.Max(1, row.Cells.Count(cell => cell != "" && cell != "1"));

    private static string? Renamed(string name, ReadOptions options) =>
        options.Columns.GetValueOrDefault(name) ?? options.Columns.FirstOrDefault(pair => Matches(name, pair.Key)).Value;

    private static ColumnMeaning Rename(string name, string ours, string unit, ReadOptions options)
    {
        if (ours.Equals("ignore", StringComparison.OrdinalIgnoreCase))
        {
            return new(Field: null);
        }

        // A bracket that is no unit may be a remark, except on a column that needs one.
        var needsUnit = ColumnNames.Resolve(ours, "", options.LiftBasis).Field?.Info().Dimension > Dimension.None;
        var meaning = ColumnNames.Resolve(
            ours,
            OwnUnit(name) is [_, ..] own && (needsUnit || Units.IsUnit(own)) ? own : unit,
            options.LiftBasis
        );
        return meaning is { Field: null, Problem: null }
            ? new(
                null,
                Problem: $"{Words.Quote(ours)} is not one of our columns. Choose from: {Fields.Names}, ignore"
            )
            : meaning;
    }
}
