namespace Planing.Models;

/// <summary>The friction of the thin spray that wets a V bottom ahead of the stagnation line.</summary>
/// <remarks>Savitsky, DeLorme and Datla (2007), at second hand.</remarks>
internal static class WhiskerSpray
{
    /// <summary>The Reynolds number at which the sheet is taken to turn turbulent.</summary>
    private const double Transition = 1.5e6;

    /// <summary>The force along the keel over ½ρV²b². The Reynolds number is that on the beam, V·b/ν.</summary>
    public static double OnBeam(Angle trim, Section section, double reynolds)
    {
        // α is the angle of the stagnation line to the keel. The spray leaves at twice that, and from 90° on it holds nothing back.
        var α = Atan2(PI / 2 * Tan(trim.Radians), section.TanDeadrise);
        var direction = 2 * α / section.CosDeadrise;
        if (direction >= PI / 2)
        {
            return 0;
        }

        var length = 1 / (4 * Sin(2 * α) * section.CosDeadrise);
        var re = reynolds * length;
        var friction = re < Transition ? 1.328 / Sqrt(re) : 0.074 / Pow(re, 0.2) - 4800 / re;
        return Cos(direction) * length * friction;
    }
}
