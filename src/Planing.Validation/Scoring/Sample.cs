using Planing.Validation.Predicting;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Scoring;

/// <summary>One model's errors on a sample.</summary>
internal sealed record ModelScore(ModelInfo Model, Basis Basis, ErrorStats Inside, ErrorStats Outside, SeriesSum[] Sums)
{
    public ErrorStats All { get; } = Inside + Outside;

    public int Series => Sums.Count(sum => sum.Count > 0);

    /// <summary>Null where series are too few.</summary>
    public Interval? BiasInterval { get; init; }

    public Interval? RmsInterval { get; init; }

    public ModelScore With(Bootstrap? bootstrap) => this with { BiasInterval = bootstrap?.Bias, RmsInterval = bootstrap?.Rms };
}

/// <summary>The rows of a group that measure one quantity, laid out so that each model is scored in one quick pass.</summary>
internal sealed class Sample
{
    private readonly List<Row> _rows;
    private readonly List<Series> _series = [];
    private readonly HashSet<Dataset> _datasets = [];
    private readonly Quantity _quantity;

    private readonly record struct Row(int Point, int Series, double Measured, double Uncertainty);

    public Sample(Point[] points, IReadOnlyCollection<int> indexes, Quantity quantity)
    {
        (_rows, _quantity) = (new(indexes.Count), quantity);
        Dictionary<Series, int> slots = [];
        foreach (var index in indexes.Where(index => points[index].Has(quantity)))
        {
            var point = points[index];
            if (!slots.TryGetValue(point.Series, out var slot))
            {
                slots[point.Series] = slot = _series.Count;
                _series.Add(point.Series);
            }

            _datasets.Add(point.Dataset);
            _rows.Add(new(index, slot, point.Measured[quantity], point.Uncertainty[quantity]));
        }
    }

    public int Count => _rows.Count;

    /// <summary>The column's errors on the rows that it answers, and that all of the others answer too.</summary>
    public ModelScore Score(PredictionColumn column, params ReadOnlySpan<PredictionColumn> others)
    {
        ErrorStats inside = new(),
            outside = new();
        var sums = new SeriesSum[_series.Count];
        foreach (var row in column.Gives(_quantity) ? _rows : [])
        {
            if (column[_quantity, row.Point] is { } predicted && AllAnswer(others, row.Point))
            {
                var error = predicted / row.Measured - 1;
                (column.InRange(row.Point) ? ref inside : ref outside).Add(error, row.Uncertainty);
                sums[row.Series] = sums[row.Series].Add(error);
            }
        }

        return new(column.Info, BasisOf(column.Model, _datasets, _series), inside, outside, sums);
    }

    public static Basis BasisOf(IModel? model, IEnumerable<Dataset> datasets, IEnumerable<Series> series) =>
        model is { Info.IsRefitted: true } && series.Any(RunData.HoldsOut) ? Basis.HeldOut
        : model is not null && datasets.Any(dataset => IsSource(dataset, model)) ? Basis.InSample
        : Basis.Independent;

    private bool AllAnswer(ReadOnlySpan<PredictionColumn> columns, int point)
    {
        foreach (var column in columns)
        {
            if (!column.Answers(_quantity, point))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsSource(Dataset dataset, IModel model) =>
        model.Info.FittedTo.Any(id => dataset.Id.StartsWith(id, StringComparison.OrdinalIgnoreCase))
        || (dataset.CrossflowWasFittedToIt && model.UsesCrossflow());
}
