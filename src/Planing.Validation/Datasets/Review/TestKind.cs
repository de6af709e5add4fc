using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Decides whether a table is a fixed-trim or a free-running test. A fixed-trim table may list an LCG that plays no part in it.</summary>
internal sealed class TestKind : IReviewStep
{
    /// <summary>Chooses from the header alone, before any row is read.</summary>
    /// <inheritdoc cref="HeaderChoice"/>
    public static Header Choose(Header whole, Header atFixedTrim, LoadContext context)
    {
        var plain = context.Coverage(atFixedTrim.AsTable());
        var standsAtFixedTrim = context.IsScored ? plain.IsFixedTrim : plain.Gives(Variable.Length);
        if (atFixedTrim.Fault is not null || !standsAtFixedTrim)
        {
            return whole;
        }

        if (WhyNotFreeRunning(whole, context) is { } reason)
        {
            return atFixedTrim with { Warnings = [.. atFixedTrim.Warnings, .. Warnings(plain, reason)] };
        }

        var columns = whole.Columns.Select(column => column with { IsOnlyForFreeRunning = !atFixedTrim.Columns.Contains(column) });
        return whole with { Columns = [.. columns] };
    }

    /// <summary>If a cell that only the free-running test needs cannot be read, a table of both kinds is still scored at fixed trim.</summary>
    public Table Review(Table table, LoadContext context)
    {
        if (table.OptionalColumnFaults.FirstOrDefault(entry => entry.Key.IsOnlyForFreeRunning).Value is not { } fault)
        {
            return table;
        }

        foreach (var data in table.Columns.Where(data => data.Column.IsOnlyForFreeRunning))
        {
            table = table.Without(data.Column);
        }

        return table.WithWarnings(Warnings(context.Coverage(table), fault.WithinFile));
    }

    private static Message? WhyNotFreeRunning(Header whole, LoadContext context)
    {
        if (whole.Fault is { } fault)
        {
            return fault.WithinFile;
        }

        var coverage = context.Coverage(whole.AsTable());
        var mayRunFree = coverage.NamesLcg || coverage.Columns.Any(column => column.Field.IsForBoats());
        var isGoodEnoughToCheck = coverage.SetsWeightAndCenter && !context.IsScored;
        return mayRunFree && !isGoodEnoughToCheck ? new MissingInputs(coverage).WhyNotFreeRunning() : null;
    }

    /// <summary>The warning is given only if the table mentions an LCG. Otherwise nobody expects a free-running test.</summary>
    private static IEnumerable<Message> Warnings(Coverage atFixedTrim, Message reason)
    {
        if (atFixedTrim.MentionsLcg)
        {
            yield return $"it is scored at fixed trim only, and not as a free-running test: {reason}";
        }
    }
}
