using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Leaves out a fallback column (see <see cref="FallbackNames"/>) that is unusable and not needed, or that only repeats a constant.</summary>
internal sealed class FallbackColumns : IReviewStep
{
    public Table Review(Table table, LoadContext context)
    {
        var stated = new Coverage(Table.Empty, context.Stated);
        bool HasSingleValue(Column column) => column.Variable != Variable.StaticTrim && stated.Constants(column.Variable).Any();

        foreach (var data in table.Columns.Where(data => data.Column.IsFallback))
        {
            var column = data.Column;
            if (table.OptionalColumnFaults.TryGetValue(column, out var fault))
            {
                table = table.Without(column);
                if (column.Variable is not (Variable.Tab or Variable.StaticTrim or Variable.Drag) && !context.IsCompleteFolder(table))
                {
                    throw new InputException(fault.Error);
                }

                table = table.WithWarnings(Unreadable(column, fault, context.Coverage(table).SetsWeightAndCenter));
            }
            else if (HasSingleValue(column) && data.Values.Distinct().Count() == 1)
            {
                table = table.Without(column);
            }
        }

        var coverage = context.Coverage(table);
        foreach (var column in coverage.Unusable.Where(column => column.IsFallback))
        {
            if (HasSingleValue(column) || context.IsCompleteFolder(table.Without(column)))
            {
                Message warning = $"{new MissingInputs(coverage).NotUsed(column)}. To leave the column out, give {column.Option(Mapping.Ignore)}";
                table = table.Without(column).WithWarning(warning);
            }
        }

        return table;
    }

    private static IEnumerable<Message> Unreadable(Column column, Fault fault, bool runsFree)
    {
        // At fixed trim, a "flap" column that holds words is only a remark. On a free-running hull it deserves a warning.
        if (column.Field != Field.Tab || runsFree)
        {
            var consequence = column.Field == Field.Tab ? ", so all runs are taken to be of the bare hull" : "";
            yield return $"{Words.Quote(column.Name)} is not read{consequence}: {fault.WithinFile}. "
                + $"To leave the column out, give {column.Option(Mapping.Ignore)}";
        }
    }
}
