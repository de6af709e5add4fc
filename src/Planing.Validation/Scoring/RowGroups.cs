using Planing.Models.Theories;
using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Scoring;

/// <summary>The ways in which a run's rows are split for scoring. Rows of different status are never in one group.</summary>
internal static class RowGroups
{
    /// <summary>The group that pools rectangular sharp-chine sections of every dead rise.</summary>
    public const string AllSharp = "all sharp chines";

    /// <summary>Below this trim, in degrees, most of the drag is friction. Above it, most is lift times tan τ. Each is scored alone.</summary>
    public const double FrictionTrim = 8;

    public static IEnumerable<RowGroup> ByName(IMeasuredRow[] rows, Func<Dataset, string> name) =>
        Split(rows, index => name(rows[index].Dataset)).Select(group => new RowGroup(group.Key, group.Status, group.Rows));

    /// <summary>Where an experiment's rows differ in grade, those of its commonest grade are also scored alone.</summary>
    public static IEnumerable<RowGroup> ByExperiment(BoatRow[] rows)
    {
        foreach (var group in ByName(rows, dataset => dataset.Experiment()))
        {
            yield return group;
            var commonest = group.Rows.GroupBy(index => rows[index].Dataset.Grade).MaxBy(grade => grade.Count())!;
            if (commonest.Count() < group.Rows.Length)
            {
                yield return new($"{group.Name}, {commonest.Key} only", group.Status, [.. commonest]) { IsPart = true };
            }
        }
    }

    public static List<RowGroup> BySection(Point[] points)
    {
        var sections = Split(points, index => points[index].Series.Section)
            .OrderBy(group => group.Status)
            .ThenBy(group => group.Key.Order)
            .Select(group => new RowGroup(group.Key.Label, group.Status, group.Rows))
            .ToList();
        var pooled = sections
            .Where(group => Calibrated.Covers(points[group.Rows[0]].Condition))
            .GroupBy(group => group.Status)
            .Where(status => status.Count() > 1)
            .Select(status => new RowGroup(AllSharp, status.Key, [.. status.SelectMany(group => group.Rows).Order()]))
            .ToList();

        // Only the groups that the front page shows are split into bands.
        var widest = pooled.Concat(sections.Where(section => !pooled.Exists(group => group.Status == section.Status)));
        return [.. sections, .. pooled, .. widest.SelectMany(group => TrimBands(points, group).Concat(StallBands(points, group)))];
    }

    /// <summary>Splits the rows with drag at <see cref="FrictionTrim"/>, if there are some on each side of it.</summary>
    private static IEnumerable<RowGroup> TrimBands(Point[] points, RowGroup group)
    {
        var isLow = group.Rows.Where(index => points[index].Has(Quantity.Drag)).ToLookup(index => points[index].TrimDeg < FrictionTrim);
        if (isLow.Count == 2)
        {
            yield return new($"{group.Name}, trim below {FrictionTrim}°", group.Status, [.. isLow[true]]) { IsPart = true, Only = Quantity.Drag };
            yield return new($"{group.Name}, trim from {FrictionTrim}°", group.Status, [.. isLow[false]]) { IsPart = true, Only = Quantity.Drag };
        }
    }

    /// <summary>Sets apart the rows on which a wing has stalled. No model covers stall, so those rows would favor the lowest model.</summary>
    private static IEnumerable<RowGroup> StallBands(Point[] points, RowGroup group)
    {
        var stalled = AirfoilCurves.PastThePeak(group.Rows.Select(index => points[index])).ToHashSet();
        if (stalled.Count > 0)
        {
            var isStalled = group.Rows.ToLookup(index => stalled.Contains(points[index]));
            yield return new($"{group.Name}, up to the lift peak", group.Status, [.. isStalled[false]]) { IsPart = true, Only = Quantity.Lift };
            yield return new($"{group.Name}, past the lift peak", group.Status, [.. isStalled[true]]) { IsPart = true, Only = Quantity.Lift };
        }
    }

    private static IEnumerable<(T Key, Status Status, int[] Rows)> Split<T>(IMeasuredRow[] rows, Func<int, T> key) =>
        from byKey in Enumerable.Range(0, rows.Length).Where(index => rows[index].IsScored).GroupBy(key)
        from byStatus in byKey.GroupBy(index => rows[index].Status).OrderBy(status => status.Key)
        select (byKey.Key, byStatus.Key, byStatus.ToArray());
}
