namespace Planing.Models.Theories;

/// <summary>The reports that the equations are taken from.</summary>
internal static class Sources
{
    public const string Shuford = "Shuford, NACA Report 1355 (1958)";
    public const string Perry = "Perry, Caltech Hydrodynamics Laboratory Report E-24.5 (1952)";
    public const string Wadlin =
        "Wadlin and Christopher, A Method for Calculation of Hydrodynamic Lift for Submerged and Planing Rectangular Lifting Surfaces (NACA, 1957)";

    /// <summary>The datasets from which Shuford chose his constants, or with which he compared his theory while he did.</summary>
    public static IReadOnlyList<string> ShufordsData { get; } =
        ["shuford-1", "shuford-2", "shuford-3", "weinstein-kapryan", "chambliss-boyd-20"];
}
