using Planing.Validation.Screening;

namespace Planing.Validation.Scoring;

internal sealed record Residual(Point Point, double Predicted, bool InRange)
{
    public double Error => Predicted / Point.Measured.Lift - 1;
}

/// <summary>One model's errors in lift, row by row.</summary>
internal sealed class Residuals(Point[] points, PredictionColumn column)
{
    /// <summary>The indexes of the points that have both a measurement and a prediction.</summary>
    public List<int> Rows { get; } = [.. Enumerable.Range(0, points.Length).Where(index => column.Answers(Quantity.Lift, index) && points[index].Has(Quantity.Lift))];

    public Residual At(int index) => new(points[index], column[Quantity.Lift, index]!.Value, column.InRange(index));

    public IEnumerable<Residual> Worst(int count)
    {
        PriorityQueue<int, double> worst = new();
        foreach (var index in Rows)
        {
            var size = Ranking.SortKey(Math.Abs(column[Quantity.Lift, index]!.Value / points[index].Measured.Lift - 1));
            if (worst.Count < count)
            {
                worst.Enqueue(index, size);
            }
            else
            {
                worst.EnqueueDequeue(index, size);
            }
        }

        return worst.UnorderedItems.OrderByDescending(item => item.Priority).ThenBy(item => item.Element).Select(item => At(item.Element));
    }
}
