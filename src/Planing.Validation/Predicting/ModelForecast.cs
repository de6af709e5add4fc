namespace Planing.Validation;

/// <summary>One model's numbers at one condition.</summary>
public sealed record ModelForecast
{
    internal ModelForecast(ModelInfo model, Prediction prediction) => (Model, Prediction) = (model, prediction);

    /// <summary>The model.</summary>
    public ModelInfo Model { get; }

    /// <summary>Its coefficients on wetted area.</summary>
    public Prediction Prediction { get; }

    /// <summary>The lift coefficient on beam squared.</summary>
    public double LiftOnBeam { get; internal init; }

    /// <summary>The lift in newtons, if beam and density are known.</summary>
    public double? LiftForce { get; internal init; }

    /// <summary>The lift coefficient at the ends of a chine fit's interval. It does not include the theory's own scatter.</summary>
    public Interval? LiftInterval { get; internal init; }

    /// <summary>Whether the condition lies in the model's stated range, and in that which a chine fit was tested in.</summary>
    public bool InRange { get; internal init; }
}
