using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>Signs, and the bounds that no flow can pass.</summary>
internal sealed class PossibilityCheck(CheckedRow row, Variable variable, Flow flow)
    : Check(row, FindingKind.Impossible, row.Columns(variable))
{
    public override bool Fails => BrokenRule() is not null;

    public override string Evidence => $"{Words.List(Cells.Select(Row.Show))}: {variable.Name()} must be {BrokenRule()}";

    private string? BrokenRule()
    {
        // A wing may be set at any angle, and lift either way.
        if (flow != Flow.Planing && variable is Variable.Trim or Variable.Lift or Variable.Center)
        {
            return null;
        }

        var value = Values[variable];
        return variable switch
        {
            Variable.Lift when value > 1 && value > GreatestLift() => "below 1, which is stagnation pressure all over the bottom",
            Variable.Center when value > 1 && value > KeelOverMean() => "on the wetted bottom",
            Variable.Chine when value < 0 => "zero or more",
            _ => Physics.Broken(variable, value) is { } rule && OwnCellIsBroken() ? rule : null,
        };
    }

    /// <summary>A cell is not to blame for a sign that comes from another.</summary>
    private bool OwnCellIsBroken() => Array.Exists(Cells, cell => Physics.Broken(variable, Values[cell]) is not null);

    /// <summary>Bottom pressure cannot exceed stagnation pressure plus the hydrostatic head at the trailing edge.</summary>
    private double GreatestLift() => 1 + double.MaxNumber(0, 2 * Values[Variable.Length] / Math.Pow(Values[Variable.Cv], 2));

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
