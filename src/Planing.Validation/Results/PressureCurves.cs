namespace Planing.Validation.Results;

/// <summary>The pressure under a planing plate and under an airfoil, as in Perry's figure 6: each scaled so that its stagnation point is at 1.</summary>
internal sealed record PressureCurves(
    Angle Trim,
    PlatePressure Plate,
    IReadOnlyList<(double Place, double Pressure)> Planing,
    IReadOnlyList<(double Place, double Pressure)> Airfoil
)
{
    /// <summary>Where the curves end. Under the spray the pressure has died away by here.</summary>
    public const double Farthest = 1.15;

    /// <summary>The airfoil's falls without bound, and is cut off at this.</summary>
    public const double LowestPressure = -0.4;

    private const string Model = "wagner-2d";

    /// <summary>Enough to draw the peak, which is about a hundredth of the length wide.</summary>
    private const int Steps = 1150;

    /// <summary>Null for any model but the one whose flow it is.</summary>
    public static PressureCurves? Of(ModelInfo model)
    {
        if (model != ModelCatalog.Get(Model).Info)
        {
            return null;
        }

        var trim = Angle.FromDegrees(10);
        var plate = new PlatePressure(trim);
        List<(double, double)> planing = [],
            airfoil = [];
        for (var step = 0; step <= Steps; step++)
        {
            var place = Farthest * step / Steps;
            planing.Add((place, plate.Planing(place * plate.StagnationPoint)));
            if (place * plate.AirfoilStagnationPoint < 1)
            {
                airfoil.Add((place, plate.Airfoil(place * plate.AirfoilStagnationPoint)));
            }
        }

        return new(trim, plate, planing, airfoil);
    }
}
