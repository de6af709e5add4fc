using MathNet.Numerics.Statistics;

namespace Planing.Validation.Reading;

/// <summary>Tests whether the numbers in a row are a statistic, such as the mean, of the runs that have been read.</summary>
internal sealed class RunStatistics(IReadOnlyList<ColumnReader> columns)
{
    // Tables that people sum up by hand are short, and going over the runs for each row of a long one would be slow.
    private const int MostRuns = 2000;

    // One column may agree by chance. A row without a label needs more proof: at least three runs, which differ beyond their last digit.
    private const int LeastColumns = 2;
    private const int LeastUnlabelledRuns = 3;
    private const double LeastUnlabelledSpread = 10;

    private static readonly Func<List<double>, double>[] Statistics =
    [
        runs => runs.Mean(),
        runs => runs.Sum(),
        runs => runs.Median(),
        runs => runs.Minimum(),
        runs => runs.Maximum(),
        runs => runs.StandardDeviation(),
        runs => runs.Count,
    ];

    private readonly ColumnReader? _trims = columns.FirstOrDefault(reader => reader.Column.Field == Field.Trim);

    public int Count => columns.Count == 0 ? 0 : columns[0].Count;

    /// <summary>Whether the row is a statistic of the runs from an index on, of all runs, or of those at its trim.</summary>
    public bool AreSummedUpBy(RawRow row, int groupStart)
    {
        if (Count > MostRuns)
        {
            return false;
        }

        var cells = columns.Select(reader => reader.Read(row[reader.Column.Index]) ?? (double.NaN, 0)).ToList();
        var all = Enumerable.Range(0, Count).ToList();
        var trim = _trims?.Read(row[_trims.Column.Index])?.Value;
        List<int>[] groups = [all[groupStart..], all, all.FindAll(run => _trims?[run].Value == trim)];
        return groups.Any(runs => Statistics.Any(statistic => Gives(statistic, runs, cells, leastSpread: 0)));
    }

    /// <summary>Finds summary rows that have no label we know: the mean of the runs at one trim, or a last row that sums up the table.</summary>
    public IEnumerable<int> UnlabelledSummaries()
    {
        var groupStart = 0;
        for (var run = 0; run < Count && Count <= MostRuns; run++)
        {
            var isLast = run == Count - 1;
            if (!isLast && _trims?[run + 1].Value == _trims?[run].Value)
            {
                continue;
            }

            if (SumsUp(Statistics[0], groupStart, run) || (isLast && Statistics.Any(statistic => SumsUp(statistic, 0, run))))
            {
                yield return run;
            }

            groupStart = run + 1;
        }
    }

    private bool SumsUp(Func<List<double>, double> statistic, int start, int run) =>
        run - start >= LeastUnlabelledRuns
        && Gives(statistic, [.. Enumerable.Range(start, run - start)], [.. columns.Select(reader => reader[run])], LeastUnlabelledSpread);

    /// <summary>
    /// Whether the statistic matches the row in every column that varies. At least two columns must vary by more than
    /// <paramref name="leastSpread"/> units of their last digit.
    /// </summary>
    private bool Gives(Func<List<double>, double> statistic, List<int> runs, List<(double Value, int Decimals)> cells, double leastSpread)
    {
        var telling = 0;
        foreach (var (reader, (printed, decimals)) in columns.Zip(cells))
        {
            var values = runs.Select(run => reader[run].Value).Where(double.IsFinite).ToList();
            var spread = values.Maximum() - values.Minimum();
            if (double.IsNaN(printed) || !(spread > 0))
            {
                continue;
            }

            // The runs were rounded too, so a little more than half a unit is allowed.
            var (exact, unit) = (statistic(values), Math.Pow(10, -decimals));
            if (Math.Abs(printed - exact) > Math.Max(0.6 * unit, 1e-5 * Math.Abs(exact)))
            {
                return false;
            }

            telling += spread > leastSpread * unit ? 1 : 0;
        }

        return telling >= LeastColumns;
    }
}
