using Planing.Validation.Reading;

namespace Planing.Validation.Checking;

/// <summary>Finds rows that repeat another's forces.</summary>
internal sealed class Duplicates : IEqualityComparer<int>
{
    private readonly double[][] _columns;

    private Duplicates(IEnumerable<ColumnData> columns) => _columns = [.. columns.Select(data => data.Values)];

    /// <summary>Pairs of row indexes, the earlier first.</summary>
    public static List<(int First, int Repeat)> Find(Table table)
    {
        var forces = table.Columns.Where(data => data.Column.Field.Info().Variable is Variable.Lift or Variable.Drag).ToList();

        // A lift alone often repeats by chance, so then the whole row must. A load is set by the tank, and may recur at another speed.
        var needSpeed = forces.Exists(data => data.Column.Field.Info().Needs.Contains(Variable.Cv));
        var hasBoth = forces.DistinctBy(data => data.Column.Field.Info().Variable).Count() == 2;
        var comparer = new Duplicates(
            table.Columns.Where(data =>
                !hasBoth || forces.Contains(data) || (needSpeed && data.Column.Field.Info().Variable == Variable.Cv)
            )
        );
        var seen = new HashSet<int>(table.Count, comparer);
        List<(int, int)> pairs = [];
        for (var index = 0; index < table.Count && forces.Count > 0; index++)
        {
            if (forces.TrueForAll(data => !double.IsNaN(data.Values[index])) && !seen.Add(index) && seen.TryGetValue(index, out var first))
            {
                pairs.Add((first, index));
            }
        }

        return pairs;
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
