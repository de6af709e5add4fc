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
        var verdicts = points.Select(point => (Point: point, WhyNot: excluded.Contains(point) ? "excluded on request" : WhyUnusable(point))).ToList();
        return new(
            [.. verdicts.Where(row => row.WhyNot is null).Select(row => row.Point)],
            verdicts.Where(row => row.WhyNot is not null).ToLookup(row => row.WhyNot!, row => row.Point)
        );
    }

    public IEnumerable<string> Omissions =>
        Left.Select(reason =>
            $"{reason.Key}: {string.Join("; ", Words.RowsByDataset(reason.Select(point => (point.Dataset.Id, point.Row))))}"
        );

    public CrossflowFit Fit() =>
        Used.Count > 0
            ? new CrossflowFitter(Used).Fit()
            : throw new InputException(
                $"No row can be used: the fit needs a pure-planing run with wet chines and a measured lift.{string.Concat(Omissions.Take(8).Select(omission => $"\n  {omission}"))}"
            );

    private static string? WhyUnusable(Point point) =>
        point switch
        {
            _ when CrossflowFitter.CanUse(point) => null,
            { IsCopy: true } => "a copy of a run in another dataset",
            { Status: Status.Quarantined } => $"quarantined ({point.Reason})",
            { Status: not Status.Pure } => $"{point.Status.Id()}, not pure planing",
            _ when !point.Has(Quantity.Lift) => "no lift",
            _ when Shuford.Covers(point.Condition) => "its lift is out of all proportion to its trim",
            _ => "a triangular V, which equation 20 does not cover",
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
        throw new InputException(
            $"{Setting.Exclude} {Words.Quote(exclusion)} names no row. Give ROW or FIRST-LAST, after DATASET: if there are several. There are {Words.List(choices)}."
        );
    }
}
