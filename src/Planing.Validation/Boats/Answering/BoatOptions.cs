namespace Planing.Validation;

/// <summary>Which theories balance a boat, the runs that judge or correct them, and the units of the text.</summary>
public sealed record BoatOptions
{
    /// <summary>The theories to ask; by default those of the catalog that give a center of pressure.</summary>
    public IReadOnlyList<IModel>? Models { get; init; }

    /// <summary>Free-running tests of other hulls, which add to the bundled ones. Copies of a run count once.</summary>
    public IReadOnlyList<Dataset> Evidence { get; init; } = [];

    /// <summary>Free-running tests of this hull or a near sister, bare and at any scale, which correct the leading theory.</summary>
    public IReadOnlyList<Dataset> Align { get; init; } = [];

    /// <summary>
    /// Sea trials of the whole boat, from <see cref="BoatRuns.AsTrial"/>, which correct the leading theory in place of <see cref="Align"/>.
    /// A trial that gives shaft power needs the <see cref="Efficiency"/>.
    /// </summary>
    public IReadOnlyList<Dataset> Trial { get; init; } = [];

    /// <summary>Effective power over shaft power, above 0 and at most 1. It is never assumed.</summary>
    public double? Efficiency { get; init; }

    /// <summary>The units of length, force and power in the text and plots.</summary>
    public UnitSystem Units { get; init; }

    /// <summary>The unit of speed there: "m/s", "kn", "km/h", "mph" or "ft/s".</summary>
    public string SpeedUnit { get; init; } = "m/s";

    /// <summary>Whether the text and pages name the options of the planing tool, such as --align, in place of the properties of this library.</summary>
    public bool NamesCommandLineOptions { get; init; }
}
