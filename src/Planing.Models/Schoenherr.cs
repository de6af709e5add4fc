namespace Planing.Models;

/// <summary>The Schoenherr line for turbulent skin friction.</summary>
public static class Schoenherr
{
    /// <summary>0.242·ln 10, for natural logarithms.</summary>
    private const double K = 0.242 * 2.302585092994046;

    /// <summary>Solves 0.242/√Cf = log₁₀(Re·Cf) for Cf.</summary>
    /// <param name="reynolds">V·lm/ν &gt; 0.</param>
    public static double Friction(double reynolds)
    {
        // With s = 1/√Cf the equation is K·s + 2·ln s = ln Re. That is nearly straight, so Newton's method takes three
        // steps from the usual 2·ln s of 5.8, and needs no closure to be allocated for each row.
        var target = Log(reynolds);
        var s = reynolds > 1000 ? (target - 5.8) / K : Sqrt(reynolds);
        double step;
        do
        {
            step = (K * s + 2 * Log(s) - target) / (K + 2 / s);
            s -= step;
        } while (Abs(step) > 1e-7 * s);

        return 1 / (s * s);
    }

    /// <summary>The Reynolds number at which the line gives this coefficient.</summary>
    internal static double Reynolds(double friction) => Exp(K / Sqrt(friction)) / friction;
}
