using MathNet.Numerics.Statistics;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>Finds misplaced trims. Wetted length grows through a group of runs at one trim, and drag over lift tells that trim.</summary>
internal static class TrimLabels
{
    private readonly record struct Run(int Index, double Label, double Recovered, bool Fails, bool ForcesAgree);

    /// <summary>The likely trim and the evidence, by row index.</summary>
    public static Dictionary<int, (double Trim, string Evidence)> Settle(Table table, CheckedRow row, Check[] checks)
    {
        Dictionary<int, (double, string)> settled = [];
        if (checks.OfType<TrimCheck>().FirstOrDefault() is not { } check || !row.HasColumn(Field.Trim))
        {
            return settled;
        }

        // Labels that have been filled downward still show as a wide step between repeated trims.
        bool IsLabelled(List<Run> group) =>
            table.HasTrimLabels
            || (
                group.Count >= 4
                && group.CountBy(run => run.Label).All(label => label.Value > 1)
                && group.Max(run => run.Label) - group.Min(run => run.Label) >= 3
            );

        var labels = new Lazy<double[]>(() =>
            [.. table.Find(Field.Trim)!.Values.Distinct().Take(200).Select(label => label * table.Find(Field.Trim)!.Column.Scale)]
        );
        foreach (var group in Groups(table, row, check).Where(group => IsLabelled(group) || group.Exists(run => run.Fails)))
        {
            var measured = group.FindAll(run => !double.IsNaN(run.Recovered));
            var sound = measured.FindAll(run => run.ForcesAgree) is { Count: > 0 } agreeing ? agreeing : measured;
            if (sound.Count == 0)
            {
                continue;
            }

            var median = sound.Select(run => run.Recovered).Median();
            var nearest = labels.Value.MinBy(label => double.IsNaN(label) ? double.MaxValue : Math.Abs(label - median));
            var isLabel = Math.Abs(nearest - median) <= 1;
            var trim = isLabel ? nearest : Math.Round(median);
            var gain = (sound.Exists(run => run.Label != trim) ? sound : measured)
                .Where(run => run.Label != trim)
                .Select(run => Math.Abs(run.Recovered - run.Label) - Math.Abs(run.Recovered - trim))
                .DefaultIfEmpty()
                .Average();
            var doubted = group.DistinctBy(run => run.Label).Count() > 1 || sound.Count(run => run.Fails) * 2 > sound.Count;
            var supported = sound.Count >= 3 || (isLabel && (table.HasTrimLabels || (check.HasForcesTwice && sound[0].ForcesAgree)));
            if (trim < TrimCheck.LeastTrim || !(gain > 0.25 && doubted && supported))
            {
                continue;
            }

            var labelled = IsLabelled(group);
            var where =
                group.Count == 1 ? "in this row" : $"in rows {group[0].Index + 1}–{group[^1].Index + 1} (one run of growing length)";
            foreach (
                var run in group.Where(run =>
                    run.Label != trim
                    && run.Label >= TrimCheck.LeastTrim
                    && (labelled || (run.Fails && Math.Abs(run.Recovered - trim) <= 2))
                )
            )
            {
                settled[run.Index] = (
                    trim,
                    $"drag over lift gives a trim of {median.Fixed(1)}° {where} but the row has {run.Label.Digits()}°"
                );
            }
        }

        return settled;
    }

    private static IEnumerable<List<Run>> Groups(Table table, CheckedRow row, TrimCheck check)
    {
        List<Run> group = [];
        var previous = double.NaN;
        for (var index = 0; index < table.Count; index++)
        {
            var length = row.At(index).Values[Variable.Length];
            var run = new Run(index, row.Values[Field.Trim], check.Recovered, check.Fails, check.ForcesAgree);
            if (length < previous)
            {
                yield return group;
                group = [];
            }

            group.Add(run);
            previous = double.IsNaN(length) ? previous : length;
        }

        yield return group;
    }
}
