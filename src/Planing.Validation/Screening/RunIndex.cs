namespace Planing.Validation.Screening;

/// <summary>The runs of one dataset that count, sorted so that a row of another dataset can be looked up among them.</summary>
internal sealed class RunIndex
{
    private readonly Dataset _dataset;
    private readonly List<(int Row, RunValues Values)> _runs = [];
    private readonly double[] _keys;
    private readonly int[] _runOfKey;

    /// <param name="dataset">The dataset.</param>
    /// <param name="rows">Those of its rows that count, from 1.</param>
    public RunIndex(Dataset dataset, IEnumerable<int> rows)
    {
        _dataset = dataset;
        var read = Reader(dataset);
        List<double> keys = [];
        List<int> runOfKey = [];
        foreach (var row in rows)
        {
            foreach (var values in read(row))
            {
                foreach (var key in values.Keys())
                {
                    keys.Add(key);
                    runOfKey.Add(_runs.Count);
                }

                _runs.Add((row, values));
            }
        }

        (_keys, _runOfKey) = ([.. keys], [.. runOfKey]);
        Array.Sort(_keys, _runOfKey);
    }

    /// <summary>Reads a row, from 1, both as corrected and as transcribed, because a copy may have been made before the errata were.</summary>
    public static Func<int, RunValues[]> Reader(Dataset dataset)
    {
        var corrected = dataset.Rows();
        if (dataset.Errata.Count == 0)
        {
            return row => [new(corrected.At(row - 1))];
        }

        var transcribed = dataset.WithoutErrata().Rows();
        return row => [new(corrected.At(row - 1)), new(transcribed.At(row - 1))];
    }

    /// <summary>The row, from 1, that holds this run; null if none does.</summary>
    public int? Find(in RunValues values, double tolerance)
    {
        var spread = RunValues.KeySpread * tolerance;
        foreach (var key in values.Keys())
        {
            for (var i = FirstKeyFrom(key - spread); i < _keys.Length && _keys[i] <= key + spread; i++)
            {
                var (row, candidate) = _runs[_runOfKey[i]];
                if (values.IsSameRun(candidate, _dataset.IsBundled, tolerance))
                {
                    return row;
                }
            }
        }

        return null;
    }

    private int FirstKeyFrom(double least)
    {
        var found = Array.BinarySearch(_keys, least);
        return found < 0 ? ~found : found;
    }
}
