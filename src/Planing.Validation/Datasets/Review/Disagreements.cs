using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Two forms of one quantity that disagree on most rows. One of them must be another quantity, or be in another unit.</summary>
/// <param name="First">The form that would be used.</param>
/// <param name="Others">The other form, or the chine and keel lengths.</param>
/// <param name="Rows">How many were seen to disagree.</param>
/// <param name="Example">The values on one line.</param>
internal sealed record Disagreement(Column First, Column[] Others, int Rows, string Example);

/// <summary>Refuses a table that is to be scored while two of its columns disagree.</summary>
internal sealed class Disagreements : IReviewStep
{
    // Taking salt water for fresh makes 2.5 %, which the checks report. A wrong quantity or unit makes far more than this.
    private const double Tolerance = 0.08;

    // One or two rows that disagree are misprints, however short the table.
    private const int LeastRows = 3;

    public Table Review(Table table, LoadContext context)
    {
        if (!context.IsScored || Find(context.Corrected(table), context.Descriptor).FirstOrDefault(found => found.Rows >= LeastRows) is not { } found)
        {
            return table;
        }

        var names = string.Join(" and ", found.Others.Select(column => Words.Quote(column.Name)));
        var others = Message.Join(" ", found.Others.Select(column => column.Option(Mapping.Ignore)));
        throw new InputException(
            $"{table.Place}: {Words.Quote(found.First.Name)} disagrees with {names} on most rows ({found.Example}). "
                + $"Check their units and the values of {Setting.Beam} and {Setting.Density}, "
                + $"or leave out the wrong one with {found.First.Option(Mapping.Ignore)} or {others}."
        );
    }

    public static IEnumerable<Disagreement> Find(Table table, Descriptor descriptor)
    {
        var usable = table.Columns.Where(data => !double.IsNaN(data.Column.Scale)).OrderBy(data => data.Column.Field.Rank()).ToList();
        var edges = usable.Where(data => data.Column.Variable is Variable.Chine or Variable.Keel).DistinctBy(data => data.Column.Variable).ToArray();
        foreach (var group in usable.GroupBy(data => data.Column.Variable == Variable.Weight ? Variable.Lift : data.Column.Variable))
        {
            var forms = group.ToList();
            var pairs = forms.Skip(1).Select(form => (First: forms[0], Others: new[] { form })).ToList();
            if (group.Key == Variable.Length && edges.Length == 2)
            {
                pairs.AddRange(forms.Select(form => (form, edges)));
            }

            foreach (var (first, others) in pairs)
            {
                if (Compare(table, new(table, descriptor), first, others) is { } found)
                {
                    yield return found;
                }
            }
        }
    }

    private static Disagreement? Compare(Table table, RowValues row, ColumnData first, ColumnData[] others)
    {
        var (compared, disagreeing) = (0, 0);
        string? example = null;
        foreach (var index in Thinning.Thin([.. Enumerable.Range(0, table.Count)]).Kept)
        {
            row.At(index);
            var a = Value(row, first.Column);
            var b = others.Average(other => Value(row, other.Column));
            if (!double.IsFinite(a - b))
            {
                continue;
            }

            compared++;

            // Dry chines put the mean length anywhere between chine and keel.
            var leeway = Math.Abs(b - Value(row, others[0].Column));
            var rounding = Rounding(first, index) + others.Min(other => Rounding(other, index));
            if (Math.Abs(a - b) - leeway > Math.Min(0.5, Tolerance + rounding) * Math.Max(Math.Abs(a), Math.Abs(b)))
            {
                disagreeing++;
                example ??= $"on line {table.Lines[index]}, {first.Printed(index)} is {(a / b).Digits(3)} times what follows from "
                    + string.Join(" and ", others.Select(other => other.Printed(index)));
            }
        }

        return 2 * disagreeing > compared ? new(first.Column, Array.ConvertAll(others, other => other.Column), disagreeing, example!) : null;
    }

    private static double Value(RowValues row, Column column) =>
        column.Variable is Variable.Lift or Variable.Drag or Variable.Weight ? row.Force(column.Field) : row.Via(column.Field);

    /// <summary>Half a unit of the last printed digit, as a share of the value.</summary>
    private static double Rounding(ColumnData data, int index) => Math.Pow(10, -data.Decimals[index]) / 2 / Math.Abs(data.Values[index]);
}
