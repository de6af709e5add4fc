namespace Planing.Validation.Reporting.Summaries;

/// <summary>A unit as it is printed, and its size in SI.</summary>
internal sealed record DisplayUnit(string Name, double Size)
{
    public string Number(double value, int digits = 3) => (value / Size).Rounded(digits).Digits(12);

    public string Show(double value, int digits = 3) => $"{Number(value, digits)} {Name}";
}

/// <summary>The units in which a user is answered.</summary>
internal sealed record DisplayUnits(DisplayUnit Length, DisplayUnit Force, DisplayUnit Power, DisplayUnit Speed)
{
    /// <summary>In newtons. A lighter hull is a tank model, for which kilonewtons would be all decimals.</summary>
    private const double LightestBoat = 3000;

    public DisplayUnit Area => new($"{Length.Name}²", Length.Size * Length.Size);

    public DisplayUnit Density { get; private init; } = new("kg/m³", 1);

    public DisplayUnit Viscosity { get; private init; } = new("m²/s", 1);

    public static DisplayUnits Of(UnitSystem system, string speedUnit, double weight)
    {
        var speed = new DisplayUnit(Words.OneLine(speedUnit), Units.Parse($"1 {speedUnit}", Dimension.Speed, "The unit of speed"));
        if (system == UnitSystem.Imperial)
        {
            return new(new("ft", Units.Foot), new("lb", Units.Pound), new("hp", Units.Horsepower), speed)
            {
                Density = new("slug/ft³", Si.Density("1 slug/ft3")),
                Viscosity = new("ft²/s", Units.Foot * Units.Foot),
            };
        }

        return weight < LightestBoat ? new(new("m", 1), new("N", 1), new("W", 1), speed) : new(new("m", 1), new("kN", 1000), new("kW", 1000), speed);
    }
}
