using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Reads a table as the kind of test that it is. A fixed-trim table may hold an LCG or a hull length that plays no part in it.</summary>
internal sealed class TestKind(Descriptor descriptor, bool requireComplete)
{
    /// <param name="read">Reads the table, with or without the columns of free-running tests.</param>
    public Table Choose(Func<bool, Table> read)
    {
        Table table;
        try
        {
            table = read(true);
        }
        catch (InputException error)
        {
            if (AsFixedTrim(WithoutBoatColumns(read), error.Wording) is { } plain)
            {
                return plain;
            }

            throw;
        }

        var coverage = new Coverage(table, descriptor);
        var hasBoatColumns = coverage.Columns.Any(column => column.Field.IsForBoats());
        if (!(hasBoatColumns || coverage.NamesLcg) || (coverage.SetsWeightAndCenter && !requireComplete))
        {
            return table;
        }

        if (new Gaps(coverage).WhyNotFreeRunning() is not { } why)
        {
            return table;
        }

        // A doubt may be about one of the columns that are left out, and then the file is read again without them.
        var unasked = coverage.Columns.Where(column => column.Field.IsForBoats() && !column.IsMapped);
        var atFixedTrim = table.Warnings.Count > 0 ? WithoutBoatColumns(read) : unasked.Aggregate(table, (rest, column) => rest.Without(column));
        return AsFixedTrim(atFixedTrim, why) ?? table;
    }

    private static Table? WithoutBoatColumns(Func<bool, Table> read)
    {
        try
        {
            return read(false);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The table, if it stands as a fixed-trim test.</summary>
    private Table? AsFixedTrim(Table? table, Message whyNotFreeRunning)
    {
        if (table is null)
        {
            return null;
        }

        var coverage = new Coverage(table, descriptor);
        if (!(requireComplete ? coverage.IsFixedTrim : coverage.Gives(Variable.Length)))
        {
            return null;
        }

        if (!coverage.NamesLcg && !table.Ignored.Any(name => LcgNames.Resolve(name, "") is not null))
        {
            return table;
        }

        string Cause(string text) => text.Split('\n')[0].Replace($"{table.Name}, ", "", StringComparison.Ordinal).TrimEnd('.');
        var why = new Message(Cause(whyNotFreeRunning.ForTool), Cause(whyNotFreeRunning.ForLibrary));
        return table.WithWarning($"it is scored at fixed trim only, and not as a free-running test: {why}");
    }
}
