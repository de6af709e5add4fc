using Planing.Models.Theories;

namespace Planing.Validation.Datasets;

/// <summary>Relative standard uncertainties of one run, split by whether the runs at its trim share them.</summary>
internal readonly record struct Uncertainty(double Shared, double Own)
{
    public double Total => double.Hypot(Shared, Own);
}

/// <summary>A dataset's stated instrument limits, and what they mean for each coefficient.</summary>
internal sealed class Accuracy
{
    private enum Key
    {
        Lift,
        Drag,
        Moment,
        Length,
        Trim,
        Speed,
        ClArea,
    }

    private static readonly (string Name, Dimension Dimension)[] Keys =
    [
        ("lift", Dimension.Force),
        ("drag", Dimension.Force),
        ("moment", Dimension.Moment),
        ("length", Dimension.Length),
        ("trim", Dimension.Angle),
        ("speed", Dimension.Speed),
        ("cl_area", Dimension.None),
    ];

    private readonly (double Sigma, bool IsRelative)?[] _stated = new (double, bool)?[Keys.Length];

    private Accuracy() { }

    /// <summary>Whether any limit has a unit. The beam is then needed to make it relative, and for a force the density too.</summary>
    public bool IsDimensional =>
        new[] { Key.Lift, Key.Drag, Key.Moment, Key.Length, Key.Speed }.Any(key => _stated[(int)key] is { IsRelative: false });

    public bool StatesForce => new[] { Key.Lift, Key.Drag, Key.Moment }.Any(key => _stated[(int)key] is { IsRelative: false });

    public bool StatesLift => _stated[(int)Key.Lift] is not null || _stated[(int)Key.ClArea] is not null;

    public bool StatesTrim => _stated[(int)Key.Trim] is not null;

    /// <summary>A limit is taken as the half-width of a uniform distribution, whose σ is that over √3.</summary>
    public static Accuracy? Parse(IReadOnlyDictionary<string, string>? limits)
    {
        if (limits is not { Count: > 0 })
        {
            return null;
        }

        var accuracy = new Accuracy();
        foreach (var (name, text) in limits)
        {
            var index = Array.FindIndex(Keys, key => key.Name == name);
            if (index < 0)
            {
                throw new InputException(
                    $"There is no accuracy of {Words.Quote(name)}. Choose from: {Words.List(Keys.Select(key => key.Name))}."
                );
            }

            var bare = text.Trim().TrimStart('±');
            var relative = bare.EndsWith('%');
            var limit = Units.Parse(bare.TrimEnd('%'), relative ? Dimension.None : Keys[index].Dimension, $"The accuracy of {name}");
            accuracy._stated[index] = (Math.Abs(limit) / Math.Sqrt(3) / (relative ? 100 : 1), relative);
        }

        return accuracy;
    }

    /// <summary>The uncertainty of predicted over measured lift. Errors in trim and length act through the slopes of Shuford's equation.</summary>
    public Uncertainty Lift(in Condition condition, double lift, double beam, double density)
    {
        var (force, speed, length, trim, lengthSlope) = Scales(condition, beam, density);
        var own = Norm(Relative(Key.Lift, lift * force), Relative(Key.ClArea, lift), 2 * speed, lengthSlope * length);
        return new(trim, own);
    }

    /// <summary>Drag is nearly lift times tan τ, so its sensitivity to trim is that of lift plus one.</summary>
    public double Drag(in Condition condition, double drag, double beam, double density)
    {
        var (force, speed, length, trim, lengthSlope) = Scales(condition, beam, density);
        return Norm(Relative(Key.Drag, drag * force), 2 * speed, lengthSlope * length, trim + Relative(Key.Trim, condition.Trim.Degrees));
    }

    /// <summary>lcp/lm is the moment over normal force and length.</summary>
    public double Center(in Condition condition, double center, double lift, double beam, double density)
    {
        var (force, _, length, _, _) = Scales(condition, beam, density);
        var moment = lift * force / Math.Cos(condition.Trim.Radians) * center * condition.LengthBeam * beam;
        return Norm(Relative(Key.Moment, moment), Relative(Key.Lift, lift * force), length, 0);
    }

    private (double Force, double Speed, double Length, double Trim, double LengthSlope) Scales(
        in Condition condition,
        double beam,
        double density
    )
    {
        var (τ, λ) = (condition.Trim.Radians, condition.LengthBeam);
        var speed = Similarity.Speed(condition.SpeedCoefficient ?? double.NaN, beam);
        var terms = new ShufordTerms(condition);
        var linear = terms.Linear / (terms.Linear + (condition.Section.KnownCrossflow ?? Section.SharpCrossflow) * terms.Crossflow);

        // d ln CL/d ln τ, and d ln(CL·λ)/d ln λ.
        var trimSlope = linear * (1 - 2 * τ * terms.TanTrim) + (1 - linear) * τ * (2 / terms.TanTrim - 3 * terms.TanTrim);
        return (
            density / 2 * speed * speed * beam * beam * condition.AreaOverBeamSquared,
            Relative(Key.Speed, speed),
            Relative(Key.Length, λ * beam),
            Math.Abs(trimSlope) * Relative(Key.Trim, condition.Trim.Degrees),
            1 - linear * λ / (1 + λ)
        );
    }

    private double Relative(Key key, double value) =>
        _stated[(int)key] switch
        {
            null => 0,
            (var sigma, true) => sigma,
            (var sigma, false) => sigma / value,
        };

    private static double Norm(double a, double b, double c, double d) => Math.Sqrt(a * a + b * b + c * c + d * d);
}
