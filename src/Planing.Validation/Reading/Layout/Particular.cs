namespace Planing.Validation.Reading;

/// <summary>A value outside the columns that can hold for many runs, such as "Mass (kg), 10.9" above the table.</summary>
/// <param name="Statement">As it stands.</param>
/// <param name="Variable">What it is about.</param>
/// <param name="Column">How it is read, as if it headed a column; null if its unit, datum or number is not clear.</param>
internal sealed record Particular(Statement Statement, Variable Variable, Column? Column)
{
    /// <summary>The digits of a value that was converted from another unit say nothing of its rounding.</summary>
    public const int ConvertedDecimals = 6;

    /// <summary>Two statements of one value, in other units or with fewer digits, differ by less than this share.</summary>
    private const double Rounding = 0.005;

    public static bool Agree(double first, double second) => Math.Abs(first - second) <= Rounding * Math.Abs(second);

    /// <summary>Null if the statement names nothing that can hold for many runs, or the user has said to ignore it.</summary>
    public static Particular? Of(Statement statement, int line, ReadOptions options)
    {
        var byName = options.Columns.Where(pair => !pair.Key.StartsWith('#')).ToDictionary();
        var mapping = new Renames(byName, [statement.Label])[0];
        var heading = new Heading(mapping is null ? Statement.Plain(statement.Label) : statement.Label, statement.Unit, "", []);
        var reading = new ColumnReading(index: 0, heading, mapping, isSideNote: false, options with { LiftBasis = LiftBasis.Area });
        if (reading.Meaning.Field is null || reading.Column.HasTwoMeanings)
        {
            return null;
        }

        // Outside the columns, a load is what the hull weighs.
        var column = reading.Column with { Name = statement.Label, StatedOn = line };
        if (column is { IsWeight: true, Variable: Variable.Lift })
        {
            column = column with { Field = column.Field == Field.Lift ? Field.Weight : Field.WeightCoefficient };
        }

        // A tab setting needs a unit, because "Tab. 3" is the number of a table.
        var setsTab = column.Variable == Variable.Tab && (statement.Unit != "" || Units.HasDimension(UnitInName.Of(statement.Label).Unit));
        if (!setsTab && !column.Variable.Info().Forms.Any(form => form.Given.HasFlag(GivenAs.Constant)))
        {
            return null;
        }

        var hasClearName = (reading.Problem() ?? reading.Warning()) is null;
        var isClear = hasClearName && NumberText.TryParse(statement.Number, out var number) && IsPossible(column, number.Value);
        return new(statement, column.Variable, isClear ? column : null);
    }

    public static IEnumerable<Particular> In(RawRow row, ReadOptions options) =>
        Statement.In(row).Select(statement => Of(statement, row.Line, options)).OfType<Particular>();

    /// <summary>Whether a line gives particulars and says nothing else.</summary>
    public static bool MakeUp(RawRow row, ReadOptions options)
    {
        var statements = Statement.In(row);
        return statements.Count > 0 && statements.TrueForAll(statement => !statement.HasRemark && Of(statement, row.Line, options)?.Column is not null);
    }

    /// <summary>
    /// Particulars may stand above the table as a line of names over one line of values. This rewrites those two lines as one
    /// line of names and values in turn, and returns the top of the file with that change.
    /// </summary>
    public static List<RawRow> PairUp(List<RawRow> head)
    {
        for (var index = 0; index + 2 < head.Count && head[index].Quantities < 3; index++)
        {
            var names = head[index];
            var last = HeaderLines.IsOfUnits(head[index + 1]) ? index + 2 : index + 1;
            var below = head[(last + 1)..];
            var isAlone = head[last].Quantities >= 2 && below is [{ Quantities: < 2 }, ..];
            if (isAlone && names.KnownNames >= 2 && names.Cells.All(MayHeadParticular) && below.Exists(row => row.KnownNames >= 2))
            {
                var units = last > index + 1 ? head[index + 1] : new(0, []);
                string[] pairs = [.. names.Cells.Index().SelectMany(name => new[] { name.Item, head[last][name.Index], units[name.Index] })];
                return [.. head[..index], new(head[last].Line, pairs), .. below];
            }
        }

        return head;
    }

    /// <summary>An impossible value, such as a zero left in a template, is skipped, so that it does not stop the runs being read.</summary>
    private static bool IsPossible(Column column, double printed)
    {
        var (info, value) = (column.Variable.Info(), printed * column.Scale);
        var mayHaveOtherDatum = !column.Field.Info().Given.HasFlag(GivenAs.Constant);
        return !double.IsNaN(value) && (mayHaveOtherDatum || info.Possible.Hold(value)) && info.Fluid?.AnyFluid.Contains(value) != false;
    }

    private static bool MayHeadParticular(string name) =>
        !ColumnNames.IsKnown(name) || Of(new(name, "1", ""), line: 0, new())?.Variable.Info().Role == Role.Set;
}
