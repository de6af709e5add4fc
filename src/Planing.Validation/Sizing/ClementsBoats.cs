namespace Planing.Validation.Sizing;

/// <summary>The two boats whose lift-drag ratio Clement prints, sized here with our drag equation.</summary>
/// <param name="Optimum">The best surface for his example.</param>
/// <param name="Conventional">His conventional boat.</param>
internal sealed record ClementsBoats(LiftingSurface Optimum, LiftingSurface Conventional)
{
    /// <summary>The allowance for a boat's roughness in Savitsky's examples. Clement does not say that he used one.</summary>
    public const double UsualAllowance = 0.0004;

    public static ClementsBoats With(double allowance)
    {
        var duty = Duty.Clements with { Allowance = allowance };
        return new(LiftingSurface.Size(duty, aspectRatio: 2, lift: null), LiftingSurface.Size(duty, aspectRatio: 0.5, lift: 0.02));
    }
}
