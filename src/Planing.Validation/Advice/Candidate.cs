using Planing.Validation.Statistics;

namespace Planing.Validation;

/// <summary>A model's answer at the asked condition, and its record on the measured rows nearby.</summary>
public sealed record Candidate
{
    internal Candidate(int index, ModelInfo model) => (Index, Model) = (index, model);

    /// <summary>The model.</summary>
    public ModelInfo Model { get; }

    /// <summary>Its prediction, at the middle of a range.</summary>
    public double Value { get; internal init; }

    /// <summary>The 95 % interval for a measurement there, in any tank; null without evidence.</summary>
    public Interval? Interval { get; internal init; }

    /// <summary>Whether its stated range covers all that was asked.</summary>
    public bool InRange { get; internal init; }

    /// <summary>How many of the nearby rows it answers.</summary>
    public int Count { get; internal init; }

    /// <summary>Its RMS error on them, as a fraction; NaN without any.</summary>
    public double Rms { get; internal init; }

    /// <summary>Its mean error on them.</summary>
    public double Bias { get; internal init; }

    /// <summary>Whether its constants came from them.</summary>
    public Basis Basis { get; internal init; }

    /// <summary>Whether it ties with the first candidate.</summary>
    public bool Ties { get; internal init; }

    /// <summary>Why it stands where it does.</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>Its place among the evidence's models.</summary>
    internal int Index { get; }

    /// <summary>Its least and greatest predictions over the range.</summary>
    internal Extent Extent { get; init; } = new(0, 0);

    /// <summary>Its errors nearby, by series.</summary>
    internal SeriesSum[] Sums { get; init; } = [];

    /// <summary>Why it may not be recommended, if it may not.</summary>
    internal string? Objection { get; init; }

    /// <summary>The interval without the difference between experiments.</summary>
    internal Interval? SameTankInterval { get; init; }

    /// <summary>Says so if the error is in-sample or held out.</summary>
    internal string RmsWithBasis => Basis == Basis.Independent ? Rms.Percent() : $"{Rms.Percent()} ({Basis.Id()})";
}
