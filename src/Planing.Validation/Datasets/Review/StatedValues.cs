using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Compares the particulars that a file states outside its columns with the options and the descriptor, and says which are used.</summary>
internal sealed class StatedValues : IReviewStep
{
    public Table Review(Table table, LoadContext context)
    {
        var whole = table;
        var needsNone = context.IsCompleteFolder(table with { Columns = [.. table.Columns.Where(data => data.Column.StatedOn is null)] });
        foreach (var data in whole.Columns.Where(data => data.Column.StatedOn is not null))
        {
            var column = data.Column;
            var stated = $"{Words.Quote(column.Name)} on line {column.StatedOn}";
            var value = $"{data.Printed(0)} {column.Unit}".TrimEnd();
            var varies = data.Values.Any(other => other != data.Values[0]);
            var without = table with { Columns = [.. table.Columns.Where(other => other != data)] };
            if (!varies && IsGiven(column.Variable, context.Stated))
            {
                var source = IsGiven(column.Variable, context.Own) ? "the descriptor" : "an option";
                Message contradiction =
                    $"{stated} is {value}, but {source} gives another value, which is used. Remove that other value to use the one in the file. "
                    + $"If the one in the file does not apply, give {column.Option(Mapping.Ignore)}";
                table = Contradicts(data, whole, context.Descriptor) ? without.WithWarning(contradiction) : without;
            }
            else if (needsNone && column.Variable is not (Variable.Tab or Variable.StaticTrim))
            {
                Message unused =
                    $"{stated} is not used, because the dataset folder can be scored without it; "
                    + $"to use it, put it in a column or in the descriptor, or else give {column.Option(Mapping.Ignore)}";
                table = varies ? without.WithWarning(unused) : without.WithNote(unused);
            }
            else
            {
                table = table.WithNote(
                    varies ? $"took {stated}, and each later value of it, for the runs below that value" : $"took {stated} as {value} for every run"
                );
            }
        }

        return table;
    }

    private static bool IsGiven(Variable variable, Descriptor descriptor) =>
        variable.Forms().Any(field => descriptor.Value(field) is not null) || (variable == Variable.Thrust && descriptor.HorizontalTow == true);

    /// <summary>Whether the file's value differs from the given one by more than its rounding can explain.</summary>
    private static bool Contradicts(ColumnData data, Table table, Descriptor descriptor)
    {
        var others = table.Columns.Where(other => other != data).ToList();
        var variable = data.Column.Variable;
        double With(double offset) =>
            new RowValues(table with { Columns = [.. others, data with { Values = [data.Values[0] + offset] }] }, descriptor).At(0)[variable];

        // A horizontal tow has no fixed angle to the keel, but a file will state it as zero.
        var given = new RowValues(table with { Columns = others }, descriptor).At(0)[variable];
        given = variable == Variable.Thrust && descriptor.HorizontalTow == true ? 0 : given;
        var rounding = Math.Abs(With(Math.Pow(10, -data.Decimals[0]) / 2) - With(0));
        return Math.Abs(With(0) - given) > rounding && !Particular.Agree(With(0), given);
    }
}
