namespace Planing.Validation.Sizing;

/// <summary>The two boats whose lift-drag ratio Clement prints, by our drag equation.</summary>
/// <param name="Optimum">The best surface for his example.</param>
/// <param name="Conventional">His conventional boat.</param>
internal sealed record ClementsBoats(LiftingSurface Optimum, LiftingSurface Conventional)
{
    /// <summary>For the roughness of a boat's bottom, as in Savitsky's examples. Clement states none.</summary>
    public const double UsualAllowance = 0.0004;

    public static ClementsBoats With(double allowance)
    {
        var duty = Duty.Clements with { Allowance = allowance };
        return new(LiftingSurface.Size(duty, aspectRatio: 2, lift: null), LiftingSurface.Size(duty, aspectRatio: 0.5, lift: 0.02));
    }
}
