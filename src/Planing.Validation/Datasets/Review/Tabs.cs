using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Warns of runs with a trim tab, flap or interceptor set, since every theory is of the bare bottom.</summary>
internal sealed class Tabs : IReviewStep
{
    public Table Review(Table table, LoadContext context)
    {
        var tabs = table.Columns.Where(data => data.Column.Field == Field.Tab).ToList();
        var set = tabs.FindAll(data => Array.Exists(data.Values, IsSet));
        foreach (var data in tabs.Except(set.Take(1)))
        {
            table = table.Without(data.Column);
        }

        if (set.Count == 0)
        {
            return table;
        }

        // Keep one column that holds each row's first setting, so that these runs are still marked after an import.
        var settings = set[0] with { Values = [.. set[0].Values], Decimals = [.. set[0].Decimals] };
        List<int> lines = [];
        for (var index = 0; index < table.Count; index++)
        {
            if (set.Find(data => IsSet(data.Values[index])) is { } tab)
            {
                (settings.Values[index], settings.Decimals[index]) = (tab.Values[index], tab.Decimals[index]);
                lines.Add(table.Lines[index]);
            }
        }

        var names = string.Join(" or ", set.Select(data => Words.Quote(data.Column.Name)));
        var confirm = Message.Join(" ", set.Select(data => data.Column.Option(Mapping.Ignore)));
        return table
            .Replace(set[0].Column, settings)
            .WithWarning(
                $"{names} is not zero on {Words.Lines(lines)}, so those runs are not of the bare hull that the theories describe; "
                    + $"start those lines with # to leave them out, or score them as they are with {confirm}"
            );
    }

    private static bool IsSet(double value) => Math.Abs(value) > 0;
}
