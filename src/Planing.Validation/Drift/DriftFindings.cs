namespace Planing.Validation.Drift;

/// <summary>An RMS error that differs from the baseline's.</summary>
internal sealed record AccuracyChange(string Dataset, string Status, string Quantity, string Model, double Before, double After)
{
    public bool IsBetter => After < Before;

    public string Direction => IsBetter ? "better" : "worse";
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

            var agreement = $"No drift: {Compared:N0} values agree with the baseline to within {(100 * Tolerance).Digits()} %";
            return Budgets switch
            {
                0 => $"{agreement}. No accuracy budget is set.",
                1 => $"{agreement}, and 1 accuracy budget is met.",
                _ => $"{agreement}, and {Budgets:N0} accuracy budgets are met.",
            };
        }
    }

    public string AccuracyHeadline
    {
        get
        {
            if (Accuracy.Count == 0)
            {
                return "No RMS error changed.";
            }

            var better = Accuracy.Count(change => change.IsBetter);
            return $"Accuracy got better in {better} and worse in {Accuracy.Count - better} of the scores.";
        }
    }

    private static string Describe(IGrouping<ChangeKind, Change> changes) =>
        $"{changes.Key.Id().Replace('-', ' ')} ({Words.Some(changes.Select(change => change.Subject).Distinct(), 4)})";
}
