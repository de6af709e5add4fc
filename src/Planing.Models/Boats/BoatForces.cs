namespace Planing.Models;

/// <summary>What is left over at one trim and wetted length.</summary>
/// <param name="Length">λ.</param>
/// <param name="Excess">The model's normal force less the one needed, over the weight. NaN where there is no answer.</param>
/// <param name="Moment">The bow-up moment about the center of gravity, over weight times lcg.</param>
/// <param name="Resistance">Over the weight.</param>
/// <param name="InRange">The model's own flag.</param>
internal readonly record struct Imbalance(double Length, double Excess, double Moment, double Resistance, bool InRange);

/// <summary>The forces on one boat at one speed, by one model. Forces are in weights, and lengths in beams.</summary>
internal struct BoatForces
{
    private const int MostEvaluations = 150;

    private readonly IModel _model;
    private readonly Boat _boat;
    private readonly double _speed;
    private readonly double _cv;
    private readonly double _reynolds;

    /// <summary>½ρV²b²/W: from a coefficient on beam to a force.</summary>
    private readonly double _pressure;

    private readonly double _frictionArm;
    private readonly double _thrustArm;

    private int _evaluations;
    private Angle _trim;
    private (double Sin, double Cos) _τ;
    private (double Sin, double Cos) _ε;
    private BottomFriction _friction;

    public BoatForces(IModel model, in Boat boat, double speed)
    {
        (_model, _boat, _speed) = (model, boat, speed);
        _cv = Similarity.SpeedCoefficient(speed, boat.Beam);
        _reynolds = Similarity.Reynolds(speed, boat.Beam, boat.Viscosity);
        _pressure = boat.Density * speed * speed * boat.Beam * boat.Beam / (2 * boat.Weight);
        _ε = SinCos(boat.ThrustAngle.Radians);
        Lcg = boat.Lcg / boat.Beam;
        if (!boat.ForcesThroughCenter)
        {
            // Friction acts halfway up the V.
            _frictionArm = boat.Vcg / boat.Beam - boat.Section.TanDeadrise / 4;
            _thrustArm = boat.TowHeight / boat.Beam;
        }
    }

    public double Lcg { get; }

    /// <summary>Whether the model has been asked as often as it may be. It then gives no more answers.</summary>
    public readonly bool IsSpent => _evaluations == MostEvaluations;

    public Prediction? Predict(Angle trim, double length)
    {
        if (IsSpent)
        {
            return null;
        }

        _evaluations++;
        return _model.Predict(new Condition(trim, length, _boat.Section) { SpeedCoefficient = _cv });
    }

    public void SetTrim(Angle trim)
    {
        (_trim, _τ) = (trim, SinCos(trim.Radians));
        _friction = new BottomFriction(trim, _boat.Section, _reynolds, _boat.Allowance, _boat.Spray);
        if (_boat.HorizontalThrust)
        {
            _ε = (-_τ.Sin, _τ.Cos);
        }
    }

    public Imbalance At(double λ)
    {
        if (Predict(_trim, λ) is not { CenterOfPressure: { } center } prediction || !double.IsFinite(prediction.Lift + center))
        {
            return new(λ, double.NaN, double.NaN, double.NaN, InRange: false);
        }

        var friction = _pressure * _friction.OnBeam(λ);

        // Resolved along the keel and across it, the forces give the thrust and the normal force that the weight needs.
        // The moment takes that force, not the model's, so that it hangs on the center of pressure alone.
        var thrust = (_τ.Sin + friction) / _ε.Cos;
        var needed = _τ.Cos - thrust * _ε.Sin;
        var normal = _pressure * prediction.Lift * λ / _τ.Cos;
        var moment = needed * (center * λ - Lcg) - friction * _frictionArm - thrust * _thrustArm * _ε.Cos;
        return new(λ, normal - needed, moment / Lcg, needed * _τ.Sin + friction * _τ.Cos, prediction.InRange);
    }

    /// <summary>The result of a balance that closes at the present trim.</summary>
    public readonly BalanceResult Describe(in Imbalance closed)
    {
        var condition = new Condition(_trim, closed.Length, _boat.Section);
        var (chine, keel) = PurePlaning.WettedLengths(condition);
        var resistance = closed.Resistance * _boat.Weight;
        return new()
        {
            Trim = _trim,
            LengthBeam = closed.Length,
            KeelLength = keel,
            ChineLength = Max(chine, 0),
            Resistance = resistance,
            Power = resistance * _speed,
            InRange = closed.InRange,
            Flags = RunningLimits.Wetting(condition, _cv, _boat.Length / _boat.Beam) | RunningLimits.Porpoising(condition, 1 / _pressure),
        };
    }
}
