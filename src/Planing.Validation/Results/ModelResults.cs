using Planing.Validation.Scoring;

namespace Planing.Validation.Results;

/// <summary>What a model's page shows besides its scores and residuals.</summary>
internal sealed record ModelResults(ModelInfo Model, IReadOnlyList<Comparison> Comparisons, PressureCurves? Pressure)
{
    public static ModelResults Of(ScoredRun run, ModelInfo model) => new(model, Comparison.Of(run, model), PressureCurves.Of(model));
}
