using System.Diagnostics.CodeAnalysis;

namespace Planing.Models;

/// <summary>Why a model finds no balance for a boat.</summary>
public enum BalanceFailure
{
    /// <summary>It finds one.</summary>
    None,

    /// <summary>The model gives no lift or no center of pressure for this section, or none where the balance would lie.</summary>
    NoAnswer,

    /// <summary>No trim up to 35° carries the weight.</summary>
    TooSlow,

    /// <summary>Every trim down to 0.5° lifts more than the weight.</summary>
    TooLight,

    /// <summary>Where the weight is carried, no wetted length closes the pitching moment.</summary>
    MomentOpen,

    /// <summary>The only balance is one that the boat would fall away from.</summary>
    Unstable,

    /// <summary>The forces jump across the balance without passing through it.</summary>
    NotConverged,
}

/// <summary>What to beware of in a balance.</summary>
[Flags]
[SuppressMessage("Naming", "CA1711", Justification = "They are flags to the user too.")]
public enum BoatFlags
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>The wetted keel is longer than the hull, so the wetted bottom is no prism.</summary>
    BowWet = 1,

    /// <summary>The flow wets the sides, whose friction is not counted. On such tank runs at the hump, Savitsky's resistance is 15 % low.</summary>
    SidesWet = 2,

    /// <summary>The chines are clear of the water, so the wetted beam is less than the hull's.</summary>
    ChinesDry = 4,

    /// <summary>The trim is above Day and Haag's porpoising limit.</summary>
    MayPorpoise = 8,

    /// <summary>The load or the dead rise lies outside Day and Haag's tests.</summary>
    PorpoisingUnknown = 16,

    /// <summary>The model balances the boat at another trim too.</summary>
    TwoBalances = 32,

    /// <summary>The trim tabs are outside the range of Savitsky and Brown's tests.</summary>
    TabsOutOfRange = 64,
}

/// <summary>How a boat runs at one speed, by one model. Without a balance its numbers are NaN.</summary>
public readonly record struct BalanceResult
{
    /// <summary>Why there is no balance, if there is none.</summary>
    public BalanceFailure Failure { get; internal init; }

    /// <summary>The same as a sentence, with the remedy.</summary>
    public string Reason => Balance.Explain(Failure);

    /// <summary>Whether forces and moment close.</summary>
    public bool IsBalanced => Failure == BalanceFailure.None;

    /// <summary>Running trim τ of the keel, bow up.</summary>
    public Angle Trim { get; internal init; }

    /// <summary>Mean wetted length λ, in beams.</summary>
    public double LengthBeam { get; internal init; }

    /// <summary>Wetted keel length, in beams.</summary>
    public double KeelLength { get; internal init; }

    /// <summary>Wetted chine length, in beams; 0 where the chines are dry.</summary>
    public double ChineLength { get; internal init; }

    /// <summary>Horizontal resistance, in newtons: that of the bare hull, and of any air and tabs.</summary>
    public double Resistance { get; internal init; }

    /// <summary>Where the model says that it goes.</summary>
    public DragParts Drag { get; internal init; }

    /// <summary>Effective power, resistance times speed, in watts.</summary>
    public double Power { get; internal init; }

    /// <summary>Whether the balance lies inside the model's stated range.</summary>
    public bool InRange { get; internal init; }

    /// <summary>What to beware of.</summary>
    public BoatFlags Flags { get; internal init; }

    internal static BalanceResult Failed(BalanceFailure failure) =>
        new()
        {
            Failure = failure,
            Trim = Angle.FromDegrees(double.NaN),
            LengthBeam = double.NaN,
            KeelLength = double.NaN,
            ChineLength = double.NaN,
            Resistance = double.NaN,
            Power = double.NaN,
            Drag = new() { Pressure = double.NaN, Friction = double.NaN, Spray = double.NaN, Air = double.NaN, Tabs = double.NaN },
        };
}
