using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>Finds what a model takes into account by trying it, which works for users' own models and wrappers too.</summary>
internal static class ModelTraits
{
    private static readonly Condition Probe = new(Angle.FromDegrees(12), 3, Section.Flat) { SpeedCoefficient = 15 };

    public static bool UsesCrossflow(this IModel model) => model.LiftWith(1.1, Probe) != model.LiftWith(1.5, Probe);

    /// <summary>Whether it is the calibrated model or wraps it. If so, its answer changes when it is given another fit.</summary>
    public static bool IsRefitted(this IModel model)
    {
        var bare = model is BoundModel bound ? bound.Model : model;
        return bare.Predict(Probe with { Data = RunData.Uncorrected })?.CenterOfPressure != bare.Predict(Probe)?.CenterOfPressure;
    }

    /// <summary>What to tell the user of a model that gives no number at a condition.</summary>
    public static string WhyNoNumber(this ModelInfo model) =>
        model.Provenance == Provenance.Unavailable
            ? $"it is unavailable. {model.Note}"
            : $"it is only for these sections: {model.Sections}. Its stated range is: {model.Range}.";

    public static double? LiftWith(this IModel model, double crossflow, in Condition condition) =>
        model.Predict(condition with { Section = condition.Section with { Crossflow = crossflow } })?.Lift;

    /// <summary>Whether buoyancy matters here, and the model knows nothing of it: it gives the same answer at any speed.</summary>
    public static bool MissesBuoyancy(this IModel model, in Condition condition, Quantity quantity)
    {
        if (!condition.BuoyancyMatters())
        {
            return false;
        }

        var faster = condition with { SpeedCoefficient = 2 * condition.SpeedCoefficient };
        return model.Predict(condition)?.Of(quantity) == model.Predict(faster)?.Of(quantity);
    }
}
