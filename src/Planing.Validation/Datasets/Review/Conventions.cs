using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Finds whole columns that follow another convention than ours: radians, fractions for percent, thousands, or the other sign.</summary>
internal sealed class Conventions : IReviewStep
{
    // No test has all its trims or dead rises below 0.9°, so such a column is probably in radians (0.9 rad is 52°).
    private const double GreatestRadians = 0.9;

    // A free hull may trim by the bow in a few slow runs.
    private const double MostlyNegative = 0.75;

    // Even a plate 10 beams long at 1° has five times this lift coefficient. Kilonewtons that are read as newtons give less than this.
    private const double LeastLift = 6e-4;

    public Table Review(Table table, LoadContext context) => table.WithWarnings(Warnings(context.Corrected(table), context.Descriptor));

    /// <exception cref="InputException">Angles without a unit are plainly radians, or percentages plainly fractions.</exception>
    private static List<Message> Warnings(Table table, Descriptor descriptor)
    {
        var coverage = new Coverage(table, descriptor);
        List<Message> warnings = [];
        foreach (var data in table.Columns)
        {
            var column = data.Column;
            if (LookLikeRadians(data))
            {
                warnings.Add(OfRadians(table, column, mayBeSmall: coverage.SetsWeightAndCenter));
            }

            RefuseFractions(table, data);
            var isBareShare = column is { Field: Field.DragWeight, Scale: 1 };
            if (isBareShare && data.Values.Any(value => value > 1) && !data.Values.Any(value => value is > 0 and <= 1))
            {
                warnings.Add($"every value of {Words.Quote(column.Name)} is above 1; if they are in %, give {column.Option("drag_weight [%]")}");
            }

            if (column.Field == Field.Lift && coverage.Flow == Flow.Planing && LiftsAreTiny(table, descriptor))
            {
                warnings.Add(
                    $"{Words.Quote(column.Name)} gives lift coefficients far below any test's; "
                        + $"check that it is in {column.Unit}, and check the beam and the density"
                );
            }

            if (!column.Field.Info().IsSigned && MustBePositive(column.Variable, coverage.Flow) && AreNegative(data, out var all))
            {
                warnings.Add(OfSign(column, all));
            }

            if (Placeholders.SuspectNines(data).Select(index => table.Lines[index]).ToList() is { Count: > 0 } lines)
            {
                warnings.Add(
                    $"{Words.Quote(column.Name)} has a number such as 999 on {Words.Lines(lines)}, which is read as a measurement; "
                        + $"if it marks a missing value, put a dash instead"
                );
            }
        }

        return warnings;
    }

    private static void RefuseFractions(Table table, ColumnData data)
    {
        var column = data.Column;
        var isPercent = column is { Field: Field.LcgPercentFromBow or Field.LcgPercentFromTransom, Scale: 1 };
        if (isPercent && data.Values.Any(value => value is > 0 and < 1) && !data.Values.Any(value => value >= 1))
        {
            var fraction = LcgNames.MappedName(isPercent: false, fromBow: column.Field == Field.LcgPercentFromBow);
            throw new InputException(
                $"{column.PlaceIn(table.Name)}: every value is below 1 %, so they look like fractions of the length. "
                    + $"If they are, give {column.Option(fraction)}."
            );
        }
    }

    private static bool LiftsAreTiny(Table table, Descriptor descriptor)
    {
        var row = new RowValues(table, descriptor);
        var lifts = Enumerable.Range(0, table.Count).Select(index => row.At(index).Via(Field.Lift)).Where(lift => lift > 0);
        return lifts.Any() && lifts.All(lift => lift < LeastLift);
    }

    private static bool LookLikeRadians(ColumnData data) =>
        data.Column.Field is Field.Trim or Field.TrimChange or Field.Deadrise
        && Math.Abs(data.Column.Scale) == 1
        && !Array.Exists(data.Values, value => Math.Abs(value) >= GreatestRadians && Math.Abs(value) < 90)
        && Array.Exists(data.Values, value => Math.Abs(value) is > 0 and < GreatestRadians);

    private static Message OfRadians(Table table, Column column, bool mayBeSmall)
    {
        var warning = $"every value of {Words.Quote(column.Name)} is below 1, so they look like radians";
        if (column.Unit != "" || Units.HasDimension(UnitInName.Of(column.Name).Unit))
        {
            return $"{warning}, but they are read as degrees, because that is their stated unit";
        }

        var ours = new Mapping(column.OurName, column.Factor);
        Message remedy = $"which unit is meant with {column.Option($"{ours} [rad]")} or {column.Option($"{ours} [deg]")}";
        return mayBeSmall
            ? (Message)$"{warning}, but they are read as degrees; say {remedy}"
            : throw new InputException($"{new Place(table.Name, Column: column.Index + 1)}: {warning}. Say {remedy}.");
    }

    private static Message OfSign(Column column, bool all)
    {
        var when = column.Factor < 0 ? " once its sign is flipped" : "";
        var unit = column.Unit == "" ? "" : $" [{column.Unit}]";
        var which = all ? "every" : "nearly every";
        var flipped = new Mapping(column.OurName + unit, -column.Factor);
        return $"{which} value of {Words.Quote(column.Name)} is negative{when}; "
            + $"if the file uses the opposite sign convention, give {column.Option(flipped.ToString())}";
    }

    private static bool MustBePositive(Variable variable, Flow flow) =>
        variable.Info().Sign == Sign.Positive || (variable.Info().Sign == Sign.PositiveWhenPlaning && flow == Flow.Planing);

    private static bool AreNegative(ColumnData data, out bool all)
    {
        var (negative, positive) = (0, 0);
        var sign = data.Column.Scale < 0 ? -1 : 1;
        foreach (var value in data.Values)
        {
            negative += sign * value < 0 ? 1 : 0;
            positive += sign * value > 0 ? 1 : 0;
        }

        all = positive == 0;
        return negative > MostlyNegative * (negative + positive);
    }
}
