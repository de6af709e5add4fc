using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Asks whether a trim includes the trim at rest. Most tanks zero their gauge with the model afloat, and not all say so.</summary>
internal sealed class TrimDatum : IReviewStep
{
    public Table Review(Table table, LoadContext context)
    {
        var atRest = table.Find(Field.StaticTrim);
        if (table.Find(Field.TrimChange) is { } change)
        {
            return atRest is null ? table : table.WithWarnings(OfStaticColumn(table, change, atRest));
        }

        if (table.Find(Field.Trim) is { } trim)
        {
            table = Ask(table, trim, context);
        }

        var isUsed = table.Find(Field.TrimChange) is not null;
        return atRest is null || isUsed ? table : table.Without(atRest.Column);
    }

    private static Table Ask(Table table, ColumnData trim, LoadContext context)
    {
        var (column, coverage) = (trim.Column, context.Coverage(table));
        var name = Words.Quote(column.Name);
        var (asWhole, asChange) = (column.OptionAs(Field.Trim.Info().Name), column.OptionAs(Field.TrimChange.Info().Name));
        var isWhole = column.IsMapped || TrimNames.IsWhole(column.Name) || table.Ignored.Any(other => other.Field == Field.TrimChange);

        // In a fixed-trim test τ₀ is the trim that was set, but in a free-running test it may be the trim at rest.
        if (coverage.SetsWeightAndCenter && !column.IsMapped && TrimNames.Resolve(column.Name)?.Field == Field.StaticTrim)
        {
            return table.WithWarning(
                $"{name} is read as the running trim, but it may be the trim at rest; "
                    + $"say which with {asWhole} or {column.OptionAs(Variable.StaticTrim.Name())}"
            );
        }

        // A user who gives a static trim wants it added.
        if (context.Descriptor.Value(Field.StaticTrim) is not (null or 0))
        {
            if (isWhole)
            {
                return table.WithWarning(
                    $"the static trim is not used, because {name} is read as the whole trim; "
                        + $"leave the static trim out, or if the column counts from rest, give {asChange}"
                );
            }

            Message added =
                $"the static trim is added to {name}, which is taken to count from rest; "
                + $"confirm that with {asChange}, or leave the static trim out";
            return table.Replace(column, trim with { Column = column with { Field = Field.TrimChange } }).WithWarning(added);
        }

        if (isWhole)
        {
            return table;
        }

        if (!coverage.MentionsStaticTrim)
        {
            var isUnclear = TrimNames.IsDynamic(column.Name) && !coverage.Gives(Variable.StaticTrim);
            Message unclear =
                $"{name} is read as the whole trim; confirm that with {asWhole}, "
                + $"or if it counts from the trim at rest, give the trim at rest as {Setting.StaticTrim.Taking("DEG")}";
            return isUnclear ? table.WithWarning(unclear) : table;
        }

        Message question =
            $"may or may not include the static trim that stands beside it; say which with {asWhole} if it does, or {asChange} if it does not";
        if (!TrimNames.IsDynamic(column.Name))
        {
            return table.WithWarning($"{name} is read as the whole trim, but {question}");
        }

        return coverage.GivesResistance
            ? table.Without(column).WithWarning($"{name} is not scored, as it {question}")
            : throw new InputException($"{column.PlaceIn(table.Name)}: it {question}.");
    }

    private static IEnumerable<Message> OfStaticColumn(Table table, ColumnData change, ColumnData atRest)
    {
        var column = atRest.Column;
        var lacking = Enumerable.Range(0, table.Count).Where(index => double.IsNaN(atRest.Values[index]) && !double.IsNaN(change.Values[index])).ToList();
        if (lacking.Count > 0)
        {
            var lines = Words.Lines(lacking.Select(index => table.Lines[index]));
            yield return $"{Words.Quote(column.Name)} is missing on {lines}, so the trim there is not scored; "
                + $"fill it in, or put a dash for the change of trim too";
        }

        if (change.Column.Factor < 0 && !column.IsMapped && !TrimNames.SaysDirection(column.Name))
        {
            yield return $"{Words.Quote(column.Name)} is read as bow up, though {Words.Quote(change.Column.Name)} counts bow down; "
                + $"say which it is with {column.Option(column.OurName)} or {column.Option($"-{column.OurName}")}";
        }
    }
}
