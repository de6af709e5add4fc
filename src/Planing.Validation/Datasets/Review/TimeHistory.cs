using MathNet.Numerics.Statistics;
using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Finds a table that holds the samples of one run, and averages it if asked. A table of separate runs may have a clock too.</summary>
internal sealed class TimeHistory : IReviewStep
{
    /// <summary>Nobody repeats a run this many times, so this many rows of one condition are probably samples.</summary>
    public const int ManySamples = 20;

    // Fewer rows of one condition are taken for repeats, unless the clock leaves no time for a run.
    private const int LeastSamples = 5;

    // Steps in seconds or iterations. Runs are minutes apart, but a log may number them 1, 2, 3, so only a step below 1 proves samples.
    private const double LongestSampleStep = 5;
    private const double SureSampleStep = 0.5;

    // Shares of the value: the most noise on a steady condition, and the largest step between samples of one that changes smoothly.
    private const double SteadySpread = 0.1;
    private const double SmoothStep = 0.05;

    /// <summary>The table, or with a window the one run that it averages to.</summary>
    /// <exception cref="InputException">It is a time history and there is no window, or the window does not hold one run.</exception>
    public Table Review(Table table, LoadContext context)
    {
        var (window, runsFree) = (context.Loader.Options.Average, context.Coverage(table).SetsWeightAndCenter);
        var conditions = table.Columns.Where(data => IsSet(data.Column, runsFree)).ToList();
        if (conditions.Count == table.Columns.Count || (window is null && context.AsksForLengths(table)))
        {
            return table;
        }

        if (table.Clock is not { } clock || !clock.Times.Exists(double.IsFinite))
        {
            if (window is not null)
            {
                return table.WithWarning(
                    $"{Setting.Average} is not used, because no column tells the time in a form that can be read; "
                        + $"if one does, name it with {Setting.Columns.To("Their name", "time")}"
                );
            }

            if (table.Count < ManySamples || !conditions.TrueForAll(data => IsSteady(data.Values)))
            {
                return table;
            }

            return table.WithWarning(
                $"all its rows have the same condition; if they are samples of one run, "
                    + $"name the clock with {Setting.Columns.To("Their name", "time")} and give {Setting.Average.Taking("FROM..TO")}"
            );
        }

        if (window is { } stretch)
        {
            return Average(table, clock, stretch, conditions);
        }

        if (!IsHistory(clock, conditions))
        {
            return table;
        }

        var times = clock.Times.FindAll(double.IsFinite);
        throw new InputException(
            $"{table.Place}: this is a time history, not a table of runs: "
                + $"{Words.Quote(clock.Name)} goes from {times[0].Digits(7)} to {times[^1].Digits(7)} in {Words.Count(table.Count, "sample")}. "
                + $"{HowToAverage(times)}. If each row is a run, give {Renames.Option(clock.Name, clock.Index, Mapping.Ignore)}."
        );
    }

    private static Message HowToAverage(List<double> times)
    {
        var (from, to) = (times[2 * (times.Count - 1) / 3], times[^1]);
        var startsAgain = times.SkipWhile(time => time == times[0]).Any(time => time <= times[0]);
        return from < to && !startsAgain
            ? (Message)$"To turn it into one run, average a stretch that has settled, as in {Setting.Average.To(new Interval(from, to))}"
            : "That clock starts again or stands still. Put each run in a file of its own, with a clock in seconds, and average it";
    }

    /// <summary>Whether the test sets it, and does not measure it.</summary>
    private static bool IsSet(Column column, bool runsFree) =>
        column.Variable.Info().Role switch
        {
            Role.Set => true,
            Role.Attitude => !runsFree,
            _ => runsFree && column.IsWeight,
        };

    private static bool IsHistory(Clock clock, List<ColumnData> conditions)
    {
        // A solver that is restarted steps back now and then.
        var steps = Steps(clock.Times).ToArray();
        if (steps.Length < 2 || steps.Percentile(20) < 0 || (steps.Mean() <= 0 && !IsStuck(clock, steps)))
        {
            return false;
        }

        var step = steps.Median();
        var isLong = steps.Length + 1 >= ManySamples;
        if (conditions.TrueForAll(data => IsSteady(data.Values)))
        {
            // A solver may write only every hundredth iteration.
            var isRegular = steps.InterquartileRange() <= SteadySpread * step && (isLong || (conditions.Count == 0 && !clock.IsTimeOfDay));
            return step <= SureSampleStep || (steps.Length + 1 >= LeastSamples && (step <= LongestSampleStep || isRegular));
        }

        // The carriage speeds up and slows down, or one record holds several runs.
        return isLong && step <= SureSampleStep && conditions.TrueForAll(data => IsSmooth(data.Values));
    }

    /// <summary>Whether many samples share one time of day, as when a spreadsheet saves only the minutes. A bare date does not count.</summary>
    private static bool IsStuck(Clock clock, double[] steps) => clock.TellsMinutes && steps.Length + 1 >= ManySamples;

    private static IEnumerable<double> Steps(IReadOnlyList<double> values) =>
        values.Zip(values.Skip(1), (before, after) => after - before).Where(double.IsFinite);

    private static bool IsSteady(IReadOnlyList<double> values)
    {
        var known = Thinning.Thin(values).Kept.Where(double.IsFinite).ToArray();
        return !(known.Percentile(90) - known.Percentile(10) > SteadySpread * Math.Abs(known.Median()));
    }

    private static bool IsSmooth(double[] values) =>
        !(Steps(values).Select(Math.Abs).Median() > SmoothStep * values.Where(double.IsFinite).Select(Math.Abs).Percentile(90));

    private static Table Average(Table table, Clock clock, Interval window, List<ColumnData> conditions)
    {
        var stretch = $"{Words.Quote(clock.Name)} {window.Low.Digits(7)} to {window.High.Digits(7)}";
        var rows = Enumerable.Range(0, table.Count).Where(index => clock.Times[index] >= window.Low && clock.Times[index] <= window.High).ToList();
        if (rows.Count < 2)
        {
            var times = clock.Times.FindAll(double.IsFinite);
            throw new InputException(
                $"{table.Place}: {stretch} holds {Words.Count(rows.Count, "sample")}, and an average needs at least two. "
                    + $"Give {Setting.Average} a stretch from {times.Minimum().Digits(7)} to {times.Maximum().Digits(7)}."
            );
        }

        if (conditions.Find(data => !IsSteady(rows.ConvertAll(index => data.Values[index]))) is { } changing)
        {
            throw new InputException(
                $"{table.Place}: {Words.Quote(changing.Column.Name)} changes within {stretch}, so that is not one run. "
                    + $"Give {Setting.Average} a stretch in which it is steady, or leave the option out if each row is a run."
            );
        }

        var averages = table.Columns.Select(data => TimeAverage.Of(data, clock, rows)).ToList();
        var scatter = averages.Where(average => average.Deviation > 0).Select(average => average.Describe());
        var run = table with
        {
            Columns = averages.ConvertAll(average => average.AsCell()),
            Lines = [table.Lines[rows[0]]],
            Clock = null,
            Remarks = new Dictionary<int, string>(),
            Notes =
            [
                .. table.Notes,
                $"averaged {Words.Count(rows.Count, "sample")} of {stretch} into one run; "
                    + $"mean and standard deviation: {Words.List(scatter.DefaultIfEmpty("nothing varies"))}",
            ],
        };
        return run.WithWarnings(averages.SelectMany(average => average.Warnings()));
    }
}
