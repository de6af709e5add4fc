namespace Planing.Models;

/// <summary>The Schoenherr line for turbulent skin friction.</summary>
public static class Schoenherr
{
    /// <summary>Solves 0.242/√Cf = log₁₀(Re·Cf) for Cf.</summary>
    /// <param name="reynolds">V·lm/ν &gt; 0.</param>
    public static double Friction(double reynolds)
    {
        // With u = ln(1/√Cf) the equation is k·eᵘ + 2u = ln Re. That is convex, so Newton's method converges
        // from any start above the root, and needs no closure to be allocated for each row.
        const double k = 0.242 * 2.302585092994046;
        var target = Log(reynolds);
        var u = Log(Max(target, 1) / k);
        for (var step = 1.0; step > 1e-9; u -= step)
        {
            var term = k * Exp(u);
            step = (term + 2 * u - target) / (term + 2);
        }

        return Exp(-2 * u);
    }
}
