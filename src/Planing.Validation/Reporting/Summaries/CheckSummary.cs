using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Summaries;

internal sealed class CheckSummary(IReadOnlyList<CheckedDataset> results) : ISummary
{
    public void Write(PlainText text)
    {
        foreach (var result in results)
        {
            foreach (var finding in result.Findings)
            {
                var verdict = finding.Correction is { } fix
                    ? $"{fix.Column} is probably {fix.Corrected}."
                    : $"Check {Words.List(finding.Errata.Select(erratum => erratum.Column))} against the source.";
                text.Lines(
                    Words.OneLine(
                        $"{result.Dataset.Table.Name}, line {finding.Line} (row {finding.Row}): {finding.Kind.Id()}: {finding.Evidence}. {verdict}"
                    )
                );
            }

            text.Lines($"{result.Dataset.Id}: {Tally(result)}.");
        }
    }

    public object Json() =>
        new
        {
            findings = results.SelectMany(result => result.Findings.Select(finding => new
            {
                dataset = result.Dataset.Id,
                row = finding.Row,
                line = finding.Line,
                kind = finding.Kind,
                evidence = finding.Evidence,
                column = finding.Errata is [var only] ? only.Column : null,
                likely = NumberText.TryParse(finding.Correction?.Corrected ?? "", out var likely) ? likely.Value : (double?)null,
                in_doubt = finding.Errata.Select(erratum => erratum.Column),
            })),
            datasets = results.Select(result => new { dataset = result.Dataset.Id, rows = result.Dataset.RowCount, checks = result.Checks }),
        };

    private static string Tally(CheckedDataset result)
    {
        var dataset = result.Dataset;
        if (dataset.RowCount == 0)
        {
            return "no rows bundled";
        }

        var findings = result.Findings.Count == 0 ? "no findings" : Words.Count(result.Findings.Count, "finding");
        var errata = dataset.Errata.Count > 0 ? $", after {Words.Count(dataset.Errata.Count, "erratum", "errata")}" : "";
        var faults = result.Checks.Select(Fault).Joined();
        return $"{findings} in {Words.Count(dataset.RowCount, "row")}{errata}. These columns allowed a search for {faults}";
    }

    private static string Fault(FindingKind check) =>
        check switch
        {
            FindingKind.Redundancy => "values that disagree",
            FindingKind.Lengths => "wetted lengths that do not fit together",
            FindingKind.Trim => "forces that do not fit the trim",
            FindingKind.Duplicate => "repeated rows",
            _ => "impossible values",
        };
}
