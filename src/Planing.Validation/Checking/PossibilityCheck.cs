using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>Signs, and the bounds that no flow can pass.</summary>
internal sealed class PossibilityCheck(CheckedRow row, Variable variable, Flow flow)
    : Check(row, FindingKind.Impossible, row.Columns(variable))
{
    public override bool Fails => Rule is not null;

    public override string Evidence => $"{Words.List(Cells.Select(Row.Show))}: {variable.Name()} must be {Rule}";

    private string? Rule =>
        (variable, Values[variable]) switch
        {
            // A wing may be set at any angle, and lift either way.
            (Variable.Trim or Variable.Lift or Variable.Center, _) when flow != Flow.Planing => null,

            // Bottom pressure cannot exceed stagnation pressure plus the hydrostatic head at the trailing edge.
            (Variable.Lift, > 1 and var lift)
                when lift > 1 + double.MaxNumber(0, 2 * Values[Variable.Length] / Math.Pow(Values[Variable.Cv], 2)) =>
                "below 1, which is stagnation pressure all over the bottom",
            (Variable.Center, > 1 and var center) when center > KeelOverMean => "on the wetted bottom",
            (Variable.Chine, < 0) => "zero or more",

            // A cell is not to blame for a sign that comes from another.
            var (_, value) => Physics.Broken(variable, value) is { } rule
            && Array.Exists(Cells, cell => Physics.Broken(variable, Values[cell]) is not null)
                ? rule
                : null,
        };

    private double KeelOverMean =>
        Values[Variable.Keel] / Values[Variable.Length] is > 0 and var measured
            ? measured
            : 1
                + double.MaxNumber(
                    0,
                    PurePlaning.ImmersionLength(Angle.FromDegrees(Values[Variable.Trim]), Angle.FromDegrees(Values[Variable.Deadrise]))
                        / Values[Variable.Length]
                );
}
