using Planing.Validation.Advice;
using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>One quantity that the explorer offers.</summary>
/// <param name="Id">Its name in scores.csv.</param>
/// <param name="Title">Its name for a reader.</param>
/// <param name="Models">Those that give it.</param>
/// <param name="Groups">Its rows.</param>
internal sealed record ExplorerQuantity(string Id, string Title, IReadOnlyList<ModelInfo> Models, IReadOnlyList<ExplorerGroup> Groups);

/// <summary>The rows behind the lines of scores.csv for one dataset, status and quantity.</summary>
/// <param name="Dataset">Its place among the run's.</param>
/// <param name="Status">Of every row.</param>
/// <param name="Count">How many rows there were before thinning.</param>
/// <param name="Bases">How each of the quantity's models stands to them.</param>
/// <param name="Rows">Those that are kept.</param>
internal sealed record ExplorerGroup(int Dataset, Status Status, int Count, IReadOnlyList<Basis> Bases, IReadOnlyList<ExplorerRow> Rows);

/// <summary>The measurements and predictions that the report's explorer filters.</summary>
internal sealed record ExplorerData(IReadOnlyList<Dataset> Datasets, IReadOnlyList<ExplorerQuantity> Quantities)
{
    /// <summary>Fewer rows than the adviser takes as evidence are not ranked.</summary>
    public const int LeastRows = Neighborhood.LeastRows;

    /// <summary>For each quantity. A browser redraws this many at once.</summary>
    public const int MostRows = 3000;

    public static ExplorerData Of(ScoredRun run, CancellationToken cancellation)
    {
        var quantities = Chunks.Map(Validation.Quantities.All, quantity => Of(run, quantity), cancellation);
        return new(run.Datasets, Array.FindAll(quantities, quantity => quantity.Groups.Count > 0));
    }

    /// <summary>The most rows that any one group may keep. Small groups stay whole, and the large ones share what is left.</summary>
    public static int Share(IReadOnlyList<int> counts)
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
        List<PredictionColumn> columns = [.. run.Columns.Where(column => column.Gives(quantity))];
        var scores = run.ByDataset.Where(group => group.Quantity == quantity).ToDictionary(group => (group.Name, group.Status));
        var measured = Enumerable
            .Range(0, run.Points.Length)
            .Where(index => run.Points[index].Has(quantity))
            .GroupBy(index => (run.Points[index].Dataset, run.Points[index].Status))
            .Where(rows => scores.ContainsKey((rows.Key.Dataset.Id, rows.Key.Status)))
            .ToList();
        var share = Share(measured.ConvertAll(rows => rows.Count()));
        var places = run.Datasets.Index().ToDictionary(dataset => dataset.Item, dataset => dataset.Index);

        List<ExplorerGroup> groups = [];
        foreach (var rows in measured)
        {
            var (dataset, status) = rows.Key;
            var bases = scores[(dataset.Id, status)].Scores.ToDictionary(score => score.Model.Id, score => score.Basis);
            var errata = dataset.Errata.ToLookup(erratum => erratum.Row);
            var kept = Thinning.Thin([.. rows], share).Kept.ConvertAll(index => Row(run.Points[index], index, errata));
            groups.Add(new(places[dataset], status, rows.Count(), columns.ConvertAll(column => bases.GetValueOrDefault(column.Info.Id)), kept));
        }

        return new(quantity.Column(), quantity.Title(), columns.ConvertAll(column => column.Info), groups);

        ExplorerRow Row(Point point, int index, ILookup<int, Erratum> errata) =>
            ExplorerRow.Of(point, quantity, errata) with
            {
                Predicted = columns.ConvertAll(column => column[quantity, index]),
                InRange = columns.ConvertAll(column => column.InRange(index)),
            };
    }
}
