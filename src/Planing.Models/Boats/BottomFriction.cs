namespace Planing.Models;

/// <summary>Savitsky's (1964) friction along the keel at one trim, as a coefficient on ½ρV²b².</summary>
internal readonly struct BottomFriction
{
    private readonly Section _section;
    private readonly double _reynolds;
    private readonly double _allowance;
    private readonly double _cosTrim;
    private readonly double _liftAtOneBeam;

    /// <summary>The Reynolds number is that on the beam, V·b/ν.</summary>
    public BottomFriction(Angle trim, Section section, double reynolds, double allowance, bool spray)
    {
        (_section, _reynolds, _allowance) = (section, reynolds, allowance);
        _cosTrim = Cos(trim.Radians);
        _liftAtOneBeam = 0.012 * Pow(trim.Degrees, 1.1);
        Spray = spray ? WhiskerSpray.OnBeam(trim, section, reynolds) : 0;
    }

    /// <summary>The whisker spray's part of it.</summary>
    public double Spray { get; }

    public double OnBeam(double λ)
    {
        // The dynamic pressure under the hull slows the flow, by Bernoulli. He prints this for a flat plate; the term in β
        // is the usual reading for a V.
        var flat = _liftAtOneBeam * Sqrt(λ);
        var slowing = (flat - 0.0065 * _section.Deadrise.Degrees * Pow(flat, 0.6)) / (λ * _cosTrim);
        if (slowing >= 1)
        {
            return Spray;
        }

        var friction = Schoenherr.Friction(_reynolds * λ * Sqrt(1 - slowing)) + _allowance;
        return (1 - slowing) * λ * friction / _section.CosDeadrise + Spray;
    }
}
