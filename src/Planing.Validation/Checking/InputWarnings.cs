using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>The warnings that every job gives about its datasets: guesses made in reading them, and findings that have no erratum.</summary>
internal static class InputWarnings
{
    /// <summary>Counting further would only slow a run on a file that is wrong throughout.</summary>
    private const int MostCounted = 100;

    public static List<Message> Of(IEnumerable<Dataset> datasets) => [.. datasets.SelectMany(dataset => FromReading([dataset]).Concat(Uncorrected(dataset)))];

    public static IEnumerable<Message> FromReading(IEnumerable<Dataset> datasets) =>
        datasets.SelectMany(dataset => dataset.Warnings).Select(warning => warning.Wording);

    /// <summary>In a job such as advise, the options describe the question. A loose file takes what it lacks from them, perhaps by mistake.</summary>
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
                var names = Words.List(assumed.Select(variable => variable.Name()));
                yield return $"{dataset.Table.Name}: it does not give {names}, so the options that describe your question are used for its runs too";
            }
        }
    }

    private static IEnumerable<Message> Uncorrected(Dataset dataset)
    {
        var lines = Audit.Findings(dataset).Take(MostCounted + 1).Select(finding => finding.Line).ToList();
        if (lines.Count > 0)
        {
            var count = lines.Count > MostCounted ? $"more than {MostCounted} findings" : Words.Count(lines.Count, "finding");
            var check = new Message("planing check", "DataCheck");
            yield return $"{dataset.Table.Name}: some values look wrong and have not been corrected ({count}, on {Words.Lines(lines)}); "
                + $"read what {check} says about them before you trust the result";
        }
    }
}
