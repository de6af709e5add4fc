using Planing.Validation.Scoring;

namespace Planing.Validation;

/// <summary>One model's errors on the rows of one dataset and status. An error is predicted/measured − 1, as a fraction.</summary>
public sealed class Score
{
    private readonly ModelScore _score;

    internal Score(string dataset, Status status, Quantity quantity, ModelScore score) =>
        (Dataset, Status, Quantity, _score) = (dataset, status, quantity, score);

    /// <summary>The dataset's id.</summary>
    public string Dataset { get; }

    /// <summary>The status of the rows.</summary>
    public Status Status { get; }

    /// <summary>What is compared.</summary>
    public Quantity Quantity { get; }

    /// <summary>The model's id.</summary>
    public string Model => _score.Model.Id;

    /// <summary>The rows that have both a measurement and a prediction.</summary>
    public int Count => _score.All.Count;

    /// <summary>The free-running rows on which the model finds no balance. They are not in <see cref="Count"/>.</summary>
    public int Failed => _score.Failed;

    /// <summary>The mean error; positive where the model is too high.</summary>
    public double Bias => _score.All.Bias;

    /// <summary>The root-mean-square error.</summary>
    public double Rms => _score.All.Rms;

    /// <summary>The mean absolute error.</summary>
    public double MeanAbsolute => _score.All.MeanAbsolute;

    /// <summary>The largest absolute error.</summary>
    public double Largest => _score.All.Largest;

    /// <summary>The 95 % interval of the RMS error; null where the rows hold too few series.</summary>
    public Interval? RmsInterval => _score.RmsInterval;

    /// <summary>The 95 % interval of the bias; null likewise.</summary>
    public Interval? BiasInterval => _score.BiasInterval;

    /// <summary>Whether the model's constants came from these rows.</summary>
    public Basis Basis => _score.Basis;
}
