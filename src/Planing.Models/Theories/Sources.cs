namespace Planing.Models.Theories;

/// <summary>The reports that the equations are taken from.</summary>
internal static class Sources
{
    public const string Shuford = "Shuford, NACA Report 1355 (1958)";
    public const string Perry = "Perry, Caltech Hydrodynamics Laboratory Report E-24.5 (1952)";
    public const string Wadlin =
        "Wadlin and Christopher, A Method for Calculation of Hydrodynamic Lift for Submerged and Planing Rectangular Lifting Surfaces (NACA, 1957)";
}
