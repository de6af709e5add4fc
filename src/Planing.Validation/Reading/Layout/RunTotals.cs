using MathNet.Numerics.Statistics;

namespace Planing.Validation.Reading;

/// <summary>The statistics of each column from some row on, against which a supposed summary is held.</summary>
internal sealed class RunTotals(IReadOnlyList<ColumnReader> columns, int start)
{
    // One column, or the mean of two runs, may agree by chance.
    private const int LeastColumns = 2;
    private const int LeastUnlabelledRuns = 3;

    private static readonly Func<RunningStatistics, double>[] Statistics =
    [
        runs => runs.Mean,
        runs => runs.Mean * runs.Count,
        runs => runs.Minimum,
        runs => runs.Maximum,
        runs => runs.StandardDeviation,
        runs => runs.Count,
    ];

    private readonly RunningStatistics[] _runs = [.. columns.Select(_ => new RunningStatistics())];
    private int _next = start;

    /// <summary>A summary in a language that is not known, or with no label, still shows as the mean of all above it.</summary>
    public static bool LastIsMeanOfTheRest(IReadOnlyList<ColumnReader> columns)
    {
        var agreeing = 0;
        foreach (var column in columns.Where(column => column.Count > LeastUnlabelledRuns))
        {
            var (last, decimals) = column[column.Count - 1];
            var rest = column.Values[..^1];
            if (double.IsNaN(last) || !rest.ContainsAnyExcept(last))
            {
                continue;
            }

            var sum = 0.0;
            foreach (var value in rest)
            {
                sum += value;
            }

            if (!Agree(last, decimals, sum / rest.Length))
            {
                return false;
            }

            agreeing++;
        }

        return agreeing >= LeastColumns;
    }

    /// <summary>Whether one statistic gives the row's number in every column that varies.</summary>
    public bool BearOut(RawRow row)
    {
        CatchUp();
        List<(double Value, int Decimals, RunningStatistics Runs)> cells = [];
        for (var i = 0; i < columns.Count; i++)
        {
            if (_runs[i].Maximum > _runs[i].Minimum && columns[i].Read(row[columns[i].Column.Index]) is var (value, decimals))
            {
                cells.Add((value, decimals, _runs[i]));
            }
        }

        return cells.Count >= LeastColumns
            && Array.Exists(Statistics, statistic => cells.TrueForAll(cell => Agree(cell.Value, cell.Decimals, statistic(cell.Runs))));
    }

    /// <summary>Within the rounding of the last printed digit, and a little more since the runs were rounded too.</summary>
    private static bool Agree(double printed, int decimals, double exact) =>
        Math.Abs(printed - exact) <= Math.Max(0.6 * Math.Pow(10, -decimals), 1e-6 * Math.Abs(exact));

    private void CatchUp()
    {
        for (; columns.Count > 0 && _next < columns[0].Count; _next++)
        {
            for (var i = 0; i < columns.Count; i++)
            {
                if (!double.IsNaN(columns[i][_next].Value))
                {
                    _runs[i].Push(columns[i][_next].Value);
                }
            }
        }
    }
}
