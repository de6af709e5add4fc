using MathNet.Numerics.Statistics;
using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>One column of a time history over a stretch of it.</summary>
/// <param name="Data">The whole column.</param>
/// <param name="Samples">Its values in the stretch, without those that are missing.</param>
/// <param name="Mean">Their mean over time.</param>
/// <param name="Placeholders">How many samples only stood for missing ones.</param>
internal sealed record TimeAverage(ColumnData Data, double[] Samples, double Mean, int Placeholders)
{
    // Limits on how far the mean moves between the two halves, as shares of it. Noise may excuse a small drift, but never a large one.
    private const double SmallDrift = 0.01;
    private const double LargeDrift = 0.05;

    // A swing of more than this share of the mean that halves from one half to the next is still dying away.
    private const double LargeSwing = 0.02;

    public double Deviation => Samples.StandardDeviation();

    public static TimeAverage Of(ColumnData data, Clock clock, List<int> rows)
    {
        var placeholders = Datasets.Placeholders.Find(data).Select(found => found.Index).Intersect(rows).ToHashSet();
        var known = rows.FindAll(index => !double.IsNaN(data.Values[index]) && !placeholders.Contains(index));
        var samples = known.Select(index => data.Values[index]).ToArray();
        var weights = Durations(known.ConvertAll(index => clock.Times[index]));
        return new(data, samples, samples.Zip(weights, (value, weight) => value * weight).Sum() / weights.Sum(), placeholders.Count);
    }

    /// <summary>The mean as a column with one cell. It has at least as many decimals as the samples.</summary>
    public ColumnData AsCell()
    {
        var mean = Mean.Rounded(7);
        var decimals = NumberText.TryParse(mean.Digits(7), out var number) ? Math.Max(number.Decimals, Data.Decimals[0]) : 0;
        return new(Data.Column, [mean], [(sbyte)decimals]);
    }

    public string Describe() => $"{Words.Quote(Data.Column.Name)} {Mean.Digits()} ± {Deviation.Digits(2)} ({Math.Abs(Deviation / Mean).Percent()})";

    public IEnumerable<Message> Warnings()
    {
        var name = Words.Quote(Data.Column.Name);
        if (Placeholders > 0)
        {
            yield return $"the average of {name} leaves out {Words.Count(Placeholders, "sample")} with a placeholder such as 9999";
        }

        // A quantity that is never scored, such as the rise, may average to about zero, so its relative drift means nothing.
        if (Samples.Length < 2 || Data.Column.Variable.Info().Role == Role.Recorded)
        {
            yield break;
        }

        var (early, late) = (Samples[..(Samples.Length / 2)], Samples[(Samples.Length / 2)..]);
        var size = Math.Abs(Mean);
        var drift = Math.Abs(late.Mean() - early.Mean());

        // Twice the standard error of the difference, from the scatter within each half.
        var noise = 2 * Math.Sqrt(early.Variance() / early.Length + late.Variance() / late.Length);
        if (drift > LargeDrift * size || (drift > SmallDrift * size && !(drift < noise)))
        {
            yield return $"{name} has not settled: its mean moves by {(drift / size).Percent()} from the first half of the stretch to the second; "
                + $"average a later or longer stretch";
        }
        else if (early.StandardDeviation() > Math.Max(LargeSwing * size, 2 * late.StandardDeviation()))
        {
            yield return $"{name} has not settled: its swings are still dying away; average a later stretch";
        }
    }

    /// <summary>The time that each sample stands for, since a solver may vary its step. If the clock ever stalls, all weigh the same.</summary>
    private static double[] Durations(List<double> times)
    {
        var durations = new double[times.Count];
        for (var i = 0; i < times.Count; i++)
        {
            var (before, after) = (Math.Max(i - 1, 0), Math.Min(i + 1, times.Count - 1));
            durations[i] = (times[after] - times[before]) / (after - before);
        }

        return Array.TrueForAll(durations, duration => duration > 0) ? durations : Array.ConvertAll(durations, _ => 1.0);
    }
}
