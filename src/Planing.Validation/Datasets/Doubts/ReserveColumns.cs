using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Leaves out a column of <see cref="ReserveNames"/> that cannot be read, or that adds nothing to a single value.</summary>
internal sealed class ReserveColumns : IDoubt
{
    public Table Settle(Table table, Intake intake)
    {
        // Options that state a question describe another boat than the file's.
        var stated = new Coverage(Table.Empty, intake.Loader.WarnOfUnusedDefaults ? intake.Descriptor : intake.Own);
        foreach (var data in table.Columns.Where(data => data.Column.IsReserve))
        {
            var column = data.Column;
            if (table.SpareFaults.TryGetValue(column, out var fault))
            {
                table = table.Without(column).WithWarnings(Unreadable(column, fault, intake.Coverage(table).SetsWeightAndCenter));
            }
            else if (column.Variable != Variable.StaticTrim && stated.Constants(column.Variable).Any() && data.Values.Distinct().Count() == 1)
            {
                table = table.Without(column);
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
