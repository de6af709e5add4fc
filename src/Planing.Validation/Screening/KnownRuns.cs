using System.Runtime.CompilerServices;
using Planing.Validation.Reading;

namespace Planing.Validation.Screening;

/// <summary>Finds the bundled datasets that a user's dataset came from, so that its scores stay marked in-sample under any name.</summary>
/// <remarks>One matching lift is enough here, because a doubtful case should count as in-sample. <see cref="PooledRuns"/> decides which rows count.</remarks>
internal static class KnownRuns
{
    /// <summary>Values must match to one part in this many. Two real runs differ by more, and a change of units rounds by less.</summary>
    private const double Resolution = 1e5;

    private static readonly Lazy<ILookup<Key, Dataset>> Bundled = new(ReadBundled);
    private static readonly ConditionalWeakTable<Dataset, Dataset[]> Found = [];

    /// <summary>Three values of a run, rounded.</summary>
    private readonly record struct Key(double First, double Second, double Third);

    /// <summary>The bundled datasets that share a run with this dataset, or whose download it is.</summary>
    public static Dataset[] Originals(Dataset dataset) => dataset.IsBundled ? [] : Found.GetValue(dataset, FindOriginals);

    public static IEnumerable<string> IdsOf(Dataset dataset) => Originals(dataset).Select(original => original.Id).Prepend(dataset.Id);

    /// <summary>Datasets of one experiment share their errors. A copy belongs to that of its original.</summary>
    public static string Experiment(this Dataset dataset) =>
        Originals(dataset) is [var original, ..] ? original.Experiment() : dataset.Descriptor.Experiment ?? dataset.Id;

    private static Dataset[] FindOriginals(Dataset dataset)
    {
        var hash = dataset.Descriptor.Download?.Sha256;
        var downloads = Dataset.Bundled.Where(bundled => bundled.Descriptor.Download is { } download && download.Sha256 == hash);
        return [.. Keys(dataset).SelectMany(key => Bundled.Value[key]).Union(downloads)];
    }

    /// <summary>Reads each run with and without errata, and from either column of lift, because a copy may hold any of these.</summary>
    private static ILookup<Key, Dataset> ReadBundled() =>
        Dataset
            .Bundled.SelectMany(dataset => Keys(dataset).Union(Keys(dataset.WithoutErrata())), (dataset, key) => (key, dataset))
            .ToLookup(run => run.key, run => run.dataset);

    private static IEnumerable<Key> Keys(Dataset dataset)
    {
        static double Round(double value) => Math.Round(Math.Log(value) * Resolution);

        var row = dataset.Rows();
        for (var index = 0; index < dataset.RowCount; index++)
        {
            row.At(index);
            var (trim, length, lift) = (row[Variable.Trim], row[Variable.Length], row[Variable.Lift]);
            if (row[Variable.Lcg] is > 0 and var lcg && row[Variable.Cv] is > 0 and var cv && trim > 0)
            {
                // Another tank may repeat a condition and read the same round trim, but hardly the same resistance too.
                yield return new(Round(lcg), Round(cv), Round(row.DragWeight > 0 ? trim * row.DragWeight : trim));
            }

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
