using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>One of a hull's own runs, carried to the size and water of the boat, beside a theory's balance there.</summary>
/// <param name="Row">The run as it was measured.</param>
/// <param name="Theory">The theory's balance for the run at the boat's size, with the same CV, LCG/b and CΔ.</param>
/// <param name="Weight">The run's weight at the boat's size, in newtons.</param>
/// <param name="TrimDeg">The carried trim; NaN if trim was not measured.</param>
/// <param name="Resistance">The carried resistance in newtons; NaN if resistance was not measured.</param>
/// <param name="Reynolds">The run's own Reynolds number, on the mean wetted length that the theory gives it.</param>
internal sealed record RunError(BoatRow Row, BalanceResult Theory, double Weight, double TrimDeg, double Resistance, double Reynolds)
{
    /// <summary>Carries each run on which the theory finds a balance.</summary>
    /// <param name="model">The theory.</param>
    /// <param name="rows">The runs.</param>
    /// <param name="boat">The boat that they will correct. Spray is computed for the runs if it is computed for the boat.</param>
    public static List<RunError> Of(IModel model, IEnumerable<BoatRow> rows, Boat boat) =>
        [.. rows.Select(row => Carry(model, row, boat)).OfType<RunError>()];

    public double Measured(Quantity quantity) => quantity == Quantity.Trim ? TrimDeg : Resistance;

    /// <summary>The theory's error, in degrees or as the logarithm of a ratio; NaN if the quantity was not measured.</summary>
    public double In(Quantity quantity) => HullError.Between(quantity, Measured(quantity), Theory.Value(quantity));

    private static RunError? Carry(IModel model, BoatRow row, Boat boat)
    {
        var tested = RiggedLike(row.Boat, boat);
        var carried = tested.ScaledTo(boat.Beam, boat.Density) with { Viscosity = boat.Viscosity, Allowance = boat.Allowance };
        var asTested = Balance.Solve(model, tested, row.Speed);
        var theory = carried == tested ? asTested : Balance.Solve(model, carried, Similarity.Speed(row.Case.Cv, boat.Beam));
        if (!asTested.IsBalanced || !theory.IsBalanced)
        {
            return null;
        }

        // Froude's law: only friction follows the Reynolds number, so the error keeps its share of the weight at every size.
        var resistance = theory.Resistance + carried.Weight * (row.DragWeight - asTested.Resistance / tested.Weight);

        // Friction moves the trim a little, and is taken to move the measured trim in proportion.
        var trimDeg = row.TrimDeg * theory.Trim.Degrees / asTested.Trim.Degrees;

        // A model with far too little friction must not be left with negative friction at full size.
        var pressure = theory.PressureDragAt(double.IsNaN(trimDeg) ? theory.Trim.Degrees : trimDeg, carried.Weight);
        resistance = Math.Max(resistance, Math.Min(pressure, carried.Weight * row.DragWeight));

        var reynolds = Similarity.Reynolds(row.Speed, asTested.LengthBeam * tested.Beam, tested.Viscosity);
        return new(row, theory, carried.Weight, trimDeg, resistance, reynolds);
    }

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
