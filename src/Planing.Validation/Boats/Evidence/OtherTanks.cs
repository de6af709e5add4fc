namespace Planing.Validation.Boats;

/// <summary>The mean error of Savitsky's theory, with spray, on a hull whose runs may not be bundled.</summary>
/// <param name="Name">The hull.</param>
/// <param name="Source">Who published its runs.</param>
/// <param name="Regime">Of the runs.</param>
/// <param name="Runs">How many there are.</param>
/// <param name="Ratio">Measured resistance over predicted.</param>
/// <param name="TrimDeg">Measured trim less predicted.</param>
internal sealed record CitedHull(string Name, string Source, Status Regime, int Runs, double Ratio, double TrimDeg);

/// <summary>The bundled hulls flatter the theory, and are too few to show how hulls differ. These add to them.</summary>
internal static class OtherTanks
{
    private const string Webb = "Gaylo and Roske, Pressure Effects of Transom Lift Devices on Prismatic Planing Hulls, Webb Institute, 2019";

    public static IReadOnlyList<CitedHull> Hulls { get; } =
    [
        new("Generic Prismatic Planing Hull", "Li, Bonfiglio and Brizzolara, MARINE 2019, at third hand", Status.Planing, 1, 1.11, -0.6),
        new("Gaylo and Roske", Webb, Status.Planing, 16, 1.39, -1.4),
        new("Gaylo and Roske", Webb, Status.Hump, 5, 1.32, -2.3),
    ];
}
