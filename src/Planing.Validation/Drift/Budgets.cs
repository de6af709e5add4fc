using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Drift;

/// <summary>The largest RMS error that a model may have on a dataset, whatever the baseline says.</summary>
internal sealed record Budget(string Dataset, string Status, string Quantity, string Model, double MaxRms)
{
    /// <summary>The bundled budgets for the run's described datasets. A loose file that happens to share an id has none.</summary>
    public static IEnumerable<Budget> Bundled(IEnumerable<Dataset> datasets) =>
        Read(Bundle.Open($"data/{DatasetLoader.BudgetsFile}")!)
            .Where(budget => datasets.Any(dataset => dataset.Id == budget.Dataset && dataset.Origin != Origin.File));

    /// <summary>Those kept in a dataset's folder, or in the folder above it.</summary>
    public static List<Budget> Beside(IEnumerable<Dataset> datasets)
    {
        static List<Budget> In(DirectoryInfo folder) =>
            Source.FromFileIfPresent(Path.Combine(folder.FullName, DatasetLoader.BudgetsFile)) is { } source ? Read(source) : [];

        List<Budget> budgets = [];
        foreach (var dataset in datasets.Where(dataset => dataset.Origin == Origin.Folder))
        {
            var folder = new FileInfo(dataset.Table.Name).Directory!;
            budgets.AddRange(In(folder));
            if (folder.Parent is { } above)
            {
                budgets.AddRange(In(above).Where(budget => budget.Dataset == dataset.Id));
            }
        }

        return budgets;
    }

    public static List<Budget> Read(Source source)
    {
        var records = new Records(source, "dataset", "status", "quantity", "model", "max_rms");
        var limitColumn = records.IndexOf("max_rms");
        List<Budget> budgets = [];
        foreach (var row in records.Rows)
        {
            string Choice(string column, IEnumerable<string> choices)
            {
                var text = records.Text(row, column);
                return choices.Contains(text) ? text : throw records.Error(row, records.IndexOf(column), $"is unknown. Choose from: {Words.List(choices)}");
            }

            if (records.Number(row, limitColumn) is not { } limit || limit < 0)
            {
                throw records.Error(row, limitColumn, "is no budget. Give a fraction, such as 0.03 for 3 %");
            }

            var status = Choice("status", Enum.GetValues<Status>().Select(status => status.Id()));
            var quantity = Choice("quantity", Enum.GetValues<Quantity>().Select(Quantities.Column));
            budgets.Add(new(records.Text(row, "dataset"), status, quantity, records.Text(row, "model"), limit));
        }

        return budgets;
    }

    /// <summary>A budget without a score fails too: a model that stops answering has not met it.</summary>
    public Change? Breach(IEnumerable<Score> scores)
    {
        var rms = scores
            .FirstOrDefault(score =>
                score.Dataset == Dataset && score.Model == Model && score.Status.Id() == Status && score.Quantity.Column() == Quantity
            )
            ?.Rms;
        return rms <= MaxRms
            ? null
            : new(ChangeKind.BudgetExceeded, Model, Quantity, $"{Dataset} {Status}, budget and RMS")
            {
                Before = MaxRms.Digits(),
                After = rms?.Digits() ?? "",
            };
    }
}
