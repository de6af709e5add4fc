using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Holds the particulars that a file states outside its columns against the options and the descriptor, and says which are used.</summary>
internal sealed class StatedValues : IDoubt
{
    public Table Settle(Table table, Intake intake)
    {
        var whole = table;

        // Where the options also state a question, they are not meant for a file that speaks for itself.
        var given = intake.Loader.WarnOfUnusedDefaults ? intake.Descriptor : intake.Own;
        foreach (var data in whole.Columns.Where(data => data.Column.StatedOn is not null))
        {
            var column = data.Column;
            var stated = $"{Words.Quote(column.Name)} on line {column.StatedOn}";
            var value = $"{data.Printed(0)} {column.Unit}".TrimEnd();
            if (data.Values.Any(other => other != data.Values[0]))
            {
                table = table.WithNote($"took {stated}, and its later values, for the runs below each");
            }
            else if (!IsGiven(column.Variable, given))
            {
                table = table.WithNote($"took {stated} as {value} for every run");
            }
            else
            {
                table = table with { Columns = [.. table.Columns.Where(other => other != data)] };
                if (Contradicts(data, whole, intake.Descriptor))
                {
                    var source = IsGiven(column.Variable, intake.Own) ? "the descriptor" : "an option";
                    table = table.WithWarning(
                        $"{stated} is {value}, but {source} gives another value, which is used. Leave that value out to use the file's; if the file's does not apply, give {column.Option(Mapping.Ignore)}"
                    );
                }
            }
        }

        return table;
    }

    private static bool IsGiven(Variable variable, Descriptor descriptor) =>
        variable.Forms().Any(field => descriptor.Value(field) is not null) || (variable == Variable.Thrust && descriptor.HorizontalTow == true);

    /// <summary>By more than the last digit that is printed can hide.</summary>
    private static bool Contradicts(ColumnData data, Table table, Descriptor descriptor)
    {
        var others = table.Columns.Where(other => other != data).ToList();
        var variable = data.Column.Variable;
        double With(double offset) =>
            new RowValues(table with { Columns = [.. others, data with { Values = [data.Values[0] + offset] }] }, descriptor).At(0)[variable];

        // A level tow has no one angle to the keel, but a file will call it zero.
        var given = new RowValues(table with { Columns = others }, descriptor).At(0)[variable];
        given = variable == Variable.Thrust && descriptor.HorizontalTow == true ? 0 : given;
        var rounding = Math.Abs(With(Math.Pow(10, -data.Decimals[0]) / 2) - With(0));
        return Math.Abs(With(0) - given) > rounding && !Particular.Agree(With(0), given);
    }
}
