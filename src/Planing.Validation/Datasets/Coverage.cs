using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Which variables a table and its descriptor give between them, and the remedy for those that they do not.</summary>
internal sealed class Coverage(Table table, Descriptor descriptor)
{
    private readonly List<(Field Field, double Value)> _constants = descriptor.Constants();

    /// <summary>A column overrules a constant.</summary>
    public IEnumerable<(Field Field, double Value)> UsedConstants =>
        _constants.Where(constant => !ColumnsGive(constant.Field.Info().Variable));

    public IEnumerable<Field> OverruledConstants => _constants.Except(UsedConstants).Select(constant => constant.Field);

    public static Variable[] Required(Flow flow) =>
        flow switch
        {
            Flow.Airfoil => [Variable.Trim, Variable.Length],
            Flow.Submerged => [Variable.Trim, Variable.Length, Variable.Depth],
            _ => [Variable.Trim, Variable.Length, Variable.Deadrise, Variable.Cv],
        };

    public bool Gives(Variable variable) =>
        ColumnsGive(variable)
        || _constants.Exists(constant => constant.Field.Info().Variable == variable && constant.Field.Info().Needs.All(Gives));

    /// <summary>Columns that cannot be turned into their variable, with the reason and remedy.</summary>
    public IEnumerable<(Column Column, string Reason)> Unusable() =>
        table.Columns.Select(data => data.Column).Where(column => !IsUsable(column)).Select(column => (column, Reason(column)));

    /// <summary>Throws unless every row can be screened and scored, if its cells are filled.</summary>
    public void Require()
    {
        if (
            Unusable()
                .FirstOrDefault(entry =>
                    !Gives(entry.Column.Field.Info().Variable) && entry.Column.Field is not (Field.Viscosity or Field.Density or Field.Beam)
                ) is
            ({ } column, var reason)
        )
        {
            throw new InputException($"{table.Name}, column {column.Index + 1} ({Words.Quote(column.Name)}): {reason}.");
        }

        var lacking = Required(descriptor.Flow ?? Flow.Planing)
            .Where(variable => !Gives(variable))
            .Concat(Gives(Variable.Lift) || Gives(Variable.Drag) || Gives(Variable.Center) ? [] : [Variable.Lift])
            .ToList();
        if (lacking.Count > 0)
        {
            var ignored =
                table.Ignored.Count == 0
                    ? ""
                    : $" If one of {Words.Some(table.Ignored.Select(Words.Quote))} holds it, map it with --column \"Their name={lacking[0].Name()}\".";
            throw new InputException($"{table.Name}: {string.Join("; ", lacking.Select(Remedy))}.{ignored}");
        }
    }

    public bool ColumnsGive(Variable variable) =>
        table.Columns.Any(data => data.Column.Field.Info().Variable == variable && IsUsable(data.Column))
        || (variable == Variable.Length && ColumnsGive(Variable.Chine) && ColumnsGive(Variable.Keel));

    private bool IsUsable(Column column) => !double.IsNaN(column.Scale) && column.Field.Info().Needs.All(Gives);

    private string Reason(Column column)
    {
        var info = column.Field.Info();
        var units = Units.Examples(info.Dimension);
        return double.IsNaN(column.Scale)
            ? $"it has no unit. Put one of {units} in the header, or give --column \"{Words.OneLine(column.Name)}={info.Name} [{units.Split(',')[0]}]\""
            : $"it cannot be turned into {info.Variable.Name()}, as {string.Join("; ", info.Needs.Where(need => !Gives(need)).Select(Remedy))}";
    }

    private static string Remedy(Variable variable) =>
        variable switch
        {
            Variable.Trim => "there is no trim: add a column trim_deg, or give --trim DEG",
            Variable.Deadrise =>
                "there is no dead rise, which is never assumed: give --deadrise DEG (0 for a flat plate), or add a column deadrise_deg",
            Variable.Cv =>
                "there is no speed, which is never assumed: add a column cv, or give --cv X or --speed and --beam (or --flow airfoil for a wind tunnel)",
            Variable.Length => "there is no wetted length: add a column lm_b, or both lc_b and lk_b, or give --aspect-ratio A",
            Variable.Beam => "there is no beam: give --beam, as in --beam 4in",
            Variable.Density => "there is no density: give --density, as in --density 1000kg/m3",
            Variable.Depth => "there is no depth: add a column depth_c, or give --depth CHORDS",
            _ => "there is no lift: add a column cl_area, cl_beam, c_delta or lift",
        };
}
