namespace Planing.Validation.Predicting;

/// <summary>Any model, with a run's data lent to it.</summary>
internal sealed record BoundModel(IModel Model, RunData Data) : IModel
{
    public ModelInfo Info => Model.Info;

    public Prediction? Predict(in Condition condition) => Model.Predict(condition with { Data = Data });
}
