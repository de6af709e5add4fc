using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>Two columns that give one variable must agree within the rounding of their printed digits.</summary>
internal sealed class RedundancyCheck(CheckedRow row, Field first, Field second)
    : Check(row, FindingKind.Redundancy, [first, second, .. Links(row, first, second)])
{
    // Tanks differ in their g and unit factors by about this much. Pure numbers differ only by arithmetic.
    private const double UnitSlack = 2e-3;
    private const double PureSlack = 1e-6;

    private readonly double _slack = IsPure(first) && IsPure(second) ? PureSlack : UnitSlack;
    private readonly bool _isOfForces = IsOfForces(row, first, second);

    public Variable Variable => first.Info().Variable;

    public double Ratio => Via(Values, second) / Via(Values, first);

    public override bool Fails
    {
        get
        {
            // Rounding is worked out only for the few rows that need it.
            var excess = Math.Abs(Gap(Values)) - _slack * Math.Abs(Via(Values, first));
            return excess > 0 && excess > Row.Rounding(Cells, Gap);
        }
    }

    public override string Evidence
    {
        get
        {
            var link = Cells.Length > 2 ? $" with {Row.Show(Cells[2])}" : "";
            var implied = Row.Print(first, Matching(first, second));
            return $"{Row.Show(second)}{link} gives {Words.OneLine(Row.Name(first))} {implied} but {Row.Text(first)} is printed";
        }
    }

    public override double? Implied(Field field)
    {
        if (field == first || field == second)
        {
            return Matching(field, field == first ? second : first);
        }

        var isTheLink = field == Field.LengthBeam && first.Info().Needs.Length == 0;
        return isTheLink ? Values[field] * Ratio : null;
    }

    private static bool IsPure(Field field) => field.Info().Dimension == Dimension.None && field != Field.SpeedLengthRatio;

    /// <summary>The value of one form that agrees with the other.</summary>
    private double Matching(Field field, Field other)
    {
        var target = Via(Values, other);
        return field.Info().FromVariable?.Invoke(target, Values) ?? Values[field] * (target / Via(Values, field));
    }

    private double Gap(RowValues values) => Via(values, second) - Via(values, first);

    private double Via(RowValues values, Field field) => _isOfForces ? values.Force(field) : values.Via(field);

    /// <summary>The other cells that are needed to compare the two forms.</summary>
    private static Field[] Links(CheckedRow row, Field first, Field second)
    {
        Variable[] needs = [.. first.Info().Needs, .. second.Info().Needs];
        if (IsOfForces(row, first, second))
        {
            // Speed and wetted length cancel between two forces, unless one is printed as a coefficient that contains them.
            var isOverSpeed = first is Field.ClArea or Field.ClBeam or Field.CdArea or Field.CdBeam;
            needs = isOverSpeed ? [.. needs, Variable.Cv, Variable.Length] : [.. needs.Except([Variable.Cv, Variable.Length])];
        }

        var links = row.Columns(needs);
        return needs.Contains(Variable.Weight) ? [.. links.Union(row.Weights)] : links;
    }

    /// <summary>The forces of a free hull are compared over ρ·g·b³, since it need have no wetted length.</summary>
    private static bool IsOfForces(CheckedRow row, Field first, Field second) =>
        second.Info().Variable == Variable.Weight || (row.RunsFree && first.Info().Variable is Variable.Lift or Variable.Drag);
}
