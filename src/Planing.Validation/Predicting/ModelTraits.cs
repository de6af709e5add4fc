using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>What a model takes into account, found by asking it, so that it holds for users' models and wrappers too.</summary>
internal static class ModelTraits
{
    private static readonly Condition Probe = new(Angle.FromDegrees(12), 3, Section.Flat) { SpeedCoefficient = 15 };

    public static bool UsesCrossflow(this IModel model) => model.LiftWith(1.1, Probe) != model.LiftWith(1.5, Probe);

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

    /// <summary>What sets our copy of a theory apart from its source, in this quantity; null if nothing does.</summary>
    public static string? Doubt(this ModelInfo model, Quantity quantity)
    {
        if (model.Provenance is Provenance.Suspect or Provenance.UnverifiedConstant or Provenance.Reconstructed)
        {
            return model.Provenance.Id();
        }

        return model.HasReconstructedCenter && quantity is not (Quantity.Lift or Quantity.Drag) ? "center of pressure reconstructed" : null;
    }
}
