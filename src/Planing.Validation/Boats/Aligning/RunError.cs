using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>A hull's own run beside a theory's balance for it, at the run's scale and in its water.</summary>
internal sealed record RunError(BoatRow Row, BalanceResult Theory)
{
    /// <summary>Those on which the theory finds a balance.</summary>
    /// <param name="model">The theory.</param>
    /// <param name="rows">The runs.</param>
    /// <param name="boat">What they will correct. The errors must be those of the same balance, so its spray is theirs.</param>
    public static List<RunError> Of(IModel model, IEnumerable<BoatRow> rows, Boat boat) =>
        [.. rows.Select(row => new RunError(row, Balance.Solve(model, RiggedLike(row.Boat, boat), row.Speed))).Where(run => run.Theory.IsBalanced)];

    /// <summary>In degrees, or as a share of the weight.</summary>
    public double Predicted(Quantity quantity) => quantity == Quantity.Trim ? Theory.Trim.Degrees : Theory.Resistance / Row.Boat.Weight;

    /// <summary>Measured less predicted; NaN if it was not measured.</summary>
    public double In(Quantity quantity) => Row.Value(quantity) - Predicted(quantity);

    /// <summary>A run that does not say where its forces act takes the boat's lines, to scale. Their effect would otherwise count twice.</summary>
    private static Boat RiggedLike(Boat run, Boat boat)
    {
        if (!run.ForcesThroughCenter || boat.ForcesThroughCenter)
        {
            return run with { Spray = boat.Spray };
        }

        var scale = run.Beam / boat.Beam;
        var saysHowTowed = run.HorizontalThrust || run.ThrustAngle != default || run.TowHeight != 0;
        var rigged = run with { Spray = boat.Spray, ForcesThroughCenter = false, Vcg = run.Vcg > 0 ? run.Vcg : scale * boat.Vcg };
        return saysHowTowed
            ? rigged
            : rigged with { TowHeight = scale * boat.TowHeight, ThrustAngle = boat.ThrustAngle, HorizontalThrust = boat.HorizontalThrust };
    }
}
