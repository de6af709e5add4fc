using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation;

/// <summary>Which models predict, and the scale that turns their coefficients into forces. Values are in SI.</summary>
public sealed record PredictOptions
{
    /// <summary>The models to ask; by default the catalog.</summary>
    public IReadOnlyList<IModel>? Models { get; init; }

    /// <summary>The beam. A table of conditions may have its own, and its own water, which then come first.</summary>
    public double? Beam { get; init; }

    /// <summary>Of the water. With the beam, it gives the lift in newtons.</summary>
    public double? Density { get; init; }

    /// <summary>Kinematic. With the beam, it gives the drag.</summary>
    public double? Viscosity { get; init; }

    /// <summary>Saved fits, which replace the section's crossflow coefficient.</summary>
    public ChineFamily? Chines { get; init; }

    /// <summary>The wings that perry-measured interpolates in; by default the bundled ones.</summary>
    public IReadOnlyList<Dataset>? Airfoils { get; init; }

    internal void RequirePossible()
    {
        Arguments.Models(Models);
        Arguments.Listed(Airfoils ?? [], nameof(Airfoils));
        Physics.Require(Variable.Beam, Beam ?? double.NaN, "The beam");
        Physics.Require(Variable.Density, Density ?? double.NaN, "The density");
        Physics.Require(Variable.Viscosity, Viscosity ?? double.NaN, "The viscosity");
    }
}
