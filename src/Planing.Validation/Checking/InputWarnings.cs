using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>What every job says about its datasets: guesses made in reading them, and findings that no erratum settles.</summary>
internal static class InputWarnings
{
    /// <summary>Counting further would only slow a run on a file that is wrong throughout.</summary>
    private const int MostCounted = 100;

    public static List<Message> Of(IEnumerable<Dataset> datasets) => [.. datasets.SelectMany(dataset => FromReading([dataset]).Concat(Unsettled(dataset)))];

    public static IEnumerable<Message> FromReading(IEnumerable<Dataset> datasets) =>
        datasets.SelectMany(dataset => dataset.Warnings).Select(warning => warning.Wording);

    /// <summary>Where options state a question too, a loose file takes from them what it lacks, perhaps unmeant.</summary>
    public static IEnumerable<Message> OfAssumedConditions(IEnumerable<Dataset> datasets)
    {
        foreach (var dataset in datasets.Where(dataset => dataset.Origin == Origin.File))
        {
            var assumed = new Coverage(dataset.Table, dataset.Descriptor)
                .UsedConstants.Select(constant => constant.Field.Info().Variable)
                .Where(variable => variable is Variable.Trim or Variable.Deadrise or Variable.Cv or Variable.Length)
                .ToList();
            if (assumed.Count > 0)
            {
                yield return $"{dataset.Table.Name}: it does not give {Words.List(assumed.Select(variable => variable.Name()))}, so its runs are taken to share that of the options";
            }
        }
    }

    private static IEnumerable<Message> Unsettled(Dataset dataset)
    {
        var lines = Audit.Findings(dataset).Take(MostCounted + 1).Select(finding => finding.Line).ToList();
        if (lines.Count > 0)
        {
            var count = lines.Count > MostCounted ? $"more than {MostCounted} unsettled findings" : Words.Count(lines.Count, "unsettled finding");
            var check = new Message("planing check", "DataCheck");
            yield return $"{dataset.Table.Name}: {count} (line {Words.Runs(lines)}); run {check} on it before you trust the result";
        }
    }
}
