using Planing.Validation.Datasets;
using Planing.Validation.Predicting;
using Planing.Validation.Reading;
using Planing.Validation.Screening;

namespace Planing.Validation;

/// <summary>Which models predict, and the scale that turns their coefficients into forces. Values are in SI.</summary>
public sealed record PredictOptions
{
    /// <summary>The models to ask; by default the catalog.</summary>
    public IReadOnlyList<IModel>? Models { get; init; }

    /// <summary>The beam. If a table of conditions gives its own beam, density or viscosity, the table's value is used instead.</summary>
    public double? Beam { get; init; }

    /// <summary>The density of the water. Forces in newtons need it and the beam.</summary>
    public double? Density { get; init; }

    /// <summary>The kinematic viscosity of the water. The drag needs it and the beam.</summary>
    public double? Viscosity { get; init; }

    /// <summary>Saved fits, which replace the section's crossflow coefficient.</summary>
    public ChineFamily? Chines { get; init; }

    /// <summary>The wings that perry-measured interpolates in; by default the bundled ones.</summary>
    public IReadOnlyList<Dataset>? Airfoils { get; init; }

    internal Scale Scale => new(Beam, Density, Viscosity);

    /// <summary>The row's own values, with these options for those that it lacks.</summary>
    internal Scale ScaleOf(RowValues row)
    {
        double? Own(Variable variable) => double.IsNaN(row[variable]) ? null : row[variable];

        return new(Own(Variable.Beam) ?? Beam, Own(Variable.Density) ?? Density, Own(Variable.Viscosity) ?? Viscosity);
    }

    internal IEnumerable<Message> Warnings(Flow flow) =>
        [.. Implausible.Water(Density, Viscosity, flow), .. Chines?.Warnings ?? [], .. Airfoils is null ? [] : PooledRuns.Of(Airfoils).Warnings];

    internal void RequirePossible()
    {
        Arguments.Models(Models);
        Arguments.Listed(Airfoils ?? [], nameof(Airfoils));
        Physics.Require(Variable.Beam, Beam ?? double.NaN, "The beam");
        Physics.Require(Variable.Density, Density ?? double.NaN, "The density");
        Physics.Require(Variable.Viscosity, Viscosity ?? double.NaN, "The viscosity");
    }
}
