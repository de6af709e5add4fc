using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>A rule that the cells of a correct row obey. No check uses a theory of lift, and a missing cell fails no check.</summary>
internal abstract class Check(CheckedRow row, FindingKind kind, Field[] cells)
{
    public FindingKind Kind => kind;

    /// <summary>The cells that could be to blame.</summary>
    public Field[] Cells => cells;

    public abstract bool Fails { get; }

    public abstract string Evidence { get; }

    protected CheckedRow Row => row;

    protected RowValues Values => row.Values;

    /// <summary>The value that the other cells give for this one, where they fix it.</summary>
    public virtual double? Implied(Field field) => null;

    /// <summary>Whether the check fails, involves this cell, and is precise enough to find the cell's right value.</summary>
    public bool CanMend(Field field) => Kind == FindingKind.Redundancy && Cells.Contains(field) && Fails;

    /// <summary>The checks that a table's columns allow, the most precise first.</summary>
    public static Check[] For(CheckedRow row, Flow flow)
    {
        var variables = Variables.All.Select(info => info.Variable).Where(row.HasColumn).ToList();
        List<Check> checks = [];
        foreach (var variable in variables)
        {
            var forms = row.Columns(variable);
            checks.AddRange(forms.Skip(1).Select(form => new RedundancyCheck(row, forms[0], form)));
        }

        if (row.HasColumn(Variable.Lift) && row.HasColumn(Variable.Weight))
        {
            checks.Add(new RedundancyCheck(row, row.Columns(Variable.Lift)[0], row.Columns(Variable.Weight)[0]));
        }

        checks.AddRange(variables.Where(variable => variable != Variable.Lcg).Select(variable => new PossibilityCheck(row, variable, flow)));
        if (row.HasColumn(Variable.Lcg) || row.HasColumn(Variable.Loa))
        {
            checks.Add(new CenterOfGravityCheck(row));
        }

        if (row.HasColumn(Variable.Chine) || row.HasColumn(Variable.Keel))
        {
            checks.Add(new LengthsCheck(row));
        }

        // Much of a free hull's drag comes from friction, spray and the bow wave, so its drag does not reveal its trim.
        if (flow == Flow.Planing && !row.RunsFree && row.HasColumn(Variable.Lift) && row.HasColumn(Variable.Drag))
        {
            checks.Add(new TrimCheck(row));
        }

        return [.. checks];
    }
}
