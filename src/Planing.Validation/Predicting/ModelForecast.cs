namespace Planing.Validation;

/// <summary>One model's numbers at one condition.</summary>
public sealed record ModelForecast
{
    internal ModelForecast(ModelInfo model, Prediction prediction) => (Model, Prediction) = (model, prediction);

    /// <summary>The model.</summary>
    public ModelInfo Model { get; }

    /// <summary>Its coefficients on wetted area.</summary>
    public Prediction Prediction { get; }

    /// <summary>The mean wetted length over the beam: the one that was given, or the one at which this model carries the load.</summary>
    public double LengthBeam { get; internal init; }

    /// <summary>Whether the condition at that length is pure planing, is buoyant, or has dry chines.</summary>
    public Status Status { get; internal init; }

    /// <summary>The lift coefficient on beam squared.</summary>
    public double LiftOnBeam { get; internal init; }

    /// <summary>The lift in newtons, if the beam and density are known.</summary>
    public double? LiftForce { get; internal init; }

    /// <summary>
    /// The drag in newtons, if the beam and density are known and the model gives a drag. When the length was found from a
    /// load, a model with no drag of its own gets Shuford's, CD = Cf + CL·tan τ.
    /// </summary>
    public double? DragForce { get; internal init; }

    /// <summary>The lift coefficient at the ends of a chine fit's 95 % interval. It does not include the theory's own scatter.</summary>
    public Interval? LiftInterval { get; internal init; }

    /// <summary>The lengths in beams that carry the load at the ends of a chine fit's 95 % interval. It is null if the length was given.</summary>
    public Interval? LengthInterval { get; internal init; }

    /// <summary>
    /// Whether the condition lies in the model's stated range, and in the range that a chine fit was tested in. When the
    /// length was found from a load, it is also false if the chines would be dry.
    /// </summary>
    public bool InRange { get; internal init; }

    /// <summary>The ways in which the condition lies outside the tests of a chine fit that this model uses.</summary>
    internal IReadOnlyList<string> Untested { get; init; } = [];
}
