using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>The mean length lies between chine and keel lengths, and near their mean.</summary>
internal sealed class LengthsCheck(CheckedRow row)
    : Check(row, FindingKind.Lengths, row.Columns(Variable.Chine, Variable.Length, Variable.Keel))
{
    // In beams, beyond rounding. The spray line of a flat plate bulges forward, which puts its mean above the middle.
    private const double Slack = 0.02,
        FlatBulge = 0.035;

    public override bool Fails => Exceeds(Disorder) || Exceeds(OffCenter);

    public override string Evidence =>
        Words.List(Cells.Select(Row.Show)) + (Exceeds(Disorder) ? " are out of order" : " do not put the mean length midway");

    private bool Exceeds(Func<RowValues, double> excess) =>
        excess(Values) is > 1e-9 and var amount && amount > Row.Rounding(Cells, excess) + 1e-9;

    private static double Disorder(RowValues values) =>
        double.MaxNumber(values[Variable.Chine] - values[Variable.Length], values[Variable.Length] - values[Variable.Keel]);

    private static double OffCenter(RowValues values)
    {
        var above = values[Variable.Length] - (values[Variable.Chine] + values[Variable.Keel]) / 2;
        return values[Variable.Chine] <= 0 ? 0
            : above < 0 ? -above - Slack
            : above - (values[Variable.Deadrise] > 0 ? Slack : FlatBulge);
    }
}
