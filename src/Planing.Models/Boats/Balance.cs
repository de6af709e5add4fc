namespace Planing.Models;

/// <summary>Finds the trim and wetted length at which a boat's forces and pitching moment close.</summary>
/// <remarks>
/// After Savitsky (1964), equations 19 to 31. The model gives lift and center of pressure. Friction is the same for
/// every model, so that a comparison is one of their lift and center of pressure alone.
/// </remarks>
public static class Balance
{
    /// <summary>The trims, in degrees, between which a balance is looked for. Two in one gap hide each other.</summary>
    private static readonly double[] Trims = [0.5, 1, 2, 4, 8, 16, 35];

    /// <summary>The boat's steady running state. Of several, it is the stable one of lowest trim.</summary>
    /// <param name="model">Any model that gives lift and center of pressure. It is evaluated at most 150 times.</param>
    /// <param name="boat">The boat.</param>
    /// <param name="speed">Speed V &gt; 0, in m/s.</param>
    /// <exception cref="ArgumentOutOfRangeException">The speed is impossible, or the boat was made without its constructor.</exception>
    public static BalanceResult Solve(IModel model, in Boat boat, double speed)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (!(speed > 0 && double.IsFinite(speed)))
        {
            throw new ArgumentOutOfRangeException(nameof(speed), "Speed is positive and finite.");
        }

        if (boat is not { Weight: > 0, Beam: > 0, Section: not null, Lcg: > 0, Density: > 0, Viscosity: > 0 })
        {
            throw new ArgumentOutOfRangeException(nameof(boat), "The boat is empty: make it with its constructor.");
        }

        var search = new TrimSearch(new BoatForces(model, boat, speed));
        if (!search.ModelAnswers(Trims))
        {
            return BalanceResult.Failed(BalanceFailure.NoAnswer);
        }

        Span<double> excess = stackalloc double[Trims.Length];
        var momentCloses = false;
        for (var i = 0; i < Trims.Length; i++)
        {
            excess[i] = search.At(Trims[i]);
            momentCloses |= search.MomentClosed;
        }

        var result = BalanceResult.Failed(FailureWithoutCrossing(excess, momentCloses));
        var balances = 0;
        for (var i = 1; i < Trims.Length; i++)
        {
            // A boat is stable where more trim gives more lift.
            var stable = excess[i - 1] < 0 && excess[i] >= 0;
            var unstable = excess[i - 1] >= 0 && excess[i] < 0;
            if (!stable && !unstable)
            {
                continue;
            }

            var found = search.Between(Trims[i - 1], excess[i - 1], Trims[i], excess[i]);
            if (found.IsBalanced)
            {
                balances++;
            }

            if (!result.IsBalanced)
            {
                result = found.IsBalanced && unstable ? BalanceResult.Failed(BalanceFailure.Unstable) : found;
            }
        }

        if (!result.IsBalanced)
        {
            return search.IsSpent ? BalanceResult.Failed(BalanceFailure.NotConverged) : result;
        }

        return balances > 1 ? result with { Flags = result.Flags | BoatFlags.TwoBalances } : result;
    }

    /// <summary>The reason and its remedy, as a sentence for the user.</summary>
    internal static string Explain(BalanceFailure failure) =>
        failure switch
        {
            BalanceFailure.None => "The forces and the moment close.",
            BalanceFailure.NoAnswer =>
                "The model gives no lift or no center of pressure for this hull. Choose another model, or give the section's crossflow coefficient.",
            BalanceFailure.TooSlow =>
                "No trim up to 35° carries the weight: the boat is too slow to plane. Raise the speed, or check the weight and the beam.",
            BalanceFailure.TooLight =>
                "Every trim down to 0.5° lifts more than the weight. Lower the speed, move the center of gravity aft, or check the weight and the beam.",
            BalanceFailure.MomentOpen =>
                "No wetted length closes the pitching moment. Check the center of gravity and the height of the thrust line.",
            BalanceFailure.Unstable =>
                "The only balance is unstable: the boat would fall away from it. Check the center of gravity, or choose another model.",
            BalanceFailure.NotConverged =>
                "The forces jump across the balance without passing through it. Change the speed a little, or choose another model.",
            _ => throw new ArgumentOutOfRangeException(nameof(failure)),
        };

    private static BalanceFailure FailureWithoutCrossing(ReadOnlySpan<double> excess, bool momentCloses)
    {
        if (excess.Contains(double.NaN))
        {
            return BalanceFailure.NoAnswer;
        }

        if (!momentCloses)
        {
            return BalanceFailure.MomentOpen;
        }

        return excess[0] < 0 ? BalanceFailure.TooSlow : BalanceFailure.TooLight;
    }
}
