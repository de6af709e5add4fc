namespace Planing.Validation;

/// <summary>Which theories balance a boat, on what evidence they are judged, and the units of the text.</summary>
public sealed record BoatOptions
{
    /// <summary>The theories to ask; by default those of the catalog that give a center of pressure.</summary>
    public IReadOnlyList<IModel>? Models { get; init; }

    /// <summary>Free-running tests that add to the bundled ones. Copies of a run count once.</summary>
    public IReadOnlyList<Dataset> Evidence { get; init; } = [];

    /// <summary>Of lengths, forces and power in the text and plots.</summary>
    public UnitSystem Units { get; init; }

    /// <summary>Of speeds there: "m/s", "kn", "km/h", "mph" or "ft/s".</summary>
    public string SpeedUnit { get; init; } = "m/s";
}
