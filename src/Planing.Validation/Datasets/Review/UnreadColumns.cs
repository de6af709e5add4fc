using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Warns of an ignored column that may matter: it may hold a measurement, or a condition for which a constant is used instead.</summary>
internal sealed class UnreadColumns : IReviewStep
{
    public Table Review(Table table, LoadContext context) => context.IsScored ? table.WithWarnings(Warnings(context.Coverage(table))) : table;

    private static IEnumerable<Message> Warnings(Coverage coverage)
    {
        var lookalikes = new Lookalikes(coverage);
        foreach (var (variable, name) in new[] { (Variable.Trim, "trim"), (Variable.Drag, "resistance") })
        {
            if (coverage.Gives(variable) || coverage.HasColumn(variable))
            {
                continue;
            }

            // A fixed-trim test often records other forces besides its lift, so there only a column that fits by name and unit counts.
            var columns = lookalikes.ByNameOrUnit(variable);
            if (!coverage.IsFreeRunning)
            {
                columns = columns.FindAll(column => column.Field is null && lookalikes.MappingOf(column, variable) is not null);
            }

            if (columns.Count > 0)
            {
                yield return $"no {name} is scored, and {NotRead(columns)}. {Remedy(lookalikes, variable, columns)}";
            }
        }

        foreach (var form in coverage.UsedConstants.Select(constant => constant.Field.Info()))
        {
            var columns = lookalikes.ByName(form.Variable).FindAll(column => column.Varies);
            if (coverage.IsFreeRunning && form.Variable is Variable.Lcg or Variable.Cv or Variable.Weight && columns.Count > 0)
            {
                yield return $"one value of {form.Name} is taken for all runs, and {NotRead(columns)}. {Remedy(lookalikes, form.Variable, columns)}";
            }
        }
    }

    private static string NotRead(List<IgnoredColumn> columns) => $"{Lookalikes.Quoted(columns)} {(columns.Count == 1 ? "is" : "are")} not read";

    private static Message Remedy(Lookalikes lookalikes, Variable variable, List<IgnoredColumn> columns)
    {
        var offer = lookalikes.Question(variable) is { } question ? (Message)$"{question}." : lookalikes.Offer(variable);
        offer ??= $"If you want such a column read, map it to one of our names with {Setting.Columns}.";
        return $"{offer} To confirm that it is not needed, give {Message.Join(" ", columns.Select(column => column.Option(Mapping.Ignore)))}";
    }
}
