using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>One theory's answer for a boat, aligned if there are runs, with the intervals that it would have given evidence.</summary>
internal sealed record BoatSolver(IModel Model, BoatEvidence Evidence, Alignment? Alignment = null)
{
    public BoatCandidate Solve(Boat boat, double speed)
    {
        var at = BoatCase.Of(boat, speed);
        var theory = Balance.Solve(Model, boat, speed);
        if (!theory.IsBalanced)
        {
            return new(Model.Info, theory);
        }

        var estimates = Estimates(theory, boat, speed);
        var intervals = new BoatIntervals(boat, at, Evidence.ErrorOf(Model, Quantity.Trim), Evidence.ErrorOf(Model, Quantity.Resistance));
        var (trims, resistances) = intervals.Of(estimates, WithoutTabs(boat, speed, estimates));
        var answer = Alignment is null ? new(Model.Info, theory) : Aligned(estimates.For(boat), at, speed);
        return answer with
        {
            TrimInterval = trims,
            ResistanceInterval = resistances,
            SprayWouldAdd = boat.Spray ? null : estimates.WithSpray.Resistance - estimates.WithoutSpray.Resistance,
            IgnoresBuoyancy = Model.MissesBuoyancy(at.At(theory.Trim, theory.LengthBeam), Quantity.Lift),
        };
    }

    /// <summary>The balance with the spray's drag added or taken off, at the same trim.</summary>
    private static BalanceResult AtSameTrim(BalanceResult theory, Boat toggled, double speed)
    {
        var onBeam = WhiskerSpray.OnBeam(theory.Trim, toggled.Section, Similarity.Reynolds(speed, toggled.Beam, toggled.Viscosity));
        var spray = toggled.Spray ? toggled.Weight * onBeam / BoatCase.Of(toggled, speed).LiftOnBeam : 0;
        return theory with { Resistance = theory.Resistance - theory.Drag.Spray + spray };
    }

    /// <summary>Near the end of a theory's range, only one of the two balances may be found. Spray moves the trim little, so the other follows from it.</summary>
    private SprayPair Estimates(BalanceResult theory, Boat boat, double speed)
    {
        var at = BoatCase.Of(boat, speed);
        Estimate EstimateOf(BalanceResult balance, Boat solved) => Alignment?.Correct(balance, solved, at) ?? new(balance);

        var toggled = boat with { Spray = !boat.Spray };
        var found = Balance.Solve(Model, toggled, speed);
        var (asked, other) = (EstimateOf(theory, boat), EstimateOf(found.IsBalanced ? found : AtSameTrim(theory, toggled, speed), toggled));
        return boat.Spray ? new(other, asked) : new(asked, other);
    }

    /// <summary>Null if the tabs add no doubt. Where only the boat with tabs balances, it stands for the bare one.</summary>
    private SprayPair? WithoutTabs(Boat boat, double speed, SprayPair withTabs)
    {
        if (boat.Tabs is null || Alignment is { Own.IsSeaTrial: true })
        {
            return null;
        }

        var bare = boat with { Tabs = null };
        return Balance.Solve(Model, bare, speed) is { IsBalanced: true } theory ? Estimates(theory, bare, speed) : withTabs;
    }

    private BoatCandidate Aligned(Estimate estimate, BoatCase at, double speed)
    {
        var trim = Angle.FromDegrees(estimate.TrimDeg);
        var otherFlags = estimate.Theory.Flags & ~(BoatFlags.MayPorpoise | BoatFlags.PorpoisingUnknown);
        var balance = estimate.Theory with
        {
            Trim = trim,
            Resistance = estimate.Resistance,
            Power = estimate.Resistance * speed,
            Flags = otherFlags | RunningLimits.Porpoising(trim, at.Section, at.LiftOnBeam),
        };
        return new(Model.Info with { Id = Model.Info.Id + Alignment.Suffix }, balance)
        {
            Theory = Model.Info,
            Unaligned = estimate.Theory,
            IsOutsideRuns = !Alignment!.Surrounds(at),
        };
    }
}
