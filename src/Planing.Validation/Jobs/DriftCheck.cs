using Planing.Validation.Drift;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Results;

namespace Planing.Validation;

/// <summary>A run compared with a stored report, number by number, and with its accuracy budgets.</summary>
public sealed class DriftCheck : JobResult
{
    private readonly DriftFindings _findings;

    private DriftCheck(DriftFindings findings, IEnumerable<Message> warnings)
        : base(new DriftSummary(findings), warnings) => _findings = findings;

    /// <summary>Whether the gate fails.</summary>
    public bool Drifted => _findings.Drifted;

    /// <summary>What moved, each put down to its cause.</summary>
    public IReadOnlyList<Change> Changes => _findings.Changes;

    /// <summary>Compares a run with the report in a folder.</summary>
    /// <param name="run">Made from the datasets and options that made the baseline.</param>
    /// <param name="baseline">The folder of a report.</param>
    /// <param name="tolerance">The largest relative difference that is no drift; 1e-5 by default.</param>
    /// <param name="budgetFiles">Budgets besides the bundled ones and those in and above each dataset's folder.</param>
    /// <param name="cancellation">Stops a long comparison.</param>
    /// <exception cref="InputException">The baseline is missing, empty or truncated, or a budget cannot be read.</exception>
    public static DriftCheck Run(
        ValidationRun run,
        string baseline,
        double? tolerance = null,
        IEnumerable<string>? budgetFiles = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(run);
        ArgumentNullException.ThrowIfNull(baseline);
        using var culture = new InvariantCulture();
        if (tolerance is not (null or (>= 0 and < 1)))
        {
            throw new InputException($"{Setting.Tolerance} cannot be {tolerance.Digits()}. Give a fraction from 0 to below 1, such as 1e-5.");
        }

        var (stored, datasets) = (new Baseline(baseline), run.Scored.Datasets);
        Dataset.RequireRows(datasets);
        var own = Arguments.Listed(budgetFiles ?? [], nameof(budgetFiles)).SelectMany(path => Budget.Read(Source.FromInput(path)));
        List<Budget> budgets = [.. own.Union(Budget.Beside(datasets)).Union(Budget.Bundled(datasets))];
        var findings = new DriftGate(tolerance ?? DriftGate.DefaultTolerance, cancellation).Compare(RunResults.Of(run.Scored, cancellation), stored, budgets);

        List<Message> warnings = [.. run.Warnings.Select(warning => warning.Wording)];
        if (findings.Skipped.Count > 0)
        {
            warnings.Add($"the baseline is older than {Words.List(findings.Skipped)}, so those results are not gated until it is written again");
        }

        return new(findings, warnings);
    }

    /// <summary>The result as Markdown, for the summary of a CI run.</summary>
    public string ToMarkdown()
    {
        using var culture = new InvariantCulture();
        return DriftPage.Of(_findings).Text;
    }
}
