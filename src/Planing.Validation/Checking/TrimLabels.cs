using MathNet.Numerics.Statistics;
using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>The trim that a row should have, and why.</summary>
internal readonly record struct LikelyTrim(double Trim, string Evidence);

/// <summary>
/// Finds runs that stand under the wrong trim label. A report lists the runs at one trim in order of growing wetted length,
/// so a drop in length starts a new group. Drag over lift then gives that group's trim.
/// </summary>
internal sealed class TrimLabels(Table table, CheckedRow row, TrimCheck check)
{
    // Once labels have been filled downward, it takes at least two labels with two runs each to recognize them.
    private const int LeastLabelledRuns = 4;

    // In degrees. Tanks set trims at least this far apart, while measured trims in one group differ by far less.
    private const double LeastLabelStep = 3;

    // In degrees. The median of a group recovers its trim about this well, so a label this near is that trim.
    private const double LabelTolerance = 1;

    // In degrees. Another trim must fit the forces better by this much on average, or it is only scatter.
    private const double LeastGain = 0.25;

    // With at least three runs, one bad run cannot decide the median.
    private const int LeastWitnesses = 3;

    // A table with more distinct trims than this has measured trims, not labels, and searching them all would be slow.
    private const int MostLabels = 200;

    private readonly record struct Run(int Index, double Label, double Recovered, bool Fails, bool ForcesAgree);

    private double[] Labels => field ??= ReadLabels();

    /// <summary>By row index.</summary>
    public static Dictionary<int, LikelyTrim> Misplaced(Table table, CheckedRow row, Check[] checks)
    {
        if (checks.OfType<TrimCheck>().FirstOrDefault() is not { } check || !row.HasColumn(Field.Trim))
        {
            return [];
        }

        return new TrimLabels(table, row, check).Misplaced();
    }

    private Dictionary<int, LikelyTrim> Misplaced()
    {
        Dictionary<int, LikelyTrim> misplaced = [];
        foreach (var group in Groups())
        {
            var isLabelled = IsLabelled(group);
            if (!(isLabelled || group.Exists(run => run.Fails)) || BetterTrim(group) is not var (trim, recovered))
            {
                continue;
            }

            var where =
                group.Count == 1 ? "in this row" : $"in rows {group[0].Index + 1}–{group[^1].Index + 1} (one series of growing length)";
            foreach (var run in group)
            {
                // Where each row has a trim of its own, only its own forces can overrule it.
                var ownForcesAgree = run.Fails && Math.Abs(run.Recovered - trim) <= TrimCheck.SlackDegrees;
                if (run.Label != trim && run.Label >= TrimCheck.LeastTrim && (isLabelled || ownForcesAgree))
                {
                    var evidence = $"drag over lift gives a trim of {recovered.Fixed(1)}° {where} but the row has {run.Label.Digits()}°";
                    misplaced[run.Index] = new(trim, evidence);
                }
            }
        }

        return misplaced;
    }

    /// <summary>Labels that have been filled downward still show as a wide step between repeated trims.</summary>
    private bool IsLabelled(List<Run> group)
    {
        if (table.HasTrimLabels)
        {
            return true;
        }

        return group.Count >= LeastLabelledRuns
            && group.CountBy(run => run.Label).All(label => label.Value > 1)
            && group.Max(run => run.Label) - group.Min(run => run.Label) >= LeastLabelStep;
    }

    /// <summary>A trim that fits the group's forces better than its labels do, with the median trim that the forces give; else null.</summary>
    private (double Trim, double Recovered)? BetterTrim(List<Run> group)
    {
        var measured = group.FindAll(run => !double.IsNaN(run.Recovered));
        var witnesses = measured.Exists(run => run.ForcesAgree) ? measured.FindAll(run => run.ForcesAgree) : measured;
        if (witnesses.Count == 0)
        {
            return null;
        }

        var median = witnesses.Select(run => run.Recovered).Median();
        var nearest = Labels.MinBy(label => double.IsNaN(label) ? double.MaxValue : Math.Abs(label - median));
        var isLabel = Math.Abs(nearest - median) <= LabelTolerance;
        var trim = isLabel ? nearest : Math.Round(median);

        var fitsBetter = Gain(witnesses.Exists(run => run.Label != trim) ? witnesses : measured, trim) > LeastGain;
        var isSuspect = group.DistinctBy(run => run.Label).Count() > 1 || 2 * witnesses.Count(run => run.Fails) > witnesses.Count;
        var forcesAreSure = check.HasForcesTwice && witnesses[0].ForcesAgree;
        var isSupported = witnesses.Count >= LeastWitnesses || (isLabel && (table.HasTrimLabels || forcesAreSure));
        return trim >= TrimCheck.LeastTrim && fitsBetter && isSuspect && isSupported ? (trim, median) : null;
    }

    /// <summary>How much nearer the forces are to this trim than to their labels, over the runs that it would change.</summary>
    private static double Gain(List<Run> runs, double trim)
    {
        var changed = runs.FindAll(run => run.Label != trim);
        return changed.Count == 0 ? 0 : changed.Average(run => Math.Abs(run.Recovered - run.Label) - Math.Abs(run.Recovered - trim));
    }

    private double[] ReadLabels()
    {
        var trims = table.Find(Field.Trim)!;
        return [.. trims.Values.Distinct().Take(MostLabels).Select(label => label * trims.Column.Scale)];
    }

    private IEnumerable<List<Run>> Groups()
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
