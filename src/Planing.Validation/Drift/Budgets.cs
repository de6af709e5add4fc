using Planing.Validation.Datasets;
using Planing.Validation.Reading;

namespace Planing.Validation.Drift;

/// <summary>The largest RMS error that a model may have on a dataset, whatever the baseline says.</summary>
internal sealed record Budget(string Dataset, string Status, string Quantity, string Model, double MaxRms)
{
    /// <summary>A budget that is more than this many times its score could hardly ever fail, so it was probably not meant.</summary>
    private const double LooseRatio = 10;

    /// <summary>The cell that the budget was read from.</summary>
    public required Place Place { get; init; }

    /// <summary>Whether the budget was written with a percent sign, which leaves no doubt about what it means.</summary>
    public bool HasPercentSign { get; init; }

    /// <summary>The bundled budgets for these datasets. A user's single file gets none, even if it has the name of a bundled dataset.</summary>
    public static IEnumerable<Budget> Bundled(IEnumerable<Dataset> datasets) =>
        Read(Bundle.Open($"data/{DatasetLoader.BudgetsFile}")!)
            .Where(budget => datasets.Any(dataset => dataset.Id == budget.Dataset && dataset.Origin != Origin.File));

    /// <summary>The budgets in each dataset's folder, and the budgets for that dataset in the folder above it.</summary>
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

    /// <summary>One file can be found in two ways, as an option and beside a dataset. Its budgets still count once.</summary>
    public static List<Budget> WithoutRepeats(IEnumerable<Budget> budgets) =>
        [.. budgets.DistinctBy(budget => (budget.Dataset, budget.Status, budget.Quantity, budget.Model, budget.MaxRms))];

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

            var hasPercentSign = row[limitColumn].EndsWith('%');
            var digits = hasPercentSign ? row[limitColumn][..^1].TrimEnd() : row[limitColumn];
            if (!NumberText.TryParse(digits, out var number) || number.Value < 0)
            {
                throw records.Error(row, limitColumn, "is not a budget. Give the largest RMS error as a percentage, such as 3%, or as a fraction, such as 0.03");
            }

            var limit = hasPercentSign ? number.Value / 100 : number.Value;
            var status = Choice("status", Enum.GetValues<Status>().Select(status => status.Id()));
            var quantity = Choice("quantity", Enum.GetValues<Quantity>().Select(Quantities.Column));
            budgets.Add(
                new(records.Text(row, "dataset"), status, quantity, records.Text(row, "model"), limit)
                {
                    Place = new(source.Name, row.Line, limitColumn + 1, records.Names[limitColumn]),
                    HasPercentSign = hasPercentSign,
                }
            );
        }

        return budgets;
    }

    /// <summary>Null if the budget is met. A budget without a score fails too, because a model that stops answering has not met it.</summary>
    public Change? Breach(IEnumerable<Score> scores)
    {
        var rms = RmsIn(scores);
        if (rms <= MaxRms)
        {
            return null;
        }

        return new(ChangeKind.BudgetExceeded, Model, Quantity, $"{Dataset} {Status}, budget and RMS")
        {
            Before = MaxRms.Digits(),
            After = rms?.Digits() ?? "",
        };
    }

    /// <summary>A warning if the budget looks like a percentage that lacks its sign, as 2 does for 2 %; otherwise null.</summary>
    public Message? LooseWarning(IEnumerable<Score> scores)
    {
        var rms = RmsIn(scores);
        var mayLackSign = MaxRms >= 1 && !HasPercentSign;
        var isLoose = MaxRms > LooseRatio * rms;
        if (!mayLackSign || !isLoose)
        {
            return null;
        }

        var (written, percent) = (MaxRms.Digits(7), (100 * MaxRms).Digits(7));
        Message problem = $"the budget {written} allows an RMS error of {percent} %, but the error of {Model} on {Dataset} is only {rms.Percent()}";
        return $"{Place}: {problem}. If you mean {written} %, write {written}%. If you do mean {percent} %, write {percent}%.";
    }

    private double? RmsIn(IEnumerable<Score> scores) => scores.FirstOrDefault(AppliesTo)?.Rms;

    private bool AppliesTo(Score score) =>
        score.Dataset == Dataset && score.Model == Model && score.Status.Id() == Status && score.Quantity.Column() == Quantity;
}
