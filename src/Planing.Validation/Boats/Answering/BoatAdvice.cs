using Planing.Validation.Boats;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>One theory's balance for a boat at one speed, and how far to trust it.</summary>
public sealed record BoatCandidate
{
    internal BoatCandidate(ModelInfo model, BalanceResult balance) => (Model, Theory, Balance) = (model, model, balance);

    /// <summary>The theory. The id of one that runs have corrected ends in "+aligned".</summary>
    public ModelInfo Model { get; }

    /// <summary>Its trim, wetted lengths, resistance, power and flags.</summary>
    public BalanceResult Balance { get; }

    /// <summary>For an aligned answer, the theory's own balance, from which the correction is the difference; otherwise null.</summary>
    public BalanceResult? Unaligned { get; internal init; }

    /// <summary>The 95 % interval of trim, in degrees: for a new hull, unless it is aligned. Null without evidence.</summary>
    public Interval? TrimInterval { get; internal init; }

    /// <summary>The same interval for resistance, in newtons.</summary>
    public Interval? ResistanceInterval { get; internal init; }

    /// <summary>Effective power over the efficiency, in watts; null unless that was given.</summary>
    public double? ShaftPower { get; internal init; }

    /// <summary>The resistance that <see cref="Boat.Spray"/> would add, in newtons; null if it is set.</summary>
    public double? SprayWouldAdd { get; internal init; }

    /// <summary>Whether it leaves out buoyancy, and buoyancy matters here. It is then never recommended.</summary>
    public bool IgnoresBuoyancy { get; internal init; }

    /// <summary>Whether its trim lies well beyond those of the rows behind its intervals.</summary>
    public bool IsAtUntestedTrim { get; internal init; }

    /// <summary>Whether it is aligned, but lies beyond the speeds or loadings of the runs.</summary>
    public bool IsOutsideRuns { get; internal init; }

    /// <summary>Whether it ties with the leading theory.</summary>
    public bool Ties { get; internal init; }

    /// <summary>The same as <see cref="Model"/>, but with the theory's own id even if it is aligned.</summary>
    internal ModelInfo Theory { get; init; }

    /// <summary>In degrees; null unless it is aligned.</summary>
    internal double? TrimCorrection => Balance.Trim.Degrees - Unaligned?.Trim.Degrees;

    /// <summary>In newtons; null unless it is aligned.</summary>
    internal double? ResistanceCorrection => Balance.Resistance - Unaligned?.Resistance;

    /// <summary>The theory's errors on the rows of the regime; null without evidence.</summary>
    internal BoatRecord? Record { get; init; }
}

/// <summary>A theory that finds no balance.</summary>
/// <param name="Model">The theory.</param>
/// <param name="Reason">Why not, and the remedy.</param>
public sealed record NoBalance(ModelInfo Model, string Reason);

/// <summary>What the theories and the tanks say about a boat at one speed.</summary>
public sealed class BoatAdvice
{
    internal BoatAdvice(Boat boat, double speed) => (Boat, Speed, At) = (boat, speed, BoatCase.Of(boat, speed));

    /// <summary>In m/s. As a top speed, it is NaN if the power is too little for the hump.</summary>
    public double Speed { get; }

    /// <summary>The center of gravity ahead of the transom, in meters.</summary>
    public double Lcg => Boat.Lcg;

    /// <summary>CV = V/√(gb).</summary>
    public double SpeedCoefficient => At.Cv;

    /// <summary>Planing, hump, or displacement, where no theory applies.</summary>
    public Status Regime => At.Regime;

    /// <summary>Whether the free-running tests single out the first theory.</summary>
    public Verdict Verdict { get; internal init; } = Verdict.NoEvidence;

    /// <summary>How many measured rows the theories are compared on.</summary>
    public int RowCount => Ranking.Rows.Count;

    /// <summary>The theories that find a balance. The aligned answer comes first, and then the leading theory.</summary>
    public IReadOnlyList<BoatCandidate> Models { get; internal init; } = [];

    /// <summary>The theories that find none.</summary>
    public IReadOnlyList<NoBalance> Unbalanced { get; internal init; } = [];

    internal Boat Boat { get; }

    internal BoatCase At { get; }

    internal BoatRanking Ranking { get; init; } = BoatRanking.None;

    /// <summary>What the curve follows: the aligned answer, or the leading theory's. Null where that finds no balance.</summary>
    internal BoatCandidate? Answer { get; init; }

    /// <summary>Whether the answer has evidence, and no flag that puts the boat outside the theory.</summary>
    internal bool TheoryApplies =>
        Verdict != Verdict.NoEvidence
        && Answer is { IgnoresBuoyancy: false, Balance: { InRange: true } balance }
        && (balance.Flags & (BoatFlags.BowWet | BoatFlags.ChinesDry | BoatFlags.TabsOutOfRange)) == BoatFlags.None;

    /// <summary>The least and greatest answers of the other theories that allow for buoyancy; null without any.</summary>
    internal (Interval TrimDeg, Interval Resistance)? Others { get; init; }
}
