namespace Planing.Validation;

/// <summary>What screening made of a row. Rows of different status are never scored together.</summary>
public enum Status
{
    /// <summary>Pure planing by Shuford's criterion, with wet chines.</summary>
    Pure,

    /// <summary>Buoyancy passes Shuford's limit.</summary>
    Buoyant,

    /// <summary>The wetted chine length is zero or less.</summary>
    ChinesDry,

    /// <summary>Its condition, or all that was measured, is missing, impossible or in doubt. It is not scored.</summary>
    Quarantined,

    /// <summary>From a wind tunnel.</summary>
    Airfoil,

    /// <summary>Fully wetted under a free surface.</summary>
    Submerged,
}

/// <summary>What is measured and predicted.</summary>
public enum Quantity
{
    /// <summary>The lift coefficient on wetted area, <c>cl_area</c>.</summary>
    Lift,

    /// <summary>The center of pressure over mean wetted length, <c>lcp_lm</c>.</summary>
    CenterOfPressure,

    /// <summary>The drag coefficient on wetted area, <c>cd_area</c>.</summary>
    Drag,
}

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
