using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Boats;

/// <summary>Checks that a sea trial has the columns that it needs, and says what to do if it has not.</summary>
internal static class TrialColumns
{
    /// <summary>The name of a column of engine power, whether or not it is read; null if the table has none.</summary>
    public static string? PowerColumn(Table table) => table.Find(Field.Power)?.Column.Name ?? UnreadPowers(table).FirstOrDefault()?.Name;

    /// <exception cref="InputException">There is no speed, or neither a shaft power nor a resistance, or a column cannot be used.</exception>
    public static void Require(Coverage file)
    {
        var table = file.Table;
        if (table.Count == 0)
        {
            throw new InputException($"{table.Place}: it has no rows. A sea trial needs at least one, with a speed and a shaft power or a resistance.");
        }

        // A weight without a unit would otherwise be replaced by the boat's own.
        var needed = file.Unusable.FirstOrDefault(column => column.IsWeight || column.Variable is Variable.Cv or Variable.Lcg);
        if (!GivesLoad(file))
        {
            needed ??= file.Unusable.FirstOrDefault(column => column.Variable is Variable.Power or Variable.Drag);
        }

        if (needed is not null)
        {
            throw new InputException(
                $"{needed.PlaceIn(table.Name)}: {new MissingInputs(file).NotUsed(needed)}. To leave it out, give {needed.Option(Mapping.Ignore)}."
            );
        }

        if (!file.ColumnsGive(Variable.Cv))
        {
            var likely = table.Ignored.FirstOrDefault(column => Units.Factor(column.Unit, Dimension.Speed) is not null);
            var mapping = likely?.Option("speed") ?? Setting.Columns.To("Their name", "speed [kn]");
            throw new InputException(
                $"{table.Place}: a sea trial needs the boat's speed, and no column gives it. Head a column \"Speed (kn)\", or name yours, "
                    + $"as in {mapping}. If two columns give the speeds in opposite directions, use their mean."
            );
        }

        if (!GivesLoad(file))
        {
            throw new InputException($"{table.Place}: a sea trial needs the shaft power of all engines together, or a resistance. {HowToGivePower(table)}");
        }
    }

    public static IEnumerable<Message> Warnings(Coverage file)
    {
        var table = file.Table;
        foreach (var column in table.Ignored.Where(column => column is { IsUnwanted: false, WasRead: false, Sample.Length: > 0 }))
        {
            // The boat's own loading would stand in for such a column in silence.
            foreach (var variable in LoadingIn(column).Where(variable => !file.ColumnsGive(variable)))
            {
                var (ours, meaning) = variable == Variable.Lcg ? ("lcg", "the LCG ahead of the transom") : ("weight", "the boat's whole weight");
                yield return $"{table.Name}: {Words.Quote(column.Name)} is not read. If it holds {meaning}, "
                    + $"give {column.Option(ours)}; if not, give {column.Option(Mapping.Ignore)}";
            }
        }
    }

    private static IEnumerable<Variable> LoadingIn(IgnoredColumn column)
    {
        if (Caveats.Weight().IsMatch(column.Name) && Units.Factor(column.Unit, Dimension.Force) is not null)
        {
            yield return Variable.Weight;
        }

        if (LcgNames.WhyUnread(column.Name, column.Unit) is not null)
        {
            yield return Variable.Lcg;
        }
    }

    private static bool GivesLoad(Coverage file) => file.ColumnsGive(Variable.Power) || file.GivesResistance;

    private static IEnumerable<IgnoredColumn> UnreadPowers(Table table) =>
        table.Ignored.Where(column => !column.IsUnwanted && PowerNames.IsEnginePower(column.Name, column.Unit));

    private static Message HowToGivePower(Table table)
    {
        if (UnreadPowers(table).FirstOrDefault() is not { } column)
        {
            return $"Engine speed, fuel flow and effective power are not converted to shaft power. "
                + $"Take the shaft power from the engine maker's curves or a torque meter, and head its column \"Shaft power (kW)\".";
        }

        var (name, ours) = (Words.Quote(column.Name), Field.Power.Info().Name);
        var unit = PowerNames.UnitIn($"{column.Name} {column.Unit}");
        if (PowerNames.SaysPerEngine($"{column.Name} {column.Unit}") || UnreadPowers(table).Count() > 1)
        {
            return $"{name} seems to be the power of one engine. Add a column \"Total power ({unit})\", "
                + $"or multiply by the number of engines, as in {column.Option($"2*{ours} [{unit}]")}.";
        }

        return $"If {name} is the power of all engines, give {column.Option($"{ours} [{unit}]")}.";
    }
}
