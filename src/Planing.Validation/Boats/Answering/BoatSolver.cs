using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>One theory's balance for a boat, with the intervals that it has where there is evidence.</summary>
internal sealed record BoatSolver(IModel Model, BoatEvidence Evidence, Alignment? Alignment = null)
{
    public BoatCandidate Solve(Boat boat, double speed)
    {
        var answer = AllowingForSpray(boat, speed);
        if (boat.Tabs is null || !answer.Balance.IsBalanced)
        {
            return answer;
        }

        // In the one test at hand, tabs did not save the resistance that their equations promise.
        var bare = AllowingForSpray(boat with { Tabs = null }, speed);
        return answer with { ResistanceInterval = answer.ResistanceInterval?.Reaching(bare.ResistanceInterval) };
    }

    /// <summary>A real boat throws spray whether or not it is computed.</summary>
    private BoatCandidate AllowingForSpray(Boat boat, double speed)
    {
        var plain = Balance.Solve(Model, boat, speed);
        if (!plain.IsBalanced)
        {
            return new(Model.Info, plain);
        }

        var sprayed = boat with { Spray = true };
        var withSpray = Balance.Solve(Model, sprayed, speed) is { IsBalanced: true } found ? found : plain;
        var answer = Answer(boat, speed, plain, withSpray);
        if (boat.Spray)
        {
            return answer;
        }

        var other = Answer(sprayed, speed, withSpray, withSpray);
        return answer with
        {
            ResistanceInterval = answer.ResistanceInterval?.Reaching(other.ResistanceInterval),
            SprayWouldAdd = other.Balance.Resistance - answer.Balance.Resistance,
        };
    }

    private BoatCandidate Answer(Boat boat, double speed, BalanceResult balance, BalanceResult withSpray)
    {
        var at = BoatCase.Of(boat, speed);

        // The tanks' errors are those of the water's drag, so the air's is added as it is.
        var air = withSpray.Drag.Air;
        var water = Evidence.ErrorOf(Model, Quantity.Resistance).Around(at.Cv, withSpray.Resistance - air);
        var theory = new BoatCandidate(Model.Info, balance)
        {
            TrimInterval = Evidence.ErrorOf(Model, Quantity.Trim).Around(at.Cv, withSpray.Trim.Degrees),
            ResistanceInterval = water is var (low, high) ? new(Math.Min(low + air, balance.Resistance), high + air) : null,
            IgnoresBuoyancy = Model.MissesBuoyancy(at.At(balance.Trim, balance.LengthBeam), Quantity.Lift),
        };
        return Alignment?.Correct(theory, boat, speed) ?? theory;
    }
}
