namespace Planing.Validation.Drift;

internal enum ChangeKind
{
    NotANumber,
    BudgetExceeded,
    RowRemoved,
    RowAdded,
    ModelRemoved,
    ModelAdded,
    DataChanged,
    ScreeningChanged,
    ModelChanged,
    ScoreChanged,
}

/// <summary>Differences of one kind in one column of one model or dataset, and the largest of them.</summary>
/// <param name="Kind">What sort of thing changed.</param>
/// <param name="Subject">The model or dataset.</param>
/// <param name="Column">The quantity, or empty.</param>
/// <param name="Count">How many values.</param>
/// <param name="Where">The line of the largest difference.</param>
/// <param name="Before">The baseline's value there.</param>
/// <param name="After">Today's.</param>
/// <param name="Relative">Today's over the baseline's, less one; null unless both are numbers.</param>
internal sealed record Change(
    ChangeKind Kind,
    string Subject,
    string Column,
    int Count,
    string Where,
    string Before,
    string After,
    double? Relative
)
{
    public string Detail =>
        (Before, After) is ("", "")
            ? Where
            : $"{Where}: {(Before == "" ? "none" : Before)} → {(After == "" ? "none" : After)}{(Relative is { } by ? $" ({(by > 0 ? "+" : "")}{(100 * by).Digits(3)} %)" : "")}";
}

/// <summary>An RMS error that moved.</summary>
internal sealed record AccuracyChange(string Dataset, string Status, string Quantity, string Model, double Before, double After)
{
    public string Direction => After < Before ? "better" : "worse";
}

/// <summary>What the gate found. It passes only if there is no change.</summary>
internal sealed record DriftResult(
    IReadOnlyList<Change> Changes,
    IReadOnlyList<AccuracyChange> Accuracy,
    double Tolerance,
    long Compared,
    int Budgets
)
{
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
