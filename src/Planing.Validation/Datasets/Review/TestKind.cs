using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Tells from its columns which kind of test a table is. A fixed-trim one may hold an LCG or a hull length that plays no part in it.</summary>
internal sealed class TestKind : IReviewStep
{
    /// <summary>Before any row is read.</summary>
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

        return whole with { Columns = [.. whole.Columns.Select(column => column with { IsOnlyForFreeRunning = !atFixedTrim.Columns.Contains(column) })] };
    }

    /// <summary>A table of both kinds is still a fixed-trim test if a cell that only a balance needs cannot be read.</summary>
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

    /// <summary>Without an LCG, nobody took it for a free-running test.</summary>
    private static IEnumerable<Message> Warnings(Coverage atFixedTrim, Message reason)
    {
        if (atFixedTrim.MentionsLcg)
        {
            yield return $"it is scored at fixed trim only, and not as a free-running test: {reason}";
        }
    }
}
