using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>The center of gravity lies between transom and bow.</summary>
internal sealed class CenterOfGravityCheck(CheckedRow row)
    : Check(row, FindingKind.Impossible, row.Columns(row.HasColumn(Variable.Lcg) ? Variable.Lcg : Variable.Loa))
{
    public override bool Fails => BrokenRule is not null;

    public override string Evidence
    {
        get
        {
            var loa = Values[Variable.Loa];
            var hull = double.IsNaN(loa) ? "" : $" of a hull {loa.Digits()} beams long";
            return $"{Words.List(Cells.Select(Row.Show))}: the center of gravity is {Values[Variable.Lcg].Digits()} beams ahead of the transom{hull}, but must be {BrokenRule}";
        }
    }

    // A hull length that is impossible is another check's matter.
    private string? BrokenRule => Values[Variable.Loa] <= 0 ? null : Physics.BrokenLcg(Values[Variable.Lcg], Values[Variable.Loa]);
}
