using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>The mean length lies between chine and keel lengths, and near their mean.</summary>
internal sealed class LengthsCheck(CheckedRow row)
    : Check(row, FindingKind.Lengths, row.Columns(Variable.Chine, Variable.Length, Variable.Keel))
{
    // In beams, beyond rounding. The spray line of a flat plate bulges forward, which puts its mean above the middle.
    private const double Slack = 0.02;
    private const double FlatBulge = 0.035;

    // An allowance for floating-point error, so that a row exactly at a limit passes.
    private const double Noise = 1e-9;

    public override bool Fails => Exceeds(Disorder) || Exceeds(OffCenter);

    public override string Evidence =>
        Words.List(Cells.Select(Row.Show)) + (Exceeds(Disorder) ? " are out of order" : " do not put the mean length midway");

    private bool Exceeds(Func<RowValues, double> excess)
    {
        // Rounding is worked out only for the few rows that need it.
        var amount = excess(Values) - Noise;
        return amount > 0 && amount > Row.Rounding(Cells, excess);
    }

    private static double Disorder(RowValues values) =>
        double.MaxNumber(values[Variable.Chine] - values[Variable.Length], values[Variable.Length] - values[Variable.Keel]);

    private static double OffCenter(RowValues values)
    {
        // With dry chines the wetted area is a triangle, so the mean length need not lie midway.
        if (values[Variable.Chine] <= 0)
        {
            return 0;
        }

        var above = values[Variable.Length] - (values[Variable.Chine] + values[Variable.Keel]) / 2;
        var slack = above < 0 || values[Variable.Deadrise] > 0 ? Slack : FlatBulge;
        return Math.Abs(above) - slack;
    }
}
