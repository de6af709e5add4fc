using Planing.Validation.Advice;
using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>One quantity that the explorer offers.</summary>
/// <param name="Quantity">Which it is.</param>
/// <param name="Command">The one that gives intervals and ties for it.</param>
/// <param name="Models">Those that give it.</param>
/// <param name="Groups">Its rows.</param>
internal sealed record ExplorerQuantity(Quantity Quantity, string Command, IReadOnlyList<ExplorerModel> Models, IReadOnlyList<ExplorerGroup> Groups);

/// <summary>A model, and the one whose page describes it. Users' predictions for free-running rows have no page.</summary>
internal sealed record ExplorerModel(ModelInfo Info, ModelInfo? Described);

/// <summary>What must be said beside a model's score on a group.</summary>
internal sealed record ExplorerCaveat(Basis Basis, bool MissesBuoyancy);

/// <summary>The rows behind the lines of scores.csv for one dataset, status and quantity.</summary>
/// <param name="Dataset">Its place among the run's.</param>
/// <param name="Status">Of every row.</param>
/// <param name="Count">How many rows there were before thinning.</param>
/// <param name="Caveats">For each of the quantity's models.</param>
/// <param name="Rows">Those that are kept.</param>
internal sealed record ExplorerGroup(int Dataset, Status Status, int Count, IReadOnlyList<ExplorerCaveat> Caveats, IReadOnlyList<ExplorerRow> Rows);

/// <summary>The measurements and predictions that the report's explorer filters.</summary>
internal sealed record ExplorerData(IReadOnlyList<Dataset> Datasets, IReadOnlyList<ExplorerQuantity> Quantities)
{
    /// <summary>Fewer rows than the adviser takes as evidence are not ranked.</summary>
    public const int LeastRows = Neighborhood.LeastRows;

    /// <summary>For each quantity. A browser redraws this many at once.</summary>
    public const int MostRows = 3000;

    public static ExplorerData Of(ScoredRun run, CancellationToken cancellation)
    {
        var quantities = Chunks.Map(Enum.GetValues<Quantity>(), quantity => Of(run, quantity), cancellation);
        return new(run.Datasets, Array.FindAll(quantities, quantity => quantity.Groups.Count > 0));
    }

    /// <summary>The most rows that any one group may keep. Small groups stay whole, and the large ones share what is left.</summary>
    private static int Share(IReadOnlyList<int> counts)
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

    private static ExplorerQuantity Of(ScoredRun run, Quantity quantity)
    {
        var ranFree = Validation.Quantities.FreeRunning.Contains(quantity);
        IMeasuredRow[] all = ranFree ? run.Boats.Rows : run.Points;
        var scored = run.ByDataset.Concat(run.Boats.ByDataset).Where(group => group.Quantity == quantity).ToDictionary(group => (group.Name, group.Status));
        var models = scored.Values.SelectMany(group => group.Scores).Select(score => score.Model).ToHashSet();
        List<PredictionColumn> columns = [.. (ranFree ? run.Boats.Columns : run.Columns).Where(column => models.Contains(column.Info))];
        var measured = Enumerable
            .Range(0, all.Length)
            .Where(index => !double.IsNaN(all[index].Value(quantity)))
            .GroupBy(index => (all[index].Dataset, all[index].Status))
            .Where(rows => scored.ContainsKey((rows.Key.Dataset.Id, rows.Key.Status)))
            .ToList();
        var share = Share(measured.ConvertAll(rows => rows.Count()));
        var places = run.Datasets.Index().ToDictionary(dataset => dataset.Item, dataset => dataset.Index);

        List<ExplorerGroup> groups = [];
        foreach (var rows in measured)
        {
            var (dataset, status) = rows.Key;
            var bases = scored[(dataset.Id, status)].Scores.ToDictionary(score => score.Model.Id, score => score.Basis);
            var errata = dataset.Errata.ToLookup(erratum => erratum.Row);
            var kept = Thinning.Thin([.. rows], share).Kept;
            var caveats = columns.ConvertAll(column => new ExplorerCaveat(bases.GetValueOrDefault(column.Info.Id), MissedBuoyancy.On(all, kept, column)));
            groups.Add(new(places[dataset], status, rows.Count(), caveats, kept.ConvertAll(index => Row(index, errata))));
        }

        return new(quantity, ranFree ? "boat" : "advise", columns.ConvertAll(Model), groups);

        ExplorerModel Model(PredictionColumn column) =>
            new(column.Info, run.Columns.Select(paged => paged.Info).FirstOrDefault(info => info == (column.Model?.Info ?? column.Info)));

        ExplorerRow Row(int index, ILookup<int, Erratum> errata) =>
            ExplorerRow.Of(all[index]) with
            {
                Measured = all[index].Value(quantity),
                Uncertainty = all[index].UncertaintyOf(quantity),
                Errata = [.. errata[all[index].Row]],
                Predicted = columns.ConvertAll(column => column[quantity, index]),
                InRange = columns.ConvertAll(column => column.InRange(index)),
            };
    }
}
