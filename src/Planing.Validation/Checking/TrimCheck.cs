using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>A planing force is normal to the bottom, so tan τ = (CD − Cf)/CL.</summary>
internal sealed class TrimCheck(CheckedRow row) : Check(row, FindingKind.Trim, row.Columns(Variable.Trim, Variable.Lift, Variable.Drag))
{
    /// <summary>Below this trim friction dominates, and the check says nothing.</summary>
    public const double LeastTrim = 8;

    /// <summary>The allowance for spray drag, which the equation leaves out.</summary>
    public const double SlackDegrees = 2;

    // Two printings of the same forces give trims this close, in degrees.
    private const double SameTrim = 0.5;

    // Friction is uncertain too, as a share of itself, and more so without a Reynolds number.
    private const double SchoenherrUncertainty = 0.15;
    private const double TypicalFriction = 0.003;
    private const double TypicalUncertainty = 0.5;

    private readonly (Field Lift, Field Drag)[] _pairs =
    [
        .. from lift in row.Columns(Variable.Lift) from drag in row.Columns(Variable.Drag) select (lift, drag),
    ];
    private readonly (Field Lift, Field Drag)[] _likePairs = [.. row.Columns(Variable.Lift).Zip(row.Columns(Variable.Drag)).Skip(1)];

    /// <summary>In degrees; NaN without both forces.</summary>
    public double Recovered => Recover(Values[Variable.Lift], Values[Variable.Drag], Friction().Value);

    public bool HasForcesTwice => _likePairs.Length > 0;

    /// <summary>Whether every form in which both forces are printed gives the same trim, whatever the length.</summary>
    public bool ForcesAgree =>
        _likePairs.All(pair => !(Math.Abs(Recover(Values.Via(pair.Lift), Values.Via(pair.Drag), Friction().Value) - Recovered) > SameTrim));

    /// <summary>If the forces are printed twice, one pair that fits is enough, because RedundancyCheck reports a misread force.</summary>
    public override bool Fails => Values[Variable.Trim] >= LeastTrim && !double.IsNaN(Recovered) && Array.TrueForAll(_pairs, Misses);

    public override string Evidence =>
        $"drag over lift gives a trim of {Recovered.Fixed(1)}° but the row has {Values[Variable.Trim].Digits()}°";

    public override double? Implied(Field field) => field == Field.Trim ? Recovered : null;

    private static double Recover(double lift, double drag, double friction) =>
        lift > 0 ? Math.Atan((drag - friction) / lift) * 180 / Math.PI : double.NaN;

    private bool Misses((Field Lift, Field Drag) pair)
    {
        var (friction, uncertainty) = Friction();
        double Trim(RowValues values) => Recover(values.Via(pair.Lift), values.Via(pair.Drag), friction);

        var excess = Math.Abs(Trim(Values) - Values[Variable.Trim]) - SlackDegrees - uncertainty / Values.Via(pair.Lift) * 180 / Math.PI;
        return double.IsNaN(excess) || (excess > 0 && excess > Row.Rounding([pair.Lift, pair.Drag], Trim));
    }

    /// <summary>On the true wetted area, which dead rise makes larger than the projected one.</summary>
    private (double Value, double Uncertainty) Friction()
    {
        var (β, reynolds) = (Values[Variable.Deadrise], Values.Reynolds);
        var cosβ = β is > 0 and < 90 ? Math.Cos(β * Math.PI / 180) : 1;
        var (friction, share) = reynolds > 0 ? (Schoenherr.Friction(reynolds), SchoenherrUncertainty) : (TypicalFriction, TypicalUncertainty);
        return (friction / cosβ, share * friction / cosβ);
    }
}
