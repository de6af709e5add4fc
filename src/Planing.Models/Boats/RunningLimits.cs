namespace Planing.Models;

/// <summary>The limits beyond which a boat no longer runs as the steady, prismatic balance assumes.</summary>
internal static class RunningLimits
{
    /// <summary>The lightest of Day and Haag's loads, as √(CL/2).</summary>
    public const double LightestLoad = 0.13;

    /// <summary>The heaviest of their loads, likewise.</summary>
    public const double HeaviestLoad = 0.30;

    /// <summary>The greatest dead rise of their hulls, in degrees.</summary>
    public const double DeepestDeadrise = 20;

    /// <summary>Flags for what is wet. The hull's length is in beams.</summary>
    public static BoatFlags Wetting(in Condition condition, double cv, double? hullLength)
    {
        var flags = BoatFlags.None;
        var (chine, keel) = PurePlaning.WettedLengths(condition);
        if (keel > hullLength)
        {
            flags |= BoatFlags.BowWet;
        }

        if (chine <= 0)
        {
            flags |= BoatFlags.ChinesDry;
        }

        // Savitsky and Brown (1976), equation 3.
        var (sin, cos) = SinCos(condition.Trim.Radians);
        if (cv * cv < (condition.LengthBeam - 0.16 * condition.Section.TanDeadrise * cos / sin) / (3 * sin))
        {
            flags |= BoatFlags.SidesWet;
        }

        return flags;
    }

    /// <summary>Flags for porpoising, at a load W/(½ρV²b²).</summary>
    public static BoatFlags Porpoising(Angle trim, Section section, double liftOnBeam)
    {
        // At lighter loads the limit only falls, so a trim above the last known one is above the true one too.
        var x = Sqrt(liftOnBeam / 2);
        var limit = PorpoisingTrim(section.Deadrise.Degrees, Max(x, LightestLoad));
        if (trim.Degrees > limit)
        {
            return BoatFlags.MayPorpoise;
        }

        return limit is null || x < LightestLoad ? BoatFlags.PorpoisingUnknown : BoatFlags.None;
    }

    /// <summary>Day and Haag's limit in degrees, with x = √(CL/2); null outside their tests.</summary>
    /// <remarks>Kongkaew's fits of Savitsky's (1964) figure 18, at 0°, 10° and 20° of dead rise, and linear between them.</remarks>
    public static double? PorpoisingTrim(double deadrise, double x)
    {
        if (x is < LightestLoad or > HeaviestLoad || deadrise > DeepestDeadrise)
        {
            return null;
        }

        var at0 = 78.50 * x * x + 15.23 * x - 2.367;
        var at10 = 76.92 * x * x + 8.867 * x + 0.128;
        var at20 = 68.50 * x * x + 12.66 * x + 0.513;
        return double.Lerp(at10, deadrise < 10 ? at0 : at20, Abs(deadrise - 10) / 10);
    }
}
