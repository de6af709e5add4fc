using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>A cell whose value cannot be a real measurement.</summary>
/// <param name="Index">Its row, from 0.</param>
/// <param name="Field">Its column.</param>
/// <param name="Reason">Why it cannot be real.</param>
internal sealed record AbsurdValue(int Index, Field Field, string Reason);

/// <summary>Finds and withholds the values that are possible in physics, but far outside any test.</summary>
internal sealed class AbsurdValues : IReviewStep
{
    // In percent of the length. No hull floats with its center of gravity this near an end.
    private const double LeastLcgPercent = 1;

    // Multiples of the stagnation pressure plus static head, which bound a planing force. A wing's force can be several times larger.
    private const double GreatestPlaningForce = 2;
    private const double GreatestWingForce = 9;

    /// <summary>Only scoring withholds such values. Checking and importing keep them, so that findings can name them.</summary>
    public Table Review(Table table, LoadContext context) =>
        context.IsScored && !context.Loader.KeepsAbsurdValues ? Withhold(table, Find(context.Corrected(table), context.Descriptor)) : table;

    /// <summary>In row order.</summary>
    public static List<AbsurdValue> Find(Table table, Descriptor descriptor)
    {
        var coverage = new Coverage(table, descriptor);
        var columns = table.Columns.Where(data => !double.IsNaN(data.Column.Scale)).OrderBy(data => Order(data.Column.Variable)).ToList();
        var placeholders = columns.SelectMany(PlaceholdersIn).ToLookup(value => value.Index);
        var limited = columns
            .Select(data => (Data: data, Limit: Limit(data.Column.Variable, coverage)))
            .Where(entry => MayExceed(entry.Data, entry.Limit))
            .ToArray();
        var ruled = columns.FindAll(data =>
            data.Column.Variable.Info() is { Fluid: not null } or { Variable: Variable.Lcg }
            || (data.Column.Variable == Variable.Drag && coverage.SetsWeightAndCenter)
        );
        var row = new RowValues(table, descriptor);
        List<AbsurdValue> found = [];
        for (var index = 0; index < table.Count && limited.Length + ruled.Count + placeholders.Count > 0; index++)
        {
            // Each bad cell is blanked in the working row, so that values computed from it are not blamed too.
            row.At(index);
            foreach (var value in placeholders[index])
            {
                found.Add(value);
                row[value.Field] = double.NaN;
            }

            foreach (var data in ruled)
            {
                if (BrokenRule(data.Column, row, coverage.Flow) is { } rule)
                {
                    found.Add(new(index, data.Column.Field, $"{Cell(data, index)} cannot be meant: {rule}"));
                    row[data.Column.Field] = double.NaN;
                }
            }

            foreach (var (data, limit) in limited)
            {
                var value = row.Via(data.Column.Field);
                if (Math.Abs(value) > limit && !IsBuoyed(data.Column.Variable, value, row))
                {
                    found.Add(BeyondTests(data, index, value));
                    row[data.Column.Field] = double.NaN;
                }
            }
        }

        return found;
    }

    private static Table Withhold(Table table, List<AbsurdValue> found)
    {
        if (found.Count == 0)
        {
            return table;
        }

        var columns = table.Columns.ToDictionary(data => data.Column.Field, data => data with { Values = [.. data.Values] });
        var remarks = table.Remarks.ToDictionary();
        foreach (var value in found)
        {
            columns[value.Field].Values[value.Index] = double.NaN;
            Table.AddRemark(remarks, value.Index, value.Reason);
        }

        var lines = Words.Lines(found.Select(value => table.Lines[value.Index]));
        var reasons = Words.Some(found.Select(value => value.Reason).Distinct(), 2, "; ");
        var warning = $"a value on {lines} cannot be a real measurement, so it is not used ({reasons})";
        return table.WithWarning(warning) with { Columns = [.. columns.Values], Remarks = remarks };
    }

    private static IEnumerable<AbsurdValue> PlaceholdersIn(ColumnData data) =>
        Placeholders.Find(data).Select(found => new AbsurdValue(found.Index, data.Column.Field, $"{Cell(data, found.Index)} looks like {found.Meaning}"));

    private static string Cell(ColumnData data, int index) => $"{Words.OneLine(data.Column.Name)} {data.Printed(index)}";

    /// <summary>A variable is checked before the others that are computed from it.</summary>
    private static int Order(Variable variable) =>
        variable switch
        {
            Variable.Beam or Variable.Density => 0,
            Variable.Loa => 1,
            Variable.Lift or Variable.Drag or Variable.Center => 3,
            _ => 2,
        };

    private static string? BrokenRule(Column column, RowValues row, Flow flow) =>
        column.Field switch
        {
            Field.LcgPercentFromBow or Field.LcgPercentFromTransom when row[column.Field] is > 0 and < LeastLcgPercent =>
                "it looks like a fraction among percentages",
            _ when column.Variable == Variable.Drag && row.Force(column.Field) / row.Load > 1 => "the resistance must be less than the weight",
            _ => Physics.UnlikeFluid(column.Variable, row[column.Field], flow),
        };

    private static double Limit(Variable variable, Coverage coverage) =>
        variable switch
        {
            Variable.Lift or Variable.Drag when coverage.Flow != Flow.Planing => GreatestWingForce,
            Variable.Lift or Variable.Drag when !coverage.SetsWeightAndCenter => GreatestPlaningForce,
            _ => variable.Info().Greatest,
        };

    /// <summary>A shortcut: a column that needs no conversion is skipped if none of its values is over the limit.</summary>
    private static bool MayExceed(ColumnData data, double limit)
    {
        if (double.IsPositiveInfinity(limit))
        {
            return false;
        }

        var bound = limit / Math.Abs(data.Column.Scale);
        return data.Column.Field != data.Column.Variable.Forms()[0] || Array.Exists(data.Values, value => Math.Abs(value) > bound);
    }

    /// <summary>Whether buoyancy explains a large force coefficient at low speed. An infinite one is blamed on the speed or length instead.</summary>
    private static bool IsBuoyed(Variable variable, double value, RowValues row) =>
        variable is Variable.Lift or Variable.Drag
        && (double.IsInfinity(value) || Math.Abs(value) <= GreatestPlaningForce * Physics.GreatestLift(row));

    private static AbsurdValue BeyondTests(ColumnData data, int index, double value)
    {
        var column = data.Column;
        var isAsPrinted = column.Field == column.Variable.Forms()[0] && column.Scale == 1;
        var gives = isAsPrinted ? "is" : $"gives {column.Variable.Name()} {value.Digits()}, which is";
        return new(index, column.Field, $"{Cell(data, index)} {gives} far beyond any test");
    }
}
