using Planing.Validation.Advice;
using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>One quantity that the explorer offers.</summary>
/// <param name="Quantity">Which it is.</param>
/// <param name="Command">The command that gives intervals and ties for it.</param>
/// <param name="Models">The models that predict it.</param>
/// <param name="Groups">Its rows.</param>
internal sealed record ExplorerQuantity(Quantity Quantity, string Command, IReadOnlyList<ExplorerModel> Models, IReadOnlyList<ExplorerGroup> Groups);

/// <summary>A model, and the model whose page to link to. A user's predictions for free-running rows have no page.</summary>
internal sealed record ExplorerModel(ModelInfo Info, ModelInfo? Described);

/// <summary>What must be said beside a model's score on a group.</summary>
internal sealed record ExplorerCaveat(Basis Basis, bool MissesBuoyancy);

/// <summary>The rows behind the lines of scores.csv for one dataset, status and quantity.</summary>
/// <param name="Dataset">Where they are from.</param>
/// <param name="Status">Of every row.</param>
/// <param name="Count">How many rows there were before thinning.</param>
/// <param name="Caveats">For each of the quantity's models.</param>
/// <param name="Rows">Those that are kept.</param>
internal sealed record ExplorerGroup(Dataset Dataset, Status Status, int Count, IReadOnlyList<ExplorerCaveat> Caveats, IReadOnlyList<ExplorerRow> Rows);

/// <summary>The measurements and predictions that the report's explorer filters.</summary>
internal sealed record ExplorerData(IReadOnlyList<Dataset> Datasets, IReadOnlyList<ExplorerQuantity> Quantities)
{
    /// <summary>Fewer rows than the adviser takes as evidence are not ranked.</summary>
    public const int LeastRows = Neighborhood.LeastRows;

    public const string PooledSection = RowGroups.AllSharp;

    /// <summary>For each quantity. A browser redraws this many at once.</summary>
    public const int MostRows = 3000;

    /// <summary>Rows without neighbors are looked for only up to this many rows, because the search takes quadratic time.</summary>
    private const int MostSearched = 1000;

    public static ExplorerData Of(ScoredRun run)
    {
        Rows fixedTrim = new(run.Points, run.Columns, run.ByDataset, "advise"),
            freeRunning = new(run.Boats.Rows, run.Boats.Columns, run.Boats.ByDataset, "boat");
        ExplorerQuantity[] quantities =
        [
            .. Validation.Quantities.All.Select(quantity => Of(run, fixedTrim, quantity)),
            .. Validation.Quantities.FreeRunning.Select(quantity => Of(run, freeRunning, quantity)),
        ];
        return new(run.Datasets, Array.FindAll(quantities, quantity => quantity.Groups.Count > 0));
    }

    /// <summary>The most rows that any one group may keep. Small groups stay whole, and the large ones share what is left.</summary>
    private static int Share(List<int> counts)
    {
        var left = MostRows;
        foreach (var (place, count) in counts.Order().Index())
        {
            var share = left / (counts.Count - place);
            if (count > share)
            {
                return Math.Max(share, 1);
            }

            left -= count;
        }

        return MostRows;
    }

    private static bool IsLone(IMeasuredRow row, Point[] all) =>
        all.Length <= MostSearched && row is Point point && Neighborhood.Of(point.Condition, all).Length == 0;

    private static ExplorerQuantity Of(ScoredRun run, Rows rows, Quantity quantity)
    {
        var scored = rows.Scores.Where(group => group.Quantity == quantity).ToList();
        var models = scored.SelectMany(group => group.Scores).Select(score => score.Model).ToHashSet();
        var columns = rows.Columns.Where(column => models.Contains(column.Info)).ToList();
        var share = Share(scored.ConvertAll(group => rows.IndexesOf(group).Count));

        List<ExplorerGroup> groups = [];
        foreach (var group in scored)
        {
            var (dataset, indexes) = (group.Datasets[0], rows.IndexesOf(group));
            var bases = group.Scores.ToDictionary(score => score.Model.Id, score => score.Basis);
            var caveats = columns.ConvertAll(column => new ExplorerCaveat(
                bases.GetValueOrDefault(column.Info.Id),
                MissedBuoyancy.On(rows.All, indexes, column)
            ));
            var errata = dataset.Errata.ToLookup(erratum => erratum.Row);
            var kept = Thinning.Thin(indexes, share).Kept;
            groups.Add(new(dataset, group.Status, indexes.Count, caveats, kept.ConvertAll(index => Row(index, errata))));
        }

        return new(quantity, rows.Command, columns.ConvertAll(Model), groups);

        ExplorerModel Model(PredictionColumn column) =>
            new(column.Info, run.Columns.Select(paged => paged.Info).FirstOrDefault(info => info == (column.Model?.Info ?? column.Info)));

        ExplorerRow Row(int index, ILookup<int, Erratum> errata) =>
            ExplorerRow.Of(rows.All[index]) with
            {
                Measured = rows.All[index].Value(quantity),
                Uncertainty = rows.All[index].UncertaintyOf(quantity),
                IsLone = IsLone(rows.All[index], run.Points),
                Errata = [.. errata[rows.All[index].Row]],
                Predicted = columns.ConvertAll(column => column[quantity, index]),
                InRange = columns.ConvertAll(column => column.InRange(index)),
            };
    }

    /// <summary>A run's fixed-trim rows, or its free-running ones.</summary>
    private sealed record Rows(IMeasuredRow[] All, IReadOnlyList<PredictionColumn> Columns, IReadOnlyList<ScoreGroup> Scores, string Command)
    {
        private readonly List<int> _indexes = new(All.Length);

        /// <summary>The rows that a dataset's group was scored on. Each call fills the same list, to spare a large run's memory.</summary>
        public List<int> IndexesOf(ScoreGroup group)
        {
            var dataset = group.Datasets[0];
            _indexes.Clear();
            for (var index = Array.FindIndex(All, row => row.Dataset == dataset); index < All.Length && All[index].Dataset == dataset; index++)
            {
                if (All[index].Status == group.Status && !double.IsNaN(All[index].Value(group.Quantity)))
                {
                    _indexes.Add(index);
                }
            }

            return _indexes;
        }
    }
}
