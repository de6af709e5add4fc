using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>The center of gravity lies between transom and bow.</summary>
internal sealed class CenterOfGravityCheck(CheckedRow row)
    : Check(row, FindingKind.Impossible, row.Columns(row.HasColumn(Variable.Lcg) ? Variable.Lcg : Variable.Loa))
{
    public override bool Fails => BrokenRule() is not null;

    public override string Evidence
    {
        get
        {
            var (lcg, loa) = (Values[Variable.Lcg], Values[Variable.Loa]);
            var hull = double.IsNaN(loa) ? "" : $" of a hull {loa.Digits()} beams long";
            var place = double.IsNaN(lcg) ? "" : $" is {lcg.Digits()} beams ahead of the transom{hull}, but";
            return $"{Words.List(Cells.Select(Row.Show))}: the center of gravity{place} must be {BrokenRule()}";
        }
    }

    private string? BrokenRule()
    {
        // PossibilityCheck reports an impossible hull length.
        if (Values[Variable.Loa] <= 0)
        {
            return null;
        }

        // A share of the length can be judged without the length.
        var isBeyondEnds = Values[Field.LcgPercentFromBow] is <= 0 or >= 100 || Values[Field.LcgPercentFromTransom] is <= 0 or >= 100;
        return Physics.BrokenLcg(Values[Variable.Lcg], Values[Variable.Loa]) ?? (isBeyondEnds ? "on the hull, between 0 and 100 %" : null);
    }
}
