using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Warns of options that the descriptor overrules, and of constants that a column overrules.</summary>
internal sealed class UnusedValues : IReviewStep
{
    public Table Review(Table table, LoadContext context) =>
        context.Loader.WarnOfUnusedDefaults ? table.WithWarnings(Warnings(context.Coverage(table), context)) : table;

    private static IEnumerable<Message> Warnings(Coverage coverage, LoadContext context)
    {
        foreach (var name in OverruledOptions(context))
        {
            yield return $"the descriptor gives {name}, so the option for it is not used";
        }

        if (context.Loader.Defaults.Value(Field.Cv) is not null && context.Loader.Defaults.Value(Field.Speed) is not null)
        {
            yield return $"{Setting.SpeedCoefficient} and {Setting.Speed} both give the speed, so {Setting.Speed} is not used";
        }

        foreach (var constant in coverage.OverruledConstants.Select(field => field.Info()))
        {
            var cause = coverage.ColumnsGive(constant.Variable) ? $"the file's own columns give {constant.Variable.Name()}" : "the hull runs free";
            yield return $"{cause}, so the single value of {constant.Name} is not used";
        }

        if (context.Descriptor.HorizontalTow == true && coverage.ColumnsGive(Variable.Thrust))
        {
            yield return "the file's own columns give thrust_deg, so the tow is not taken as horizontal";
        }
    }

    private static IEnumerable<string> OverruledOptions(LoadContext context)
    {
        var (used, options) = (context.Descriptor, context.Loader.Defaults);
        (string Name, object? Used, object? Option)[] values =
        [
            .. Fields.Constants.Select(form => (form.Name, used.Value(form.Field), options.Value(form.Field))),
            ("flow", used.Flow, options.Flow),
            ("chine_shape", used.ChineShape, options.ChineShape),
            ("the angle of the tow", used.HorizontalTow, options.HorizontalTow),
            ("experiment", used.Experiment, options.Experiment),
        ];
        return values.Where(value => value.Option is not null && !value.Option.Equals(value.Used)).Select(value => value.Name);
    }
}
