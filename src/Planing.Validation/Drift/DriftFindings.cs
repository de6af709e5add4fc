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

    public string Headline
    {
        get
        {
            if (Drifted)
            {
                return $"Drift: {Words.List(Changes.GroupBy(change => change.Kind).Select(Describe))}.";
            }

            var verb = Budgets == 1 ? "is" : "are";
            return $"No drift: {Compared:N0} values agree within {Tolerance.Digits()}, and {Words.Count(Budgets, "accuracy budget")} {verb} met.";
        }
    }

    public string AccuracyHeadline
    {
        get
        {
            var better = Accuracy.Count(change => change.After < change.Before);
            return Accuracy.Count == 0 ? "No RMS error moved." : $"Accuracy got better in {better} and worse in {Accuracy.Count - better} of the scores.";
        }
    }

    private static string Describe(IGrouping<ChangeKind, Change> changes) =>
        $"{changes.Key.Id().Replace('-', ' ')} ({Words.Some(changes.Select(change => change.Subject).Distinct(), 4)})";
}
