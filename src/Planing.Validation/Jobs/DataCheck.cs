using Planing.Validation.Checking;
using Planing.Validation.Datasets;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Results;

namespace Planing.Validation;

/// <summary>The rows of datasets that contradict themselves, their table or physics. No theory of lift is used.</summary>
public sealed class DataCheck : JobResult
{
    private readonly List<CheckedDataset> _results;

    private DataCheck(List<CheckedDataset> results, IEnumerable<Message> warnings)
        : base(new CheckSummary(results), warnings)
    {
        _results = results;
        Findings = results
            .SelectMany(result => result.Findings, (result, finding) => (result.Dataset.Id, Finding: finding))
            .ToLookup(entry => entry.Id, entry => entry.Finding);
    }

    /// <summary>By dataset id, in row order. It is empty if all is well.</summary>
    public ILookup<string, Finding> Findings { get; }

    /// <summary>Checks datasets as their errata leave them.</summary>
    /// <exception cref="InputException">They have no rows.</exception>
    public static DataCheck Run(IEnumerable<Dataset> datasets, CancellationToken cancellation = default)
    {
        using var culture = new InvariantCulture();
        var all = Arguments.Listed(datasets);
        Dataset.RequireRows(all);
        var results = all.ConvertAll(dataset => CheckedDataset.Of(dataset, cancellation));
        var cutShort = results
            .Where(result => result.Findings.Count == CheckedDataset.MostFindings)
            .Select(result =>
                $"{result.Dataset.Table.Name}: the check stopped at {result.Findings.Count:N0} findings; "
                + "check the units and the meaning of each column"
            );
        return new(results, [.. InputWarnings.FromReading(all), .. cutShort]);
    }

    /// <summary>Writes the findings as a draft errata.csv, after the errata in force. Read each against the source before you keep it.</summary>
    /// <param name="path">The file to write.</param>
    /// <param name="overwrite">Whether to replace earlier errata. No other file is ever replaced.</param>
    /// <returns>The errata that were written.</returns>
    /// <exception cref="InputException">Several datasets were checked, or the file is in the way or cannot be written.</exception>
    public IReadOnlyList<Erratum> WriteErrata(string path, bool overwrite = false)
    {
        ArgumentNullException.ThrowIfNull(path);
        using var culture = new InvariantCulture();
        if (_results is not [var (dataset, findings, _)])
        {
            throw new InputException("Errata are written for one dataset at a time. Check just one.");
        }

        if (Path.Exists(path) && !overwrite)
        {
            throw new InputException($"{new Place(path)} already exists. Give {Setting.Overwrite} to replace it, or choose another name.");
        }

        // Only an errata file is ever replaced, so the input is safe however its path is spelled.
        if (Path.Exists(path) && !Errata.IsErrata(Source.FromFile(path)))
        {
            throw new InputException($"{new Place(path)} is not an errata file, so it is not replaced. Choose another name.");
        }

        var errata = Errata.Merge(dataset.Errata.Concat(findings.SelectMany(finding => finding.Errata)));
        OutputFile.Replace(path, stream => Errata.Write(stream, errata));
        return errata;
    }
}
