using Planing.Validation.Reading;

namespace Planing.Validation.Datasets;

/// <summary>Finds rows that repeat another's forces.</summary>
internal sealed class Duplicates : IEqualityComparer<int>
{
    private readonly double[][] _columns;

    private Duplicates(IEnumerable<ColumnData> columns) => _columns = [.. columns.Select(data => data.Values)];

    /// <summary>Pairs of row indexes, the earlier first.</summary>
    public static List<(int First, int Repeat)> Find(Table table, bool runsFree)
    {
        var forces = table.Columns.Where(data => data.Column.Field.Info().Variable is Variable.Lift or Variable.Drag).ToList();
        if (forces.Count == 0 && !runsFree)
        {
            return [];
        }

        // A free hull is run at only a few weights and speeds, so its forces may repeat by chance. There the whole row must repeat.
        var seen = new HashSet<int>(table.Count, new Duplicates(runsFree ? table.Columns : Telling(table, forces)));
        List<(int, int)> pairs = [];
        for (var index = 0; index < table.Count; index++)
        {
            if (HasGap(forces, index))
            {
                continue;
            }

            if (!seen.Add(index) && seen.TryGetValue(index, out var first))
            {
                pairs.Add((first, index));
            }
        }

        return pairs;
    }

    private static bool HasGap(List<ColumnData> columns, int index) => columns.Exists(data => double.IsNaN(data.Values[index]));

    /// <summary>The columns to compare: enough of them that two rows will not match by chance.</summary>
    private static IEnumerable<ColumnData> Telling(Table table, List<ColumnData> forces)
    {
        // A lift alone often repeats by chance, so then the whole row must.
        if (forces.DistinctBy(data => data.Column.Field.Info().Variable).Count() < 2)
        {
            return table.Columns;
        }

        // A load is set by the tank, and may recur at another speed.
        if (forces.Exists(data => data.Column.Field.Info().Needs.Contains(Variable.Cv)))
        {
            return forces.Concat(table.Columns.Where(data => data.Column.Field.Info().Variable == Variable.Cv));
        }

        return forces;
    }

    public bool Equals(int x, int y) => Array.TrueForAll(_columns, values => values[x].Equals(values[y]));

    public int GetHashCode(int index)
    {
        var hash = new HashCode();
        foreach (var values in _columns)
        {
            hash.Add(values[index]);
        }

        return hash.ToHashCode();
    }
}
