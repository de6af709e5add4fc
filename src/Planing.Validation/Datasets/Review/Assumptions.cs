using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Tells the user what is assumed or left out because a value is missing. Some of this matters only if the table is scored.</summary>
internal sealed class Assumptions : IReviewStep
{
    public Table Review(Table table, LoadContext context)
    {
        var coverage = context.Coverage(table);
        if (coverage.IsFreeRunning && !coverage.KnowsForceLines)
        {
            Message note =
                $"the VCG or the line of the tow is not known, so all forces are taken through the center of gravity; "
                + $"give {Setting.Vcg}, {Setting.TowHeight} and {Setting.ThrustAngle}";
            table = table.WithNote(note.OfKind(MessageKind.ForcesThroughCenter));
        }

        foreach (var column in coverage.Columns.Where(column => column.Field.Info() is { IsFallback: true } form && form.Needs.Contains(Variable.Loa)))
        {
            var assumption =
                column.Variable == Variable.Lcg ? "midship is taken at half the hull's length" : "the length in it is taken to be the hull's length";
            table = table.WithNote($"for {Words.Quote(column.Name)}, {assumption}");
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
            yield return "the descriptor says that buoyancy was removed, so the rows are scored as if at infinite speed; "
                + "the speed is used only to convert the forces";
        }

        if (Bounds.AboveZero.BrokenBy(descriptor.Crossflow ?? double.NaN) is { } rule)
        {
            yield return $"crossflow is {descriptor.Crossflow.Digits()}, but it must be {rule}; correct it before you trust the result";
        }

        if (coverage.AssumesViscosity && isScored)
        {
            yield return $"there is no viscosity, so that of fresh water is assumed (1.0e-6 m2/s); "
                + $"give {Setting.Viscosity}, as in {Setting.Viscosity.To("1.0e-6m2/s")}";
        }

        if (isScored && !coverage.IsFreeRunning)
        {
            if (!coverage.Gives(Variable.Lift))
            {
                yield return "no column gives the lift";
            }

            var givesReynolds = coverage.Gives(Variable.Beam) && coverage.Gives(Variable.Viscosity);
            if (coverage.Flow == Flow.Planing && coverage.Gives(Variable.Drag) && !givesReynolds)
            {
                yield return $"drag is not scored: skin friction needs {Setting.Beam} and {Setting.Viscosity}";
            }
        }

        if (Accuracy.Parse(descriptor.Accuracy) is { IsDimensional: true } accuracy
            && (!coverage.Gives(Variable.Beam) || (accuracy.StatesForce && !coverage.Gives(Variable.Density))))
        {
            yield return $"an accuracy in units of force, length or speed needs {Setting.Beam}, and one in units of force needs {Setting.Density} too";
        }
    }
}
