using Planing.Validation.Checking;

namespace Planing.Validation.Results;

/// <summary>A dataset's findings, and the kinds of check that its columns allow.</summary>
internal sealed record CheckedDataset(Dataset Dataset, IReadOnlyList<Finding> Findings, IReadOnlyList<FindingKind> Checks)
{
    /// <summary>A file with more is wrong throughout.</summary>
    public const int MostFindings = 10_000;

    public static CheckedDataset Of(Dataset dataset, CancellationToken cancellation)
    {
        List<Finding> findings = [];
        foreach (var finding in Audit.Findings(dataset).Take(MostFindings))
        {
            cancellation.ThrowIfCancellationRequested();
            findings.Add(finding);
        }

        return new(dataset, findings, [.. Audit.Applicable(dataset)]);
    }
}
