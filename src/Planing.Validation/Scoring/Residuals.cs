using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Scoring;

internal sealed record Residual(Point Point, double Predicted, bool InRange)
{
    public double Error => Predicted / Point.Measured.Lift - 1;
}

/// <summary>One model's errors in lift, row by row.</summary>
internal sealed class Residuals(ValidationRun run, PredictionColumn column)
{
    /// <summary>The indexes of the points that have both a measurement and a prediction.</summary>
    public List<int> Rows { get; } = run.RowsWithLift.FindAll(index => column.Answers(Quantity.Lift, index));

    public Residual At(int index) => new(run.Points[index], column[Quantity.Lift, index]!.Value, column.InRange(index));

    public IEnumerable<Residual> Worst(int count)
    {
        PriorityQueue<int, double> worst = new();
        foreach (var index in Rows)
        {
            var size = Ranking.SortKey(Math.Abs(column[Quantity.Lift, index]!.Value / run.Points[index].Measured.Lift - 1));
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
