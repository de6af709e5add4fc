using CsCheck;

namespace Planing.Models.Tests;

/// <summary>Boats for tests: two from the literature, and made-up ones.</summary>
internal static class Boats
{
    public const double Foot = 0.3048,
        Pound = 4.4482216152605,
        G = 9.80665;

    /// <summary>The worked example of Savitsky (1964).</summary>
    public static readonly (Boat Boat, double Speed) Savitskys = (
        new(60_000 * Pound, 14 * Foot, Vee(10), 29 * Foot, 2 * Foot)
        {
            ThrustAngle = Angle.FromDegrees(4),
            TowHeight = -0.5 * Foot,
            Density = 1.94 * Pound / Math.Pow(Foot, 4),
            Viscosity = 1e-5 * Foot * Foot,
        },
        67.5 * Foot
    );

    /// <summary>Row A of Fridsma (1969): 5 beams of 9 in, CΔ 0.608, LCG 59 % from the bow, speed-length ratio 4.</summary>
    public static readonly (Boat Boat, double Speed) Fridsmas = (
        new(0.608 * 1000 * G * Math.Pow(0.2286, 3), 0.2286, Vee(20), 0.41 * 5 * 0.2286, 0.294 * 0.2286)
        {
            Length = 5 * 0.2286,
            HorizontalThrust = true,
            Density = 1000,
            Viscosity = 1e-6,
            Allowance = 0,
        },
        4 * Math.Sqrt(3.75) * 1852 / 3600
    );

    /// <summary>Made-up boats from tank models to patrol craft, from the hump to racing speed, with every option.</summary>
    public static readonly Gen<(Boat Boat, double Speed)> Plausible = Seeded
        .Between(0, 1)
        .Array[12]
        .Select(u =>
        {
            var beam = double.Lerp(0.2, 6, u[0]);
            var boat = Of(double.Lerp(0.15, 1.2, u[1]), Math.Max(0, double.Lerp(-3, 35, u[2])), double.Lerp(0.6, 3, u[3]), beam) with
            {
                Vcg = double.Lerp(0.1, 0.5, u[4]) * beam,
                TowHeight = double.Lerp(-0.4, 0.2, u[5]) * beam,
                ThrustAngle = Angle.FromDegrees(double.Lerp(-5, 15, u[6])),
                HorizontalThrust = u[7] < 0.3,
                ForcesThroughCenter = u[8] < 0.2,
                Spray = u[9] < 0.5,
                Allowance = 0.0008 * u[10],
            };
            return (boat, SpeedAt(boat, double.Lerp(1, 8, u[11])));
        });

    /// <summary>A made-up boat in sea water, by its load coefficient and its lcg in beams.</summary>
    public static Boat Of(double load, double deadrise, double lcg, double beam = 2) =>
        new(load * 1026 * G * Math.Pow(beam, 3), beam, Vee(deadrise), lcg * beam, 0.3 * beam);

    public static double SpeedAt(Boat boat, double cv) => cv * Math.Sqrt(G * boat.Beam);

    private static Section Vee(double deadrise) => Section.Vee(Angle.FromDegrees(deadrise));
}

/// <summary>A user's model, which counts how often it is asked.</summary>
internal sealed class OwnModel(Func<Condition, Prediction?> predict) : IModel
{
    public int Evaluations { get; private set; }

    public ModelInfo Info { get; } = new("own", "A made-up model");

    public static OwnModel Around(string id) => new(condition => ModelCatalog.Get(id).Predict(condition));

    public Prediction? Predict(in Condition condition)
    {
        Evaluations++;
        return predict(condition);
    }
}
