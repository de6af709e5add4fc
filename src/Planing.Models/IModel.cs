namespace Planing.Models;

/// <summary>A theory of lift. Implement it to score your own beside the catalog's.</summary>
public interface IModel
{
    /// <summary>What the model is, and where it comes from.</summary>
    ModelInfo Info { get; }

    /// <summary>The model's answer, or null outside the sections it is for. It may be called from several threads at once.</summary>
    Prediction? Predict(in Condition condition);
}

/// <summary>A model's answer. Values are never clipped: a negative or non-finite lift is returned as it comes.</summary>
/// <param name="Lift">Lift coefficient on wetted area.</param>
/// <param name="InRange">Whether the condition lies inside the model's stated range.</param>
/// <param name="CenterOfPressure">Center of pressure forward of the trailing edge, over mean wetted length.</param>
/// <param name="Drag">Drag coefficient on wetted area.</param>
public readonly record struct Prediction(double Lift, bool InRange = true, double? CenterOfPressure = null, double? Drag = null);
