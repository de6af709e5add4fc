using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Tells what is left out or assumed for want of a value. Some of it matters only if the table is to be scored.</summary>
internal sealed class Assumptions : IReviewStep
{
    public Table Review(Table table, LoadContext context)
    {
        var coverage = context.Coverage(table);
        if (coverage.IsFreeRunning && !coverage.KnowsForceLines)
        {
            Message note = $"the vcg or the tow is not known, so all forces are taken through the center of gravity; give {Setting.Vcg}, {Setting.TowHeight} and {Setting.ThrustAngle}";
            table = table.WithNote(note.OfKind(MessageKind.ForcesThroughCenter));
        }

        foreach (var column in coverage.Columns.Where(column => column.Field.Info() is { IsFallback: true } form && form.Needs.Contains(Variable.Loa)))
        {
            var length = column.Variable == Variable.Lcg ? "midship is taken at half the hull's length" : "its length is taken to be the hull's";
            table = table.WithNote($"for {Words.Quote(column.Name)}, {length}");
        }

        return table.WithWarnings(Warnings(coverage, context));
    }

    private static IEnumerable<Message> Warnings(Coverage coverage, LoadContext context)
    {
        var (descriptor, isScored) = (context.Descriptor, context.IsScored);
        foreach (var column in context.AsksForLengths(coverage.Table) ? coverage.Unusable.Except(coverage.LoadColumns) : coverage.Unusable)
        {
            yield return new MissingInputs(coverage).NotUsed(column);
        }

        if (descriptor.BuoyancyRemoved == true && coverage.Gives(Variable.Cv))
        {
            yield return "the descriptor says that buoyancy was removed, so the speed only converts forces, and the rows are scored as at infinite speed";
        }

        if (Bounds.AboveZero.BrokenBy(descriptor.Crossflow ?? double.NaN) is { } rule)
        {
            yield return $"crossflow is {descriptor.Crossflow.Digits()}, but it must be {rule}; correct it before you trust the result";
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

        if (Accuracy.Parse(descriptor.Accuracy) is { IsDimensional: true } accuracy
            && (!coverage.Gives(Variable.Beam) || (accuracy.StatesForce && !coverage.Gives(Variable.Density))))
        {
            yield return $"accuracies in units of force, length or speed need {Setting.Beam}, and those of force {Setting.Density} too";
        }
    }
}
