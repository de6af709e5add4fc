using MathNet.Numerics.RootFinding;

namespace Planing.Models.Theories;

internal sealed class Farshing : IModel
{
    public ModelInfo Info { get; } =
        new("farshing", "Farshing's cubic")
        {
            Source = $"Farshing (1955), in {Sources.Shuford}, equations 1 to 4",
            Equation = """
                CL = ξ·c, with c the smallest positive root of
                c³ + ((2.292 − 1.571·A)·τ − 2.379 − A)·c² + (2·A + 4 + (6.283·A − 4.584)·τ)·c − 6.283·A·τ = 0
                ξ = 1.359 − tanh((1 + A)/(8·A)), plus (τ° − 18)/90.53·tanh(1/A²) above 18°
                """,
            Sections = "flat",
            Range = "2° ≤ τ ≤ 30°",
            Provenance = Provenance.Suspect,
            Note =
                "As printed in our copy, this equation is far too low on the very runs for which Shuford calls it good. It is probably "
                + "misprinted or misread. See farshing-divided.",
            Constants = 5,
        };

    public Prediction? Predict(in Condition condition) =>
        condition.IsFlatPlaning ? new(Factor(condition) * Root(condition), InRange(condition)) : null;

    public static bool InRange(in Condition condition) => condition.Trim.Degrees is >= 2 and <= 30;

    /// <summary>c, the smallest positive root of the cubic.</summary>
    public static double Root(in Condition condition)
    {
        var (τ, a) = (condition.Trim.Radians, condition.AspectRatio);
        var (x, y, z) = Cubic.RealRoots(-6.283 * a * τ, 2 * a + 4 + (6.283 * a - 4.584) * τ, (2.292 - 1.571 * a) * τ - 2.379 - a);
        return Min(IfPositive(x), Min(IfPositive(y), IfPositive(z)));
    }

    /// <summary>ξ, the empirical factor.</summary>
    public static double Factor(in Condition condition)
    {
        var a = condition.AspectRatio;
        return 1.359 - Tanh((1 + a) / (8 * a)) + Max(condition.Trim.Degrees - 18, 0) / 90.53 * Tanh(1 / (a * a));
    }

    private static double IfPositive(double root) => root > 0 ? root : double.PositiveInfinity;
}
