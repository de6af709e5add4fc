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
        .. Enum.GetValues<Variable>().Select(variable => row.Columns(variable)).SelectMany(forms => forms.Skip(1).Select(form => new RedundancyCheck(row, forms[0], form))),
        .. Enum.GetValues<Variable>().Where(variable => row.Columns(variable).Length > 0).Select(variable => new PossibilityCheck(row, variable, flow)),
        .. row.Columns(Variable.Chine, Variable.Keel).Length > 0 ? [new LengthsCheck(row)] : Array.Empty<Check>(),
        .. flow == Flow.Planing && row.Columns(Variable.Lift).Length > 0 && row.Columns(Variable.Drag).Length > 0 ? [new TrimCheck(row)] : Array.Empty<Check>(),
    ];
}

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

/// <summary>The mean length lies between chine and keel lengths, and near their mean.</summary>
internal sealed class LengthsCheck(CheckedRow row) : Check(row, FindingKind.Lengths, row.Columns(Variable.Chine, Variable.Length, Variable.Keel))
{
    // In beams, beyond rounding. The spray line of a flat plate bulges forward, which puts its mean above the middle.
    private const double Slack = 0.02, FlatBulge = 0.035;

    public override bool Fails => Exceeds(Disorder) || Exceeds(OffCenter);

    public override string Evidence =>
        Words.List(Cells.Select(Row.Show)) + (Exceeds(Disorder) ? " are out of order" : " do not put the mean length midway");

    private bool Exceeds(Func<RowValues, double> excess) => excess(Values) is > 1e-9 and var amount && amount > Row.Rounding(Cells, excess) + 1e-9;

    private static double Disorder(RowValues values) =>
        double.MaxNumber(values[Variable.Chine] - values[Variable.Length], values[Variable.Length] - values[Variable.Keel]);

    private static double OffCenter(RowValues values)
    {
        var above = values[Variable.Length] - (values[Variable.Chine] + values[Variable.Keel]) / 2;
        return values[Variable.Chine] <= 0 ? 0 : above < 0 ? -above - Slack : above - (values[Variable.Deadrise] > 0 ? Slack : FlatBulge);
    }
}

/// <summary>A planing force is normal to the bottom, so tan τ = (CD − Cf)/CL.</summary>
internal sealed class TrimCheck(CheckedRow row) : Check(row, FindingKind.Trim, row.Columns(Variable.Trim, Variable.Lift, Variable.Drag))
{
    /// <summary>Below this trim friction dominates, and the check says nothing.</summary>
    public const double LeastTrim = 8;

    // Spray drag leaves this much; friction is uncertain too, and more so without a Reynolds number.
    private const double SlackDegrees = 2, TypicalFriction = 0.003;

    private readonly (Field Lift, Field Drag)[] _pairs = [.. from lift in row.Columns(Variable.Lift) from drag in row.Columns(Variable.Drag) select (lift, drag)];
    private readonly (Field Lift, Field Drag)[] _likePairs = [.. row.Columns(Variable.Lift).Zip(row.Columns(Variable.Drag)).Skip(1)];

    /// <summary>In degrees; NaN without both forces.</summary>
    public double Recovered => Recover(Values[Variable.Lift], Values[Variable.Drag], Friction().Value);

    /// <summary>Whether every form in which both forces are printed gives the same trim, whatever the length.</summary>
    public bool ForcesAgree => _likePairs.All(pair => !(Math.Abs(Recover(Values.Via(pair.Lift), Values.Via(pair.Drag), Friction().Value) - Recovered) > 0.5));

    /// <summary>Where the forces are printed twice, one pair that fits is enough: a misread force is another check's matter.</summary>
    public override bool Fails => Values[Variable.Trim] >= LeastTrim && !double.IsNaN(Recovered) && Array.TrueForAll(_pairs, Misses);

    public override string Evidence => $"drag over lift gives a trim of {Recovered.Fixed(1)}° but the row has {Values[Variable.Trim].Digits()}°";

    public override double? Implied(Field field) => field == Field.Trim ? Recovered : null;

    private static double Recover(double lift, double drag, double friction) => lift > 0 ? Math.Atan((drag - friction) / lift) * 180 / Math.PI : double.NaN;

    private bool Misses((Field Lift, Field Drag) pair)
    {
        var (friction, doubt) = Friction();
        double Trim(RowValues values) => Recover(values.Via(pair.Lift), values.Via(pair.Drag), friction);

        var excess = Math.Abs(Trim(Values) - Values[Variable.Trim]) - SlackDegrees - doubt / Values.Via(pair.Lift) * 180 / Math.PI;
        return double.IsNaN(excess) || (excess > 0 && excess > Row.Rounding([pair.Lift, pair.Drag], Trim));
    }

    /// <summary>On the true wetted area, which dead rise makes larger than the projected one.</summary>
    private (double Value, double Doubt) Friction()
    {
        var cosβ = Values[Variable.Deadrise] is > 0 and < 90 and var β ? Math.Cos(β * Math.PI / 180) : 1;
        var (friction, share) = Values.Reynolds is > 0 and var reynolds ? (Schoenherr.Friction(reynolds), 0.15) : (TypicalFriction, 0.5);
        return (friction / cosβ, share * friction / cosβ);
    }
}

/// <summary>Signs, and the bounds that no flow can pass.</summary>
internal sealed class PossibilityCheck(CheckedRow row, Variable variable, Flow flow) : Check(row, FindingKind.Impossible, row.Columns(variable))
{
    public override bool Fails => Rule is not null;

    public override string Evidence => $"{Words.List(Cells.Select(Row.Show))}: {variable.Name()} must be {Rule}";

    private string? Rule => (variable, Values[variable]) switch
    {
        // A wing may be set at any angle, and lift either way.
        (Variable.Trim or Variable.Lift or Variable.Center, _) when flow != Flow.Planing => null,

        // Bottom pressure cannot exceed stagnation pressure plus the hydrostatic head at the trailing edge.
        (Variable.Lift, > 1 and var lift) when lift > 1 + double.MaxNumber(0, 2 * Values[Variable.Length] / Math.Pow(Values[Variable.Cv], 2)) => "below 1, which is stagnation pressure all over the bottom",
        (Variable.Center, > 1 and var center) when center > KeelOverMean => "on the wetted bottom",
        (Variable.Chine, < 0) => "zero or more",

        // A cell is not to blame for a sign that comes from another.
        var (_, value) => Physics.Broken(variable, value) is { } rule && Array.Exists(Cells, cell => Physics.Broken(variable, Values[cell]) is not null) ? rule : null,
    };

    private double KeelOverMean =>
        Values[Variable.Keel] / Values[Variable.Length] is > 0 and var measured ? measured
        : 1 + double.MaxNumber(0, PurePlaning.ImmersionLength(Angle.FromDegrees(Values[Variable.Trim]), Angle.FromDegrees(Values[Variable.Deadrise])) / Values[Variable.Length]);
}
