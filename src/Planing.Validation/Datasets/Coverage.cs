using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Which variables a table and its descriptor give between them, and so which kinds of test it can be scored as.</summary>
internal sealed class Coverage(Table table, Descriptor descriptor)
{
    /// <summary>Of fresh water at 20 °C, in m²/s.</summary>
    public const double FreshWaterViscosity = 1.0e-6;

    /// <summary>The beam gives the Reynolds number.</summary>
    public static readonly Variable[] RequiredForBalance = [Variable.Weight, Variable.Lcg, Variable.Deadrise, Variable.Cv, Variable.Beam];

    private readonly List<(Field Field, double Value)> _constants = descriptor.Constants();

    public Table Table => table;

    public Flow Flow => descriptor.Flow ?? Flow.Planing;

    /// <summary>What each row must give to be scored at fixed trim. Without buoyancy the lift does not depend on the speed.</summary>
    public Variable[] RequiredAtFixedTrim => descriptor.BuoyancyRemoved == true ? [.. Required(Flow).Except([Variable.Cv])] : Required(Flow);

    /// <summary>Whether its rows give a condition and a measurement that a theory can be asked about directly.</summary>
    public bool IsFixedTrim => RequiredAtFixedTrim.All(Gives) && (Gives(Variable.Lift) || Gives(Variable.Drag) || Gives(Variable.Center));

    /// <summary>Whether it gives all that a balance needs, and a measured trim or resistance.</summary>
    public bool IsFreeRunning =>
        SetsWeightAndCenter && RequiredForBalance.All(Gives) && (ColumnsGive(Variable.Trim) || GivesResistance) && !TrimWasSet;

    public bool CanBeScored => IsFixedTrim || IsFreeRunning;

    /// <summary>Whether it is a free-running test, even one that lacks something for scoring.</summary>
    public bool SetsWeightAndCenter => NamesLcg && (Columns.Any(column => column.IsWeight) || HasConstant(Variable.Weight));

    /// <summary>Whether it gives the load on a planing surface, and no wetted length.</summary>
    public bool HasLoadInPlaceOfLength =>
        Flow == Flow.Planing && !HasWettedLength && !HasConstant(Variable.Length) && (LoadColumns.Any() || HasConstant(Variable.Weight));

    /// <summary>The columns that give the load. If nothing is called a weight, a lift that needs no wetted area serves instead.</summary>
    public IEnumerable<Column> LoadColumns =>
        Columns.Any(column => column.IsWeight) || HasConstant(Variable.Weight)
            ? Columns.Where(column => column.IsWeight)
            : Columns.Where(column => column.Field is Field.Lift or Field.ClBeam).Take(1);

    public bool NamesLcg => Flow == Flow.Planing && descriptor.BuoyancyRemoved != true && (HasColumn(Variable.Lcg) || HasConstant(Variable.Lcg));

    /// <summary>Whether an LCG stands anywhere, even in a column that is not read.</summary>
    public bool MentionsLcg => NamesLcg || table.Ignored.Any(column => LcgNames.Resolve(column.Name, "") is not null);

    /// <summary>Whether a static trim other than zero stands anywhere, even in a column that is not read.</summary>
    public bool MentionsStaticTrim =>
        table
            .Ignored.Where(column => TrimNames.AsIfTrim(column.Name) == Field.StaticTrim && !column.IsUnwanted)
            .SelectMany(column => column.Sample)
            .Concat(table.Find(Field.StaticTrim)?.Values ?? [descriptor.Value(Field.StaticTrim) ?? 0])
            .Any(trim => Math.Abs(trim) > 0);

    /// <summary>Whether one trim is given for all runs, which means that a rig set it.</summary>
    public bool TrimWasSet => !ColumnsGive(Variable.Trim) && Gives(Variable.Trim);

    /// <summary>Whether resistance over weight follows from a column.</summary>
    public bool GivesResistance =>
        Gives(Variable.Weight) && Columns.Any(column => column.Variable == Variable.Drag && Serves(column, column.Field.Info().NeedsInBalance));

    /// <summary>Whether the lines of action of the forces are known. If not, all forces are taken through the center of gravity.</summary>
    public bool KnowsForceLines =>
        Gives(Variable.Vcg) && (Gives(Variable.Tow) || Gives(Variable.Thrust) || descriptor.HorizontalTow == true);

    public bool AssumesViscosity => IsFreeRunning && !Gives(Variable.Viscosity);

    /// <summary>A column overrules a constant.</summary>
    public IEnumerable<(Field Field, double Value)> UsedConstants =>
        _constants.Where(constant => Applies(constant.Field) && !ColumnsGive(constant.Field.Info().Variable));

    public IEnumerable<Field> OverruledConstants => _constants.Except(UsedConstants).Select(constant => constant.Field);

    public IEnumerable<Column> Columns => table.Columns.Select(data => data.Column);

    /// <summary>Columns that have no unit, or cannot be turned into their variable.</summary>
    public IEnumerable<Column> Unusable => Columns.Where(column => !Serves(column, Needs(column)));

    private bool HasWettedLength => HasColumn(Variable.Length) || (HasColumn(Variable.Chine) && HasColumn(Variable.Keel));

    public static Variable[] Required(Flow flow) =>
        flow switch
        {
            Flow.Airfoil => [Variable.Trim, Variable.Length],
            Flow.Submerged => [Variable.Trim, Variable.Length, Variable.Depth],
            _ => [Variable.Trim, Variable.Length, Variable.Deadrise, Variable.Cv],
        };

    public bool Gives(Variable variable)
    {
        if (ColumnsGive(variable) || Constants(variable).Any(field => Applies(field) && field.Info().Needs.All(Gives)))
        {
            return true;
        }

        // A hull that runs steadily is lifted by its own weight.
        return variable == Variable.Lift && Gives(Variable.Weight) && Gives(Variable.Cv) && Gives(Variable.Length);
    }

    public bool ColumnsGive(Variable variable)
    {
        if (variable == Variable.Weight)
        {
            return Columns.Any(column => column.IsWeight && Serves(column, column.Field.Info().NeedsInBalance));
        }

        return Columns.Any(column => column.Variable == variable && Serves(column, column.Field.Info().Needs))
            || (variable == Variable.Length && ColumnsGive(Variable.Chine) && ColumnsGive(Variable.Keel));
    }

    public bool HasColumn(Variable variable) => Columns.Any(column => column.Variable == variable);

    public IEnumerable<Field> Constants(Variable variable) =>
        _constants.Select(constant => constant.Field).Where(field => field.Info().Variable == variable);

    /// <summary>What else it takes to use a column in this table.</summary>
    public Variable[] Needs(Column column) => NamesLcg && !HasWettedLength ? column.Field.Info().NeedsInBalance : column.Field.Info().Needs;

    /// <summary>A free hull finds its own trim and wetted length, so a constant for either does not apply to it.</summary>
    private bool Applies(Field constant) => constant is not (Field.Trim or Field.AspectRatio) || !SetsWeightAndCenter || HasWettedLength;

    private bool Serves(Column column, Variable[] needs) => !double.IsNaN(column.Scale) && needs.All(Gives);

    private bool HasConstant(Variable variable) => Constants(variable).Any();
}
