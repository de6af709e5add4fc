using System.Runtime.CompilerServices;
using Planing.Validation.Reading;

namespace Planing.Validation.Screening;

/// <summary>Knows the bundled runs by their numbers, so that a copy under another name is not taken for new evidence.</summary>
internal static class KnownRuns
{
    /// <summary>Values match to one part in this many: closer than any two runs come, and coarser than a conversion rounds.</summary>
    private const double Resolution = 1e5;

    private static readonly Lazy<ILookup<Key, string>> Bundled = new(ReadBundled);
    private static readonly ConditionalWeakTable<Dataset, string[]> Ids = [];

    private readonly record struct Key(double Trim, double Length, double Lift);

    /// <summary>Its own id, and that of each bundled dataset from which it holds a run.</summary>
    public static string[] IdsOf(Dataset dataset) =>
        Ids.GetValue(dataset, own => own.IsBundled ? [own.Id] : [.. Keys(own).SelectMany(key => Bundled.Value[key]).Prepend(own.Id).Distinct()]);

    /// <summary>Datasets of one experiment share their errors.</summary>
    public static string Experiment(this Dataset dataset) => dataset.Descriptor.Experiment ?? dataset.Id;

    /// <summary>With and without errata, and from either column of lift, since a copy may have any of them.</summary>
    private static ILookup<Key, string> ReadBundled() =>
        Dataset.Bundled.SelectMany(dataset => Keys(dataset).Union(Keys(dataset.WithoutErrata())), (dataset, key) => (key, dataset.Id)).ToLookup(run => run.key, run => run.Id);

    private static IEnumerable<Key> Keys(Dataset dataset)
    {
        static double Round(double value) => Math.Round(Math.Log(value) * Resolution);

        var row = dataset.Rows();
        for (var index = 0; index < dataset.RowCount; index++)
        {
            row.At(index);
            var (trim, length, lift) = (row[Variable.Trim], row[Variable.Length], row[Variable.Lift]);
            if (trim > 0 && length > 0 && lift > 0)
            {
                yield return new(Round(trim), Round(length), Round(lift));
                if (row[Field.ClBeam] > 0)
                {
                    yield return new(Round(trim), Round(length), Round(row.Via(Field.ClBeam)));
                }
            }
        }
    }
}
