using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>Two columns that give one variable must agree within the rounding of their printed digits.</summary>
internal sealed class RedundancyCheck(CheckedRow row, Field first, Field second)
    : Check(row, FindingKind.Redundancy, [first, second, .. row.Columns([.. first.Info().Needs, .. second.Info().Needs])])
{
    // Tanks differ in their g and unit factors by about this much.
    private readonly double _slack = first.Info().Dimension == Dimension.None && second.Info().Dimension == Dimension.None ? 1e-6 : 2e-3;

    public Variable Variable => first.Info().Variable;

    public double Ratio => Values.Via(second) / Values.Via(first);

    public override bool Fails =>
        Math.Abs(Gap(Values)) - _slack * Math.Abs(Values.Via(first)) is > 0 and var excess && excess > Row.Rounding(Cells, Gap);

    public override string Evidence =>
        $"{Row.Show(second)}{string.Concat(Cells.Skip(2).Take(1).Select(cell => $" with {Row.Show(cell)}"))} "
        + $"gives {Words.OneLine(Row.Name(first))} {Row.Print(first, Implied(first)!.Value)} but {Row.Text(first)} is printed";

    public override double? Implied(Field field) =>
        field == first ? Values[first] * Ratio
        : field == second ? (second == Field.AspectRatio ? Values[second] * Ratio : Values[second] / Ratio)
        : field == Field.LengthBeam && first.Info().Needs.Length == 0 ? Values[field] * Ratio
        : null;

    private double Gap(RowValues values) => values.Via(second) - values.Via(first);
}
