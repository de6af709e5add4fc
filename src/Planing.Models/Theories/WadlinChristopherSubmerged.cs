namespace Planing.Models.Theories;

internal sealed class WadlinChristopherSubmerged : IModel
{
    public ModelInfo Info { get; } =
        new("wadlin-christopher-submerged", "Wadlin and Christopher, submerged")
        {
            Source = $"{Sources.Wadlin}, equations 8 and 10 to 18",
            Equation = """
                CL = K3·2π·K2·A·τ/(A + 2·K2 + 1) + K3tip·(8/3)·(1 − A/10)·sin²τ·cos τ
                K2 = (16f² + 8f·sin τ + 1)/(16f² + 8f·sin τ + 2); as an airfoil K2 = K3 = 1
                K3 = w(z)/(w(z) + w(z + 2f)), z = ½·sin τ, c = ½·cos τ, R = √(c² + z² + A²/4)
                w(z) = c·A/((c² + z²)·R) + A·(1 + c/R)/(A²/4 + z²)
                ftip = d + d·sin τ/(4·(0.05 + d)); f = ftip + (1 − 4/(3π))·(A/2)·tan Γ
                τ = (angle as set)·cos Γ − (the section's zero-lift angle)
                """,
            Sections = "rectangular foils, flat or cambered, submerged or airfoil",
            Range = "0.125 ≤ A ≤ 10, Γ ≤ 30°",
            Provenance = Provenance.Reconstructed,
            Note =
                "Equations 12 to 14, 17 and 18 are illegible in our copy, so we rebuilt them from the horseshoe vortex that the text "
                + "describes. The airfoil form is as printed. The authors say that the theory is only approximate just under the surface, "
                + "where the flow separates.",
            Constants = 4,
        };

    public Prediction? Predict(in Condition condition)
    {
        if (!condition.IsRectangularFoil)
        {
            return null;
        }

        // A panel with dihedral meets the flow at less than the angle that the rig is set to.
        var trim = Angle.FromDegrees(condition.Trim.Degrees * Cos(condition.Dihedral.Radians) - condition.Section.ZeroLiftAngle.Degrees);
        var a = condition.AspectRatio;
        var inRange = a is >= 0.125 and <= 10 && condition.Dihedral.Degrees <= 30;
        if (condition.Flow == Flow.Airfoil)
        {
            return new(Linear(trim, a, 1) + Crossflow(trim, a), inRange);
        }

        if (condition.Depth is not { } d)
        {
            return null;
        }

        var tip = d + d * Sin(trim.Radians) / 4 / (0.05 + d);
        var f = tip + (1 - 4 / (3 * PI)) * a / 2 * Tan(condition.Dihedral.Radians);
        return new(K3(trim, a, f) * Linear(trim, a, K2(trim, f)) + K3(trim, a, tip) * Crossflow(trim, a), inRange);
    }

    /// <summary>The two-dimensional depth factor, with the quarter chord f chords deep.</summary>
    public static double K2(Angle trim, double f)
    {
        var depth = 16 * f * f + 8 * f * Sin(trim.Radians);
        return (depth + 1) / (depth + 2);
    }

    /// <summary>The three-dimensional depth factor: the foil's share of the downwash from itself and its image.</summary>
    public static double K3(Angle trim, double a, double f)
    {
        var (sin, cos) = SinCos(trim.Radians);
        var own = Downwash(cos / 2, sin / 2, a);
        return own / (own + Downwash(cos / 2, sin / 2 + 2 * f, a));
    }

    private static double Downwash(double c, double z, double a)
    {
        var r = Sqrt(c * c + z * z + a * a / 4);
        return c * a / ((c * c + z * z) * r) + a * (1 + c / r) / (a * a / 4 + z * z);
    }

    private static double Linear(Angle trim, double a, double k2) => 2 * PI * k2 * a * trim.Radians / (a + 2 * k2 + 1);

    private static double Crossflow(Angle trim, double a)
    {
        var (sin, cos) = SinCos(trim.Radians);
        return 8.0 / 3 * (1 - a / 10) * sin * sin * cos;
    }
}
