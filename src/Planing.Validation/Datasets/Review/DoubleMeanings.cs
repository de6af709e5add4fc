using MathNet.Numerics.Statistics;
using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Decides what a symbol with two meanings, such as L/B or Beta, stands for, from its values and the columns beside it.</summary>
internal sealed class DoubleMeanings : IReviewStep
{
    // A load or resistance coefficient is rarely below 0.1. An allowance is near 0.0004, and residuary resistance near 0.005.
    private const double LeastForceCoefficient = 0.02;

    // A wetted length that never changes is suspect only in a table with at least this many rows.
    private const int LeastRows = 3;

    public Table Review(Table table, LoadContext context)
    {
        foreach (var data in table.Columns.Where(data => data.Column.HasTwoMeanings))
        {
            table = Resolve(table, context.Descriptor, data);
        }

        return table;
    }

    private static Table Resolve(Table table, Descriptor descriptor, ColumnData data)
    {
        var column = data.Column;
        var name = Words.Quote(column.Name);
        if (column.Field == Field.Deadrise && (descriptor.Flow == Flow.Airfoil || IsOfAnAircraft(table)))
        {
            var isYawed = Array.Exists(data.Values, value => Math.Abs(value) > 0);
            return isYawed
                ? table
                    .Without(column)
                    .WithWarning($"{name} is taken for sideslip, which no model allows for; if it is dead rise, give {column.Option(column.OurName)}")
                : table.Without(column);
        }

        if (column.Variable == Variable.Lift && UnitInName.Of(column.Name).Stem == "Cl" && HasLateralForces(table))
        {
            return table
                .Without(column)
                .WithWarning($"{name} is taken for a rolling moment, and is not used; if it is lift, give {column.Option(column.OurName)}");
        }

        if (column.Field == Field.Deadrise && descriptor.Value(Field.Deadrise) > 0 && !Array.Exists(data.Values, value => Math.Abs(value) > 0))
        {
            return table.WithWarning(
                $"{name} is read as a dead rise of zero, though another dead rise is given; if it is sideslip, give {column.Option(Mapping.Ignore)}"
            );
        }

        if (column.Field is Field.LoadCoefficient or Field.ResistanceCoefficient && IsIttc(table, data))
        {
            var meaning = column.Field == Field.LoadCoefficient ? "a correlation allowance" : "residuary resistance";
            return table
                .Without(column)
                .WithWarning($"{name} is taken for {meaning}, and is not used; if it is a force over ρ·g·b³, give {column.Option(column.OurName)}");
        }

        foreach (var found in Disagreements.Find(table, descriptor))
        {
            Column[] plain = [.. found.Others.Append(found.First).Where(other => other != column)];
            if (plain.Length == found.Others.Length && !plain.Any(other => other.HasTwoMeanings))
            {
                var others = string.Join(" and ", plain.Select(other => Words.Quote(other.Name)));
                Message warning =
                    $"{name} disagrees with {others} on most rows, so it is taken to mean something else here, and is not used; "
                    + $"give {column.Option(Mapping.Ignore)} to confirm that";
                return table.Without(column).WithWarning(warning);
            }
        }

        return column.Variable == Variable.Length ? ResolveLength(table, descriptor, data) : table;
    }

    /// <summary>Whether CA or CR has the ITTC's meaning. Those coefficients are on wetted area, so they are small, and they come with CT.</summary>
    private static bool IsIttc(Table table, ColumnData data) =>
        HasBeside(table, "ct", "ctm", "cts") || Math.Abs(data.Values.Where(double.IsFinite).Median()) < LeastForceCoefficient;

    /// <summary>If no other column confirms that it is the wetted length, L or λ may be the hull's length or a scale ratio.</summary>
    private static Table ResolveLength(Table table, Descriptor descriptor, ColumnData data)
    {
        var coverage = new Coverage(table, descriptor);
        var column = data.Column;
        if (coverage.Flow != Flow.Planing || new Coverage(table.Without(column), descriptor).ColumnsGive(Variable.Length))
        {
            return table;
        }

        var values = data.Values.Where(double.IsFinite).Distinct().Take(table.Count / 2 + 1).Count();
        var name = Words.Quote(column.Name);

        // A free hull rarely has the same wetted length twice, or a whole number of beams. Such values are probably hull lengths.
        var repeats = values <= Math.Max(1, table.Count / 2);
        var isWhole = column.Field == Field.LengthBeam && Array.TrueForAll(data.Values, double.IsInteger);
        var mayBeHullLength = column.Field != Field.AspectRatio && ColumnNames.Key(column.Name) != "lambda";
        if (coverage.MentionsLcg && mayBeHullLength && (repeats || isWhole))
        {
            throw new InputException(
                $"{column.PlaceIn(table.Name)}: in a free-running test this may be either the hull's length or the wetted length. "
                    + $"Say which with {column.Option(column.Field == Field.LengthBeam ? "loa_b" : "loa")} or {column.Option(column.OurName)}."
            );
        }

        if (values == 1 && table.Count >= LeastRows && table.Clock is null or { Times.Count: < TimeHistory.ManySamples })
        {
            return table.WithWarning(
                $"{name} never changes, so it may be the hull's length or a scale ratio, but it is read as the wetted length; "
                    + $"give {column.Option(Mapping.Ignore)} if it is not, or {column.Option(column.OurName)} if it is"
            );
        }

        return table;
    }

    private static bool IsOfAnAircraft(Table table) => HasLateralForces(table) || HasBeside(table, "cdi");

    /// <summary>A side force or a yawing moment. In capitals, CN is a normal force.</summary>
    private static bool HasLateralForces(Table table) => HasBeside(table, "cy") || table.Ignored.Any(column => ColumnNames.SplitBracket(column.Name).Name == "Cn");

    private static bool HasBeside(Table table, params string[] keys) =>
        table.Ignored.Any(column => keys.Contains(ColumnNames.Key(ColumnNames.SplitBracket(column.Name).Name)));
}
