using Planing.Models.Theories;

namespace Planing.Models;

/// <summary>
/// What a run lends to the models that depend on data. It travels in the <see cref="Condition"/>, so it reaches such a
/// model through any wrapper.
/// </summary>
internal interface IModelData
{
    /// <summary>The run's measured airfoils.</summary>
    AirfoilCurve[] Airfoils { get; }

    /// <summary>The calibrated model refitted without this condition's series; null where the shipped fit serves.</summary>
    Calibrated? Refit(in Condition condition);
}
