namespace Planing.Validation.Drift;

/// <summary>An RMS error that moved.</summary>
internal sealed record AccuracyChange(string Dataset, string Status, string Quantity, string Model, double Before, double After)
{
    public string Direction => After < Before ? "better" : "worse";
}

/// <summary>What the gate found. It passes only if there is no change.</summary>
internal sealed record DriftFindings(
    IReadOnlyList<Change> Changes,
    IReadOnlyList<AccuracyChange> Accuracy,
    double Tolerance,
    long Compared,
    int Budgets
)
{
    /// <summary>The files that the baseline is too old to have.</summary>
    public IReadOnlyList<string> Skipped { get; init; } = [];

    public bool Drifted => Changes.Count > 0;

    public string Headline =>
        Drifted
            ? $"Drift: {Words.List(Changes.GroupBy(change => change.Kind).Select(kind => $"{kind.Key.Id().Replace('-', ' ')} ({Words.Some(kind.Select(change => change.Subject).Distinct(), 4)})"))}."
            : $"No drift: {Compared:N0} values agree within {Tolerance.Digits()}, and {Words.Count(Budgets, "accuracy budget")} {(Budgets == 1 ? "is" : "are")} met.";

    public string AccuracyHeadline =>
        Accuracy.Count == 0
            ? "No RMS error moved."
            : $"Accuracy got better in {Accuracy.Count(change => change.After < change.Before)} and worse in {Accuracy.Count(change => !(change.After < change.Before))} of the scores.";
}
