using Planing.Validation.Drift;

namespace Planing.Validation.Reporting.Pages;

/// <summary>The gate's result as Markdown, for the summary page of a CI run. The terminal shows the same tables.</summary>
internal static class DriftPage
{
    public const int MostLines = 40;

    public static readonly string[] ChangeHeaders = ["Change", "Model or dataset", "Column", "Number of cases", "Largest change"];
    public static readonly string[] AccuracyHeaders = ["Dataset", "Status", "Quantity", "Model", "RMS before", "RMS now", "Accuracy"];

    public static Page Of(DriftFindings result)
    {
        var page = new Page("drift.md").Add($"## Drift gate: {(result.Drifted ? "failed" : "passed")}").Add($"{result.Headline}");
        if (result.Drifted)
        {
            page.Table(ChangeHeaders, Changes(result));
            page.Add($"{result.AccuracyHeadline}").Table(AccuracyHeaders, Accuracy(result));
            page.Add($"{Omitted(result)}");
        }

        return page;
    }

    public static IEnumerable<object?[]> Changes(DriftFindings result) =>
        result
            .Changes.Take(MostLines)
            .Select(change => new object?[] { change.Kind.Id(), change.Subject, change.Column, change.Count, change.Detail });

    public static IEnumerable<object?[]> Accuracy(DriftFindings result)
    {
        foreach (var change in result.Accuracy.Take(MostLines))
        {
            var (before, after) = (change.Before.Percent(3), change.After.Percent(3));
            yield return [change.Dataset, change.Status, change.Quantity, change.Model, before, after, change.Direction];
        }
    }

    public static string Omitted(DriftFindings result) =>
        Math.Max(result.Changes.Count, result.Accuracy.Count) > MostLines
            ? $"Each table shows only its first {MostLines} lines. Add --format json to get every line."
            : "";
}
