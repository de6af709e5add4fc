using System.Buffers;
using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>One prediction beside its measurement.</summary>
internal sealed record Residual(Point Point, double Measured, double Predicted, bool InRange)
{
    public double Error { get; } = Predicted / Measured - 1;
}

/// <summary>One model's errors in lift, row by row.</summary>
/// <param name="Plotted">The rows, thinned if they are many.</param>
/// <param name="Note">Words for the title if some rows were left out; otherwise empty.</param>
/// <param name="Worst">The largest errors among all the rows, plotted or not.</param>
internal sealed record Residuals(IReadOnlyList<Residual> Plotted, string Note, IReadOnlyList<Residual> Worst)
{
    private const int WorstShown = 8;

    public static Residuals Of(Point[] points, List<int> measured, PredictionColumn column)
    {
        Residual At(int index) => new(points[index], points[index].Measured.Lift, column[Quantity.Lift, index]!.Value, column.InRange(index));

        // The array is rented, because a new list for each model would raise a large run's peak memory.
        var (rows, count) = (ArrayPool<int>.Shared.Rent(measured.Count), 0);
        PriorityQueue<int, double> worst = new();
        foreach (var index in measured)
        {
            if (column[Quantity.Lift, index] is not { } predicted)
            {
                continue;
            }

            rows[count++] = index;
            var size = Ranking.SortKey(Math.Abs(predicted / points[index].Measured.Lift - 1));
            if (worst.Count < WorstShown)
            {
                worst.Enqueue(index, size);
            }
            else
            {
                worst.EnqueueDequeue(index, size);
            }
        }

        var (plotted, note) = Thinning.Thin<int>(new ArraySegment<int>(rows, 0, count));
        ArrayPool<int>.Shared.Return(rows);
        var inOrder = worst.UnorderedItems.OrderByDescending(item => item.Priority).ThenBy(item => item.Element);
        return new(plotted.ConvertAll(At), note, [.. inOrder.Select(item => At(item.Element))]);
    }
}
