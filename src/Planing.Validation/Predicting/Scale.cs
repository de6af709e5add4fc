namespace Planing.Validation.Predicting;

/// <summary>The size of the surface and its water, in SI, which turn coefficients into lengths and forces. Any may be unknown.</summary>
internal sealed record Scale(double? Beam, double? Density, double? Viscosity)
{
    /// <summary>½ρV²·S, which turns a coefficient on area into newtons.</summary>
    public double? Force(in Condition condition)
    {
        if (condition.SpeedCoefficient is not { } cv || Beam is not { } b)
        {
            return null;
        }

        var speed = Similarity.Speed(cv, b);
        return Density / 2 * speed * speed * condition.AreaOverBeamSquared * b * b;
    }

    /// <summary>Schoenherr's coefficient, at the Reynolds number of the mean wetted length.</summary>
    public double? Friction(in Condition condition)
    {
        if (condition.SpeedCoefficient is not { } cv || double.IsInfinity(cv) || Beam is not { } b || Viscosity is not { } ν)
        {
            return null;
        }

        return Schoenherr.Friction(Similarity.Reynolds(Similarity.Speed(cv, b), condition.LengthBeam * b, ν));
    }
}
