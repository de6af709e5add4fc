using Planing.Validation.Drift;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Results;

namespace Planing.Validation;

/// <summary>The result of comparing a run with a stored report, called the baseline, and with the accuracy budgets.</summary>
public sealed class DriftCheck : JobResult
{
    private readonly DriftFindings _findings;

    private DriftCheck(DriftFindings findings, IEnumerable<Message> warnings)
        : base(new DriftSummary(findings), warnings) => _findings = findings;

    /// <summary>Whether the gate fails.</summary>
    public bool Drifted => _findings.Drifted;

    /// <summary>What differs from the baseline, grouped by cause.</summary>
    public IReadOnlyList<Change> Changes => _findings.Changes;

    /// <summary>Compares a run with the report in a folder.</summary>
    /// <param name="run">Today's run, made from the same datasets and options as the baseline.</param>
    /// <param name="baseline">The folder of a report.</param>
    /// <param name="tolerance">The largest relative difference that still counts as agreement, as a fraction. The default is 1e-5.</param>
    /// <param name="budgetFiles">More files of budgets. The bundled budgets, and those in and above each dataset's folder, always apply.</param>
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
            var example = new Message("1e-5, or a percentage, such as 0.001%", "1e-5");
            Message problem = $"{Setting.Tolerance} cannot be {tolerance.Digits()}, which is {(100 * tolerance).Digits()} %";
            throw new InputException($"{problem}. Give a fraction from 0 to below 1, such as {example}.");
        }

        var (stored, datasets) = (new Baseline(baseline), run.Scored.Datasets);
        Dataset.RequireRows(datasets);
        var own = Arguments.Listed(budgetFiles ?? [], nameof(budgetFiles)).SelectMany(path => Budget.Read(Source.FromInput(path)));
        var budgets = Budget.WithoutRepeats([.. own, .. Budget.Beside(datasets), .. Budget.Bundled(datasets)]);
        var gate = new DriftGate(tolerance ?? DriftGate.DefaultTolerance, cancellation);
        var findings = gate.Compare(RunResults.Of(run.Scored, cancellation), stored, budgets);

        List<Message> warnings = [.. run.Warnings.Select(warning => warning.Wording)];
        warnings.AddRange(budgets.Select(budget => budget.LooseWarning(run.Scores)).OfType<Message>());
        if (findings.Skipped.Count > 0)
        {
            warnings.Add($"the baseline is older than {Words.List(findings.Skipped)}, so those results are not compared until you write the baseline again");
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
