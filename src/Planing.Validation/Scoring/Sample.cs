using Planing.Validation.Predicting;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Scoring;

/// <summary>The rows of a group that measure one quantity, laid out so that each model is scored in one quick pass.</summary>
internal sealed class Sample
{
    private readonly List<Row> _rows;
    private readonly Dictionary<object, int> _series = [];
    private readonly HashSet<Dataset> _datasets = [];
    private readonly Quantity _quantity;

    private readonly record struct Row(int Index, int Series, double Measured, double Uncertainty);

    public Sample(IMeasuredRow[] all, IReadOnlyCollection<int> indexes, Quantity quantity)
    {
        (_rows, _quantity) = (new(indexes.Count), quantity);
        foreach (var index in indexes)
        {
            var row = all[index];
            if (!double.IsNaN(row.Value(quantity)))
            {
                _series.TryAdd(row.SeriesKey, _series.Count);
                _datasets.Add(row.Dataset);
                _rows.Add(new(index, _series[row.SeriesKey], row.Value(quantity), row.UncertaintyOf(quantity)));
            }
        }
    }

    public Quantity Quantity => _quantity;

    public IEnumerable<Dataset> Datasets => _datasets;

    public int Count => _rows.Count;

    /// <summary>The column's errors on the rows that it answers, and that all of the others answer too.</summary>
    public ModelScore Score(PredictionColumn column, params ReadOnlySpan<PredictionColumn> others)
    {
        ErrorStats inside = new(),
            outside = new();
        var (sums, differences, failed) = (new SeriesSum[_series.Count], default(SeriesSum), 0);
        var rows = column.Gives(_quantity) || column.HasFailures ? _rows : [];
        foreach (var row in rows)
        {
            if (column[_quantity, row.Index] is { } predicted && AllAnswer(others, row.Index))
            {
                var error = predicted / row.Measured - 1;
                ref var side = ref column.InRange(row.Index) ? ref inside : ref outside;
                side.Add(error, row.Uncertainty);
                sums[row.Series] = sums[row.Series].Add(error);
                differences = differences.Add(predicted - row.Measured);
            }
            else if (column.Failed(row.Index))
            {
                failed++;
            }
        }

        var basis = Bases.Of(column.Model, _quantity, _datasets, _series.Keys.OfType<Series>());
        return new(column.Info, basis, inside, outside, sums) { Failed = failed, Differences = differences };
    }

    private bool AllAnswer(ReadOnlySpan<PredictionColumn> columns, int index)
    {
        foreach (var column in columns)
        {
            if (!column.Answers(_quantity, index))
            {
                return false;
            }
        }

        return true;
    }
}
