using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Warns where a table, its descriptor and the options do not fit together.</summary>
internal static class LoadWarnings
{
    /// <summary>Options that a descriptor overrules, and single values that a column does.</summary>
    public static IEnumerable<Message> OfUnusedValues(Coverage coverage, Descriptor own, Descriptor options)
    {
        var merged = own.Or(options);
        var overruled = options.Constants().Except(merged.Constants()).Select(constant => constant.Field.Info().Name).ToList();
        (string Name, object? Own, object? Option)[] choices =
        [
            ("flow", own.Flow, options.Flow),
            ("chine_shape", own.ChineShape, options.ChineShape),
            ("the angle of the tow", own.ThrustDeg ?? (object?)own.HorizontalTow, options.HorizontalTow),
            ("allowance", own.Allowance, options.Allowance),
            ("zero_lift_deg", own.ZeroLiftDeg, options.ZeroLiftDeg),
            ("experiment", own.Experiment, options.Experiment),
        ];
        overruled.AddRange(
            choices.Where(choice => choice is { Own: not null, Option: not null } && !choice.Own.Equals(choice.Option)).Select(choice => choice.Name)
        );
        foreach (var name in overruled)
        {
            yield return $"the descriptor gives {name}, so the option for it is not used";
        }

        foreach (var constant in coverage.OverruledConstants.Select(field => field.Info()))
        {
            var cause = coverage.ColumnsGive(constant.Variable) ? $"the file's own columns give {constant.Variable.Name()}" : "the hull runs free";
            yield return $"{cause}, so the single value of {constant.Name} is not used";
        }

        if (merged.HorizontalTow == true && coverage.ColumnsGive(Variable.Thrust))
        {
            yield return "the file's own columns give thrust_deg, so the tow is not taken as horizontal";
        }
    }

    /// <summary>What is left out or assumed for want of a value. Some of it matters only if the table is to be scored.</summary>
    public static IEnumerable<Message> OfGaps(Coverage coverage, Descriptor descriptor, bool isScored)
    {
        foreach (var column in coverage.Unusable)
        {
            yield return $"column {Words.Quote(column.Name)} is not used: {new Gaps(coverage).WhyUnusable(column)}";
        }

        if (descriptor.BuoyancyRemoved == true && coverage.Gives(Variable.Cv))
        {
            yield return "the descriptor says that buoyancy was removed, so the speed only converts forces, and the rows are scored as at infinite speed";
        }

        if (coverage.AssumesViscosity && isScored)
        {
            yield return $"there is no viscosity, so that of fresh water is taken, 1.0e-6 m2/s; give {Setting.Viscosity}, as in {Setting.Viscosity.To("1.0e-6m2/s")}";
        }

        if (isScored && !coverage.IsFreeRunning)
        {
            if (!coverage.Gives(Variable.Lift))
            {
                yield return "no column gives the lift";
            }

            if (coverage.Flow == Flow.Planing && coverage.Gives(Variable.Drag) && !(coverage.Gives(Variable.Beam) && coverage.Gives(Variable.Viscosity)))
            {
                yield return $"drag is not scored: skin friction needs {Setting.Beam} and {Setting.Viscosity}";
            }
        }

        if (Accuracy.Parse(descriptor.Accuracy) is { IsDimensional: true } && !(coverage.Gives(Variable.Beam) && coverage.Gives(Variable.Density)))
        {
            yield return $"accuracies in units of force, length or speed need {Setting.Beam} and {Setting.Density}";
        }
    }
}
