using Planing.Validation.Advice;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>One theory's balance for a boat at one speed, and how far to trust it.</summary>
public sealed record BoatCandidate
{
    internal BoatCandidate(ModelInfo model, BalanceResult balance) => (Model, Balance) = (model, balance);

    /// <summary>The theory.</summary>
    public ModelInfo Model { get; }

    /// <summary>Its trim, wetted lengths, resistance, power and flags.</summary>
    public BalanceResult Balance { get; }

    /// <summary>The 95 % interval of trim for a new hull, in degrees; null without evidence.</summary>
    public Interval? TrimInterval { get; internal init; }

    /// <summary>The same of resistance, in newtons.</summary>
    public Interval? ResistanceInterval { get; internal init; }

    /// <summary>Whether it leaves out buoyancy, and buoyancy matters here. It is then never recommended.</summary>
    public bool IgnoresBuoyancy { get; internal init; }

    /// <summary>Whether its trim lies well beyond those of the rows behind its intervals.</summary>
    public bool IsAtUntestedTrim { get; internal init; }

    /// <summary>Whether it ties with the first candidate.</summary>
    public bool Ties { get; internal init; }

    /// <summary>On the rows nearby; null without evidence.</summary>
    internal BoatRecord? Record { get; init; }
}

/// <summary>What the theories and the tanks say about a boat at one speed.</summary>
public sealed class BoatAdvice
{
    internal BoatAdvice(double speed, BoatCase at, BoatRanking ranking, IEnumerable<BoatCandidate> models) =>
        (Speed, At, Ranking, Models) = (speed, at, ranking, [.. models]);

    /// <summary>In m/s.</summary>
    public double Speed { get; }

    /// <summary>CV = V/√(gb).</summary>
    public double SpeedCoefficient => At.Cv;

    /// <summary>Planing, hump, or displacement, where no theory applies.</summary>
    public Status Regime => At.Regime;

    /// <summary>Whether the free-running tests single out a theory.</summary>
    public Verdict Verdict => Ranking.Verdict;

    /// <summary>How many measured rows the verdict rests on.</summary>
    public int RowCount => Ranking.Rows.Count;

    /// <summary>The theories that find a balance, best first.</summary>
    public IReadOnlyList<BoatCandidate> Models { get; }

    internal BoatCase At { get; }

    internal BoatRanking Ranking { get; }

    /// <summary>The theories that find none, each with the reason and remedy.</summary>
    internal IReadOnlyList<(ModelInfo Model, string Reason)> Unbalanced { get; init; } = [];

    /// <summary>Behind the first theory's intervals; null without them.</summary>
    internal HullSpread? TrimSpread { get; init; }

    internal HullSpread? ResistanceSpread { get; init; }
}
