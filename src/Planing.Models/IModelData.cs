using Planing.Models.Theories;

namespace Planing.Models;

/// <summary>
/// The data that perry-measured and the calibrated model depend on. It is carried in the <see cref="Condition"/>, so
/// that those models get it even when a user has wrapped them.
/// </summary>
internal interface IModelData
{
    /// <summary>The run's measured airfoils.</summary>
    AirfoilCurve[] Airfoils { get; }

    /// <summary>The calibrated model refitted without this condition's series; null where the shipped fit serves.</summary>
    Calibrated? Refit(in Condition condition);
}
