using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Leaves out a column of <see cref="ReserveNames"/> that cannot be used and is not needed, or that adds nothing to a single value.</summary>
internal sealed class ReserveColumns : IDoubt
{
    public Table Settle(Table table, Intake intake)
    {
        var stated = new Coverage(Table.Empty, intake.Stated);
        bool HasSingleValue(Column column) => column.Variable != Variable.StaticTrim && stated.Constants(column.Variable).Any();

        foreach (var data in table.Columns.Where(data => data.Column.IsReserve))
        {
            var column = data.Column;
            if (table.SpareFaults.TryGetValue(column, out var fault))
            {
                table = table.Without(column);
                if (column.Variable is not (Variable.Tab or Variable.StaticTrim or Variable.Drag) && !intake.IsStoredWhole(table))
                {
                    throw new InputException(fault.Error);
                }

                table = table.WithWarnings(Unreadable(column, fault, intake.Coverage(table).SetsWeightAndCenter));
            }
            else if (HasSingleValue(column) && data.Values.Distinct().Count() == 1)
            {
                table = table.Without(column);
            }
        }

        var coverage = intake.Coverage(table);
        foreach (var column in coverage.Unusable.Where(column => column.IsReserve))
        {
            if (HasSingleValue(column) || intake.IsStoredWhole(table.Without(column)))
            {
                table = table.Without(column).WithWarning($"{new MissingInputs(coverage).NotUsed(column)}. To do without, give {column.Option(Mapping.Ignore)}");
            }
        }

        return table;
    }

    private static IEnumerable<Message> Unreadable(Column column, Fault fault, bool runsFree)
    {
        // A flap that is described in words is a remark, except on a boat.
        if (column.Field != Field.Tab || runsFree)
        {
            var consequence = column.Field == Field.Tab ? ", so all runs are taken to be of the bare hull" : "";
            yield return $"{Words.Quote(column.Name)} is not read{consequence}: {fault.WithinFile}. To do without, give {column.Option(Mapping.Ignore)}";
        }
    }
}
