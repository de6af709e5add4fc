using System.Runtime.CompilerServices;

namespace Planing.Models.Theories;

/// <summary>The two terms of Shuford's equation 20: CL = Linear + C·Crossflow.</summary>
internal readonly struct ShufordTerms
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShufordTerms(in Condition condition)
    {
        var τ = condition.Trim.Radians;
        var (sin, cos) = SinCos(τ);
        var (sinβ, cosβ) = (condition.Section.SinDeadrise, condition.Section.CosDeadrise);

        // A/(1 + A) = 1/(1 + λ)
        Linear = PI / 2 * τ / (1 + condition.LengthBeam) * cos * cos * (1 - sinβ);
        Crossflow = sin * sin * cos * cos * cos * cosβ;
        TanTrim = sin / cos;
    }

    public double Linear { get; }

    public double Crossflow { get; }

    public double TanTrim { get; }
}
