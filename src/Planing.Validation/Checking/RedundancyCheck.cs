using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>Two columns that give one variable must agree within the rounding of their printed digits.</summary>
internal sealed class RedundancyCheck(CheckedRow row, Field first, Field second)
    : Check(row, FindingKind.Redundancy, [first, second, .. row.Columns([.. first.Info().Needs, .. second.Info().Needs])])
{
    // Tanks differ in their g and unit factors by about this much. Pure numbers differ only by arithmetic.
    private const double UnitSlack = 2e-3;
    private const double PureSlack = 1e-6;

    private readonly double _slack =
        first.Info().Dimension == Dimension.None && second.Info().Dimension == Dimension.None ? PureSlack : UnitSlack;

    public Variable Variable => first.Info().Variable;

    public double Ratio => Values.Via(second) / Values.Via(first);

    public override bool Fails
    {
        get
        {
            // Rounding is worked out only for the few rows that need it.
            var excess = Math.Abs(Gap(Values)) - _slack * Math.Abs(Values.Via(first));
            return excess > 0 && excess > Row.Rounding(Cells, Gap);
        }
    }

    public override string Evidence
    {
        get
        {
            var link = Cells.Length > 2 ? $" with {Row.Show(Cells[2])}" : "";
            var implied = Row.Print(first, Values[first] * Ratio);
            return $"{Row.Show(second)}{link} gives {Words.OneLine(Row.Name(first))} {implied} but {Row.Text(first)} is printed";
        }
    }

    public override double? Implied(Field field)
    {
        if (field == second)
        {
            // The aspect ratio is the inverse of the length that it gives.
            return second == Field.AspectRatio ? Values[second] * Ratio : Values[second] / Ratio;
        }

        var isTheLink = field == Field.LengthBeam && first.Info().Needs.Length == 0;
        return field == first || isTheLink ? Values[field] * Ratio : null;
    }

    private double Gap(RowValues values) => values.Via(second) - values.Via(first);
}
