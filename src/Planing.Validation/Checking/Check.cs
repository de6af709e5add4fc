using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>A relation that the cells of a sound row obey. None rests on a theory of lift, and a missing cell fails none.</summary>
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

    /// <summary>The checks that a table's columns allow, the sharpest first.</summary>
    public static Check[] For(CheckedRow row, Flow flow) =>
        [
            .. Enum.GetValues<Variable>()
                .Select(variable => row.Columns(variable))
                .SelectMany(forms => forms.Skip(1).Select(form => new RedundancyCheck(row, forms[0], form))),
            .. Enum.GetValues<Variable>()
                .Where(variable => row.Columns(variable).Length > 0)
                .Select(variable => new PossibilityCheck(row, variable, flow)),
            .. row.Columns(Variable.Chine, Variable.Keel).Length > 0 ? [new LengthsCheck(row)] : Array.Empty<Check>(),
            .. flow == Flow.Planing && row.Columns(Variable.Lift).Length > 0 && row.Columns(Variable.Drag).Length > 0
                ? [new TrimCheck(row)]
                : Array.Empty<Check>(),
        ];
}
