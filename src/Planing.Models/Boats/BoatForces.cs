namespace Planing.Models;

/// <summary>What is left over at one trim and wetted length.</summary>
/// <param name="Length">λ.</param>
/// <param name="Excess">The model's normal force less the one needed, over the weight. NaN where there is no answer.</param>
/// <param name="Moment">The bow-up moment about the center of gravity, over weight times lcg.</param>
/// <param name="Normal">The normal force that is needed, over the weight.</param>
/// <param name="Friction">Along the keel, over the weight.</param>
/// <param name="InRange">The model's own flag.</param>
internal readonly record struct Imbalance(double Length, double Excess, double Moment, double Normal, double Friction, bool InRange);

/// <summary>The forces on one boat at one speed, by one model. Forces are in weights, and lengths in beams.</summary>
internal struct BoatForces
{
    private const int MostEvaluations = 150;

    /// <summary>At sea level and 15 °C, in kg/m³.</summary>
    private const double AirDensity = 1.225;

    /// <summary>Where the tabs' lift acts, in beams ahead of the end of the bottom that they lengthen.</summary>
    private const double TabCenter = 0.6;

    private readonly IModel _model;
    private readonly Boat _boat;
    private readonly double _speed;
    private readonly double _cv;
    private readonly double _reynolds;

    /// <summary>½ρV²b²/W: from a coefficient on beam to a force.</summary>
    private readonly double _pressure;

    private readonly double _frictionArm;
    private readonly double _thrustArm;
    private readonly double _air;
    private readonly double _tabLift;
    private readonly double _tabExtension;

    private int _evaluations;
    private Angle _trim;
    private (double Sin, double Cos) _τ;
    private (double Sin, double Cos) _ε;
    private BottomFriction _friction;
    private double _tabDrag;

    public BoatForces(IModel model, in Boat boat, double speed)
    {
        (_model, _boat, _speed) = (model, boat, speed);
        _cv = Similarity.SpeedCoefficient(speed, boat.Beam);
        _reynolds = Similarity.Reynolds(speed, boat.Beam, boat.Viscosity);
        _pressure = boat.Density * speed * speed * boat.Beam * boat.Beam / (2 * boat.Weight);
        _ε = SinCos(boat.ThrustAngle.Radians);
        _air = AirDensity * speed * speed * boat.Windage * boat.AirDragCoefficient / (2 * boat.Weight);
        if (boat.Tabs is { } tabs)
        {
            (_tabLift, _tabExtension) = (_pressure * tabs.LiftOnBeam(boat.Beam), tabs.Extension(boat.Beam));
        }

        Lcg = boat.Lcg / boat.Beam + _tabExtension;
        if (!boat.ForcesThroughCenter)
        {
            // Friction acts halfway up the V.
            _frictionArm = boat.Vcg / boat.Beam - boat.Section.TanDeadrise / 4;
            _thrustArm = boat.TowHeight / boat.Beam;
        }
    }

    /// <summary>Ahead of the end of the bottom, tabs included.</summary>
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
        _tabDrag = _tabLift * (_boat.Tabs?.DragOverLift(trim) ?? 0);
        if (_boat.HorizontalThrust)
        {
            _ε = (-_τ.Sin, _τ.Cos);
        }
    }

    public Imbalance At(double λ)
    {
        if (Predict(_trim, λ) is not { CenterOfPressure: { } center } prediction || !double.IsFinite(prediction.Lift + center))
        {
            return new(λ, double.NaN, double.NaN, double.NaN, double.NaN, InRange: false);
        }

        var friction = _pressure * _friction.OnBeam(λ);

        // The tabs lift vertically. Their drag and the air's are horizontal, and act through the center of gravity.
        var (load, drag) = (1 - _tabLift, _air + _tabDrag);

        // Resolved along the keel and across it, the forces give the thrust and the normal force that the weight needs.
        // The moment takes that force, not the model's, so that it hangs on the center of pressure alone.
        var thrust = (load * _τ.Sin + drag * _τ.Cos + friction) / _ε.Cos;
        var needed = load * _τ.Cos - drag * _τ.Sin - thrust * _ε.Sin;
        var normal = _pressure * prediction.Lift * λ / _τ.Cos;
        var moment = needed * (center * λ - Lcg) - friction * _frictionArm - thrust * _thrustArm * _ε.Cos + _tabLift * _τ.Cos * (TabCenter - Lcg);
        return new(λ, normal - needed, moment / Lcg, needed, friction, prediction.InRange);
    }

    /// <summary>The result of a balance that closes at the present trim.</summary>
    public readonly BalanceResult Describe(in Imbalance closed)
    {
        var condition = new Condition(_trim, closed.Length, _boat.Section);
        var (chine, keel) = PurePlaning.WettedLengths(condition);
        var (weight, spray) = (_boat.Weight, _pressure * _friction.Spray);
        var drag = new DragParts
        {
            Pressure = weight * closed.Normal * _τ.Sin,
            Friction = weight * (closed.Friction - spray) * _τ.Cos,
            Spray = weight * spray * _τ.Cos,
            Air = weight * _air,
            Tabs = weight * _tabDrag,
        };
        var flags =
            RunningLimits.Wetting(condition, _cv, _boat.Length / _boat.Beam + _tabExtension)
            | RunningLimits.Porpoising(_trim, _boat.Section, 1 / _pressure);
        if (_boat.Tabs is { } tabs && !tabs.InRange(_trim, closed.Length * _boat.Beam, _cv))
        {
            flags |= BoatFlags.TabsOutOfRange;
        }

        return new()
        {
            Trim = _trim,
            LengthBeam = closed.Length,
            KeelLength = keel,
            ChineLength = Max(chine, 0),
            Resistance = drag.Total,
            Drag = drag,
            Power = drag.Total * _speed,
            InRange = closed.InRange,
            Flags = flags,
        };
    }
}
