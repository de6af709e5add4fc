namespace Planing.Validation.Boats;

/// <summary>The mean errors of Savitsky's theory on a published hull whose runs may not be bundled.</summary>
/// <param name="Name">The hull.</param>
/// <param name="Source">Who published its runs.</param>
/// <param name="Regime">Whether the runs were planing or at the hump.</param>
/// <param name="Runs">How many runs there are.</param>
/// <param name="Ratio">Measured resistance over the theory's without spray.</param>
/// <param name="RatioWithSpray">Measured resistance over the theory's with spray.</param>
/// <param name="TrimDeg">Measured trim less predicted, which spray hardly changes.</param>
internal sealed record CitedHull(string Name, string Source, Status Regime, int Runs, double Ratio, double RatioWithSpray, double TrimDeg)
{
    public double MeanError(Quantity quantity, bool withSpray) =>
        quantity == Quantity.Trim ? TrimDeg : Math.Log(withSpray ? RatioWithSpray : Ratio);
}

/// <summary>The bundled hulls flatter the theory, and are too few to show how hulls differ. Two published hulls add to them.</summary>
/// <remarks>These figures hold only while our prediction for the two hulls stays the same, which CitedHullTests checks.</remarks>
internal static class OtherTanks
{
    public const string TrimCaveat =
        "Gaylo and Roske give only the change in trim from rest, so their errors in trim depend on a static trim of −2.3° that we inferred. "
        + "For the Generic hull, the datum of trim is not known, and we took the tow as horizontal.";

    private const string Webb = "Gaylo and Roske, Pressure Effects of Transom Lift Devices on Prismatic Planing Hulls, Webb Institute, 2019";

    public static IReadOnlyList<CitedHull> Hulls { get; } =
    [
        new("Generic Prismatic Planing Hull", "Li, Bonfiglio and Brizzolara, MARINE 2019, at third hand", Status.Planing, 1, 1.31, 1.11, -0.6),
        new("Gaylo and Roske", Webb, Status.Planing, 16, 1.41, 1.39, -1.4),
        new("Gaylo and Roske", Webb, Status.Hump, 5, 1.34, 1.32, -2.3),
    ];
}
