using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>Checks that a value has the right sign, and lies within what physics allows.</summary>
internal sealed class PossibilityCheck(CheckedRow row, Variable variable, Flow flow)
    : Check(row, FindingKind.Impossible, row.Columns(variable))
{
    // From this CV a hull planes, and cannot do so bow down. Below it, a degree or two by the bow is usual.
    private const double PlaningSpeed = 2;
    private const double LeastTrimByTheBow = -10;

    public override bool Fails => BrokenRule() is not null;

    public override string Evidence => $"{Words.List(Cells.Select(Row.Show))}: {Name} must be {BrokenRule()}";

    private string Name =>
        variable switch
        {
            Variable.Lift when Row.RunsFree => "the weight",
            Variable.Drag when Row.RunsFree => "the resistance",
            _ => variable.Name(),
        };

    private string? BrokenRule()
    {
        if (flow != Flow.Planing && variable.Info().Sign == Sign.PositiveWhenPlaning)
        {
            return null;
        }

        var value = Value();

        // A free hull is also run at rest and slowly, where it may trim by the bow.
        if (Row.RunsFree && IsPossibleBelowPlaning(value))
        {
            return null;
        }

        return variable switch
        {
            Variable.Lift when Row.RunsFree && value > 0 => null,
            Variable.Lift when value > 1 && value > Physics.GreatestLift(Values) => "below 1, which is stagnation pressure all over the bottom",
            Variable.Center when value > 1 && value > KeelOverMean() => "on the wetted bottom",
            Variable.Chine when value < 0 => "zero or more",
            _ => Physics.Broken(variable, value) is { } rule && OwnCellIsBroken() ? rule : null,
        };
    }

    /// <summary>The forces of a free hull are judged without a wetted length, which it need not have.</summary>
    private double Value() =>
        variable switch
        {
            Variable.Lift when Row.RunsFree => Values.Force(Cells[0]),
            Variable.Drag when Row.RunsFree => Values.DragWeight,
            _ => Values[variable],
        };

    private bool IsPossibleBelowPlaning(double value) =>
        variable switch
        {
            Variable.Cv => value == 0,
            Variable.Drag => value == 0 && Values[Variable.Cv] == 0,
            Variable.Trim => value is <= 0 and > LeastTrimByTheBow && !(Values[Variable.Cv] >= PlaningSpeed),
            _ => false,
        };

    /// <summary>A cell is not blamed if the wrong sign comes from another cell that converts it.</summary>
    private bool OwnCellIsBroken() => Array.Exists(Cells, cell => Physics.Broken(variable, Values[cell]) is not null);

    private double KeelOverMean()
    {
        var measured = Values[Variable.Keel] / Values[Variable.Length];
        if (measured > 0)
        {
            return measured;
        }

        var immersion = PurePlaning.ImmersionLength(Angle.FromDegrees(Values[Variable.Trim]), Angle.FromDegrees(Values[Variable.Deadrise]));
        return 1 + double.MaxNumber(0, immersion / Values[Variable.Length]);
    }
}
