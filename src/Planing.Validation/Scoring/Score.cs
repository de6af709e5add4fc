namespace Planing.Validation;

/// <summary>One model's errors on the rows of one dataset and status. An error is predicted/measured − 1, as a fraction.</summary>
public sealed class Score
{
    internal Score(string dataset, Status status, Quantity quantity, Scoring.ModelScore score) =>
        (Dataset, Status, Quantity, Model, Count, Bias, Rms, MeanAbsolute, Largest) = (
            dataset,
            status,
            quantity,
            score.Model.Id,
            score.All.Count,
            score.All.Bias,
            score.All.Rms,
            score.All.MeanAbsolute,
            score.All.Largest
        );

    /// <summary>The dataset's id.</summary>
    public string Dataset { get; }

    /// <summary>The status of the rows.</summary>
    public Status Status { get; }

    /// <summary>What is compared.</summary>
    public Quantity Quantity { get; }

    /// <summary>The model's id.</summary>
    public string Model { get; }

    /// <summary>The rows that have both a measurement and a prediction.</summary>
    public int Count { get; }

    /// <summary>The mean error; positive where the model is too high.</summary>
    public double Bias { get; }

    /// <summary>The root-mean-square error.</summary>
    public double Rms { get; }

    /// <summary>The mean absolute error.</summary>
    public double MeanAbsolute { get; }

    /// <summary>The largest absolute error.</summary>
    public double Largest { get; }
}
