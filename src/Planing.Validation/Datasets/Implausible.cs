using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Warnings for implausible values. The tool refuses such values, but the library accepts them, as earlier releases did.</summary>
internal static class Implausible
{
    /// <param name="flow">Air is a plausible fluid only for an airfoil.</param>
    /// <param name="values">In SI, angles in degrees; null where none is given.</param>
    public static IEnumerable<Message> Values(Flow flow, params (Variable Variable, double? Value)[] values)
    {
        foreach (var (variable, value) in values)
        {
            if (value is not null && Physics.Objection(variable, value.Value, flow) is { } objection)
            {
                var form = variable.Info().Forms[0];
                var unit = form.NeedsUnit ? $" {form.UsualUnit}" : "";
                yield return $"{form.Name} is {value.Digits()}{unit}, but {objection}; correct it before you trust the result";
            }
        }
    }

    public static IEnumerable<Message> Water(double? density, double? viscosity, Flow flow = Flow.Planing) =>
        Values(flow, (Variable.Density, density), (Variable.Viscosity, viscosity));

    public static IEnumerable<Message> Condition(Condition condition)
    {
        if (condition.Flow != Flow.Submerged)
        {
            var isGiven = condition.Depth is not null || condition.Dihedral.Degrees != 0;
            return isGiven ? ["depth and dihedral are for submerged surfaces, and are not used"] : [];
        }

        return condition.Depth is null
            ? ["a submerged surface needs a depth"]
            : Values(condition.Flow, (Variable.Depth, condition.Depth), (Variable.Dihedral, condition.Dihedral.Degrees));
    }
}
