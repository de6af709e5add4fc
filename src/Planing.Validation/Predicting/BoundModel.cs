namespace Planing.Validation.Predicting;

/// <summary>A model together with the data that it may need: the measured airfoils, and the calibrated model's refits.</summary>
internal sealed record BoundModel(IModel Model, RunData Data) : IModel
{
    public ModelInfo Info => Model.Info;

    public Prediction? Predict(in Condition condition) => Model.Predict(condition with { Data = Data });
}
