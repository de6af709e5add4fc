namespace Planing.Validation.Screening;

/// <summary>
/// Screens several datasets together, so that each run counts once. Every job that pools datasets starts here:
/// <code>
/// var pool = PooledRuns.Of(datasets, cancellation);
/// var boats = Screen.FreeRunning(pool.Points);   // without the copies
/// warnings.AddRange(pool.Warnings);              // each names both files
/// </code>
/// A row is a copy if another dataset of the list holds the same run, as <see cref="RunValues.IsSameRun"/> defines it.
/// The run counts in a bundled dataset if one holds it, and otherwise in the first dataset of the list that does.
/// Rows within one dataset are not compared here: the check of a dataset finds those that repeat.
/// </summary>
/// <param name="Points">Every row of every dataset, in order. A copy is quarantined, and <see cref="Point.IsCopy"/> tells it from a faulty row.</param>
/// <param name="Warnings">One for each pair of datasets that share runs. They are about the input.</param>
internal sealed record PooledRuns(Point[] Points, IReadOnlyList<string> Warnings)
{
    public static PooledRuns Of(IReadOnlyList<Dataset> datasets, CancellationToken cancellation = default)
    {
        List<Point[]> screened = [.. datasets.Select(dataset => Screen.Run(dataset, cancellation))];
        if (screened is [var only])
        {
            return new(only, []);
        }

        List<string> warnings = [];
        List<(Dataset Dataset, Lazy<RunIndex> Index)> earlier = [];
        foreach (var (dataset, points) in datasets.Zip(screened).Where(pair => pair.First.RowCount > 0).OrderBy(pair => !pair.First.IsBundled))
        {
            // The bundled datasets share no run, and a test keeps it so.
            if (!dataset.IsBundled && earlier.Count > 0)
            {
                warnings.AddRange(SetCopiesAside(dataset, points, earlier.FindAll(other => MayShareRuns(dataset, other.Dataset)), cancellation));
            }

            earlier.Add((dataset, new(() => new(dataset, points.Where(Counts).Select(point => point.Row)))));
        }

        return new([.. screened.SelectMany(points => points)], warnings);
    }

    /// <summary>A row that cannot be scored is no original, or its run would not count at all.</summary>
    private static bool Counts(Point point) => point.IsScored || point.FreeRunning is not null;

    /// <summary>At a low trim, sections that differ only in their chines can give the same lift to the last digit.</summary>
    private static bool MayShareRuns(Dataset dataset, Dataset other)
    {
        var (chines, otherChines) = (dataset.Descriptor.ChineShape, other.Descriptor.ChineShape);
        return other.IsBundled || chines is null || otherChines is null || chines == otherChines;
    }

    /// <summary>Replaces each copy among the points, and returns the warnings.</summary>
    private static IEnumerable<string> SetCopiesAside(
        Dataset dataset,
        Point[] points,
        List<(Dataset Dataset, Lazy<RunIndex> Index)> earlier,
        CancellationToken cancellation
    )
    {
        var read = RunIndex.Reader(dataset);
        List<(Dataset Original, int Row)> copies = [];
        for (var row = 1; row <= points.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Counts(points[row - 1]) && FindOriginal(read(row), earlier, RunValues.Exact) is var (original, originalRow))
            {
                points[row - 1] = Point.CopyOf(original, originalRow, dataset, row);
                copies.Add((original, row));
            }
        }

        var warnings = copies.GroupBy(copy => copy.Original, copy => copy.Row).Select(rows => Warning(dataset, rows.Key, [.. rows]));
        return warnings.Concat(WarnOfRoundedCopy(dataset, points, earlier));
    }

    /// <summary>A rounded copy cannot be told from a very good repeat, so its rows still count. But most rows of a repeat are not so close.</summary>
    private static IEnumerable<string> WarnOfRoundedCopy(Dataset dataset, Point[] points, List<(Dataset Dataset, Lazy<RunIndex> Index)> earlier)
    {
        const int leastRows = 2, mostRows = 200;
        var read = RunIndex.Reader(dataset);
        var sample = Thinning.Thin([.. points.Where(Counts)], mostRows).Kept;
        var originals = sample.Select(point => FindOriginal(read(point.Row), earlier, RunValues.Nearly)?.Dataset).OfType<Dataset>();
        foreach (var (original, count) in originals.CountBy(original => original))
        {
            if (count >= leastRows && 2 * count > sample.Count)
            {
                yield return $"{dataset.Table.Name}: most of its runs match runs in {NameOf(original)} to within {RunValues.Nearly.Percent()}, "
                    + "so it may be a rounded copy. Those runs are counted twice; if it is a copy, leave it out.";
            }
        }
    }

    private static string NameOf(Dataset dataset) => dataset.IsBundled ? $"the bundled dataset {dataset.Id}" : dataset.Table.Name;

    private static (Dataset Dataset, int Row)? FindOriginal(
        RunValues[] readings,
        List<(Dataset Dataset, Lazy<RunIndex> Index)> earlier,
        double tolerance
    )
    {
        foreach (var (dataset, index) in earlier)
        {
            foreach (var values in readings)
            {
                if (index.Value.Find(values, tolerance) is { } row)
                {
                    return (dataset, row);
                }
            }
        }

        return null;
    }

    private static string Warning(Dataset dataset, Dataset original, List<int> rows)
    {
        var copies = rows.Count == 1 ? $"row {rows[0]} is a copy of a run" : $"rows {Words.Runs(rows)} are copies of runs";
        return $"{dataset.Table.Name}: {copies} in {NameOf(original)}. Each run counts only once, so the {(rows.Count == 1 ? "copy is" : "copies are")} left out.";
    }
}
