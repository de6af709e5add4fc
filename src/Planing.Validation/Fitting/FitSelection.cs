using Planing.Models.Theories;
using Planing.Validation.Screening;

namespace Planing.Validation.Fitting;

/// <summary>The rows that go into a fit, and those that do not, by reason.</summary>
internal sealed record FitSelection(IReadOnlyList<Point> Used, ILookup<string, Point> Left)
{
    /// <param name="points">The screened rows.</param>
    /// <param name="exclusions">Rows to drop, each as ROW, FIRST-LAST or DATASET:ROW.</param>
    public static FitSelection Of(IReadOnlyList<Point> points, IEnumerable<string> exclusions)
    {
        var excluded = exclusions.SelectMany(exclusion => Find(points, exclusion)).ToHashSet(ReferenceEqualityComparer.Instance);
        List<Point> used = [];
        List<(string Reason, Point Point)> left = [];
        foreach (var point in points)
        {
            var reason = excluded.Contains(point) ? "excluded on request" : WhyUnusable(point);
            if (reason is null)
            {
                used.Add(point);
            }
            else
            {
                left.Add((reason, point));
            }
        }

        return new(used, left.ToLookup(row => row.Reason, row => row.Point));
    }

    /// <summary>A line for each reason, with the rows that it left out.</summary>
    public IEnumerable<string> Omissions =>
        Left.Select(reason =>
            $"{string.Join("; ", Words.RowsByDataset(reason.Select(point => (point.Dataset.Id, point.Row))))}: {reason.Key}"
        );

    public CrossflowFit Fit()
    {
        if (Used.Count == 0)
        {
            var reasons = string.Concat(Omissions.Take(8).Select(omission => $"\n  {omission}"));
            throw new InputException($"No row can be used: the fit needs a pure-planing run with wet chines and a measured lift.{reasons}");
        }

        return new CrossflowFitter(Used).Fit();
    }

    private static string? WhyUnusable(Point point) =>
        point switch
        {
            _ when CrossflowFitter.CanUse(point) => null,
            { IsCopy: true } => "a copy of a run in another dataset",
            { Status: Status.Quarantined } => $"quarantined ({point.Reason})",
            { Status: not Status.Pure } => $"{point.Status.Id()}, not pure planing",
            _ when !point.Has(Quantity.Lift) => "no lift",
            _ when Shuford.Covers(point.Condition) => "its lift is out of all proportion to its trim",
            _ => "a triangular V, which Shuford's equation does not cover",
        };

    private static List<Point> Find(IReadOnlyList<Point> points, string exclusion)
    {
        var colon = exclusion.LastIndexOf(':');
        var (id, rows) = (colon < 0 ? null : exclusion[..colon], exclusion[(colon + 1)..].Split('-', 2));
        var candidates = points.Where(point => id is null || point.Dataset.Id == id).ToList();
        if (int.TryParse(rows[0], out var first) && int.TryParse(rows[^1], out var last))
        {
            var exists = 1 <= first && first <= last && last <= candidates.Count;
            if (exists && candidates[0].Dataset == candidates[^1].Dataset)
            {
                return candidates[(first - 1)..last];
            }
        }

        var choices = points.CountBy(point => point.Dataset.Id).Select(dataset => $"{dataset.Key}:1-{dataset.Value}");
        const string remedy = "Give a row such as 3 or a range such as 7-9. With several datasets, put the id first, as in my-tank:3.";
        throw new InputException($"{Setting.Exclude} {Words.Quote(exclusion)} names no row. {remedy} The rows are {Words.List(choices)}.");
    }
}
