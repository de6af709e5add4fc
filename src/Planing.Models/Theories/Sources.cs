namespace Planing.Models.Theories;

/// <summary>The reports that the equations are taken from, and the data behind their constants.</summary>
internal static class Sources
{
    public const string Shuford = "Shuford, NACA Report 1355 (1958)";
    public const string Perry = "Perry, Caltech Hydrodynamics Laboratory Report E-24.5 (1952)";
    public const string Wadlin =
        "Wadlin and Christopher, A Method for Calculation of Hydrodynamic Lift for Submerged and Planing Rectangular Lifting "
        + "Surfaces (NACA, 1957)";
    public const string Review = "Tavakoli, Zhang, Kondratenko and Hirdaris, A review on the hydrodynamics of planing hulls (2024)";

    public const string DataUnknown = "Our sources do not say which data its constants came from, so none of its scores is marked as in-sample.";

    public const string KeelEstimated =
        "Unless both were measured, the keel of a V is taken to be wetted tan β/(π·tan τ) beams further than the chine. Shuford "
        + "measured a smaller difference.";

    /// <summary>The flat-plate tests behind the early empirical formulas.</summary>
    public static IReadOnlyList<string> EarlyData { get; } = ["sottorf", "sambraus"];

    /// <summary>The datasets from which Shuford chose his constants, or with which he compared his theory while choosing them.</summary>
    public static IReadOnlyList<string> ShufordsData { get; } =
        ["shuford-1", "shuford-2", "shuford-3", "weinstein-kapryan", "chambliss-boyd-20", .. EarlyData];
}
