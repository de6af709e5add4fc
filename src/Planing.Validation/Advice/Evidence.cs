using System.Collections.Concurrent;
using Planing.Validation.Predicting;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Advice;

/// <summary>How far experiments lie from the theory that fits them best: the part of an error that one tank cannot show.</summary>
/// <param name="Rms">Of each experiment's mean error.</param>
/// <param name="Experiments">How many there are.</param>
internal sealed record TankSpread(double Rms, int Experiments)
{
    /// <summary>One experiment cannot show how they differ.</summary>
    public double HalfWidth => Experiments < 2 ? 0 : Student.Quantile95(Experiments) * Rms;
}

/// <summary>Measured rows of one quantity, and every model's error on them.</summary>
internal sealed class Evidence
{
    private readonly ConcurrentDictionary<Flow, TankSpread> _spreads = new();

    private Evidence(Quantity quantity, Point[] points, IReadOnlyList<BoundModel> models, double?[][] errors) =>
        (Quantity, Points, Models, Errors) = (quantity, points, models, errors);

    public Quantity Quantity { get; }

    public Point[] Points { get; }

    public IReadOnlyList<BoundModel> Models { get; }

    /// <summary>By model, then point; null where the model gives no number.</summary>
    public double?[][] Errors { get; }

    public static Evidence Of(IEnumerable<Point> points, IEnumerable<BoundModel> models, Quantity quantity)
    {
        Point[] measured = [.. points.Where(point => point.Has(quantity))];
        BoundModel[] all = [.. models.Where(model => !model.Info.IsDragOnly)];
        return new(quantity, measured, all, Array.ConvertAll(all, model => ErrorsOf(model, measured, quantity)));
    }

    /// <summary>As if the series had never been measured: the calibrated model is chosen and fitted without it too.</summary>
    public Evidence Without(Series series) => Without(point => point.Series == series, model => model with { Data = model.Data.Hiding(series) });

    /// <summary>As if the experiment had never been made. Without Shuford's, there is no calibrated model.</summary>
    public Evidence Without(string experiment)
    {
        bool IsHidden(Point point) => point.Dataset.Experiment() == experiment;

        var trainsTheFit = Points.Any(point => IsHidden(point) && RunData.HoldsOut(point.Series));
        return Without(IsHidden, model => trainsTheFit ? null : model);
    }

    public int[] Near(in Condition condition) => Neighborhood.Of(condition, Points);

    /// <summary>The spread over every experiment in this flow. The experiments near any one condition are too few to show it.</summary>
    public TankSpread Spread(Flow flow) => _spreads.GetOrAdd(flow, FindSpread);

    private static double?[] ErrorsOf(BoundModel model, Point[] points, Quantity quantity) =>
        Array.ConvertAll(points, point => model.Predict(point.Condition)?.Of(quantity) / point.Measured[quantity] - 1);

    private Evidence Without(Func<Point, bool> isHidden, Func<BoundModel, BoundModel?> refit)
    {
        int[] kept = [.. Enumerable.Range(0, Points.Length).Where(index => !isHidden(Points[index]))];
        var points = Array.ConvertAll(kept, index => Points[index]);
        List<(BoundModel Model, double?[] Errors)> columns = [];
        foreach (var (model, errors) in Models.Zip(Errors))
        {
            if (!model.IsRefitted())
            {
                columns.Add((model, Array.ConvertAll(kept, index => errors[index])));
            }
            else if (refit(model) is { } refitted)
            {
                columns.Add((refitted, ErrorsOf(refitted, points, Quantity)));
            }
        }

        return new(Quantity, points, columns.ConvertAll(column => column.Model), [.. columns.Select(column => column.Errors)]);
    }

    /// <summary>Among the models that predict the most experiments, takes the one whose mean errors by experiment are smallest.</summary>
    private TankSpread FindSpread(Flow flow)
    {
        var experiments = Enumerable
            .Range(0, Points.Length)
            .Where(index => Points[index].Condition.Flow == flow)
            .GroupBy(index => Points[index].Dataset.Experiment())
            .ToList();
        List<TankSpread> spreads = [];
        foreach (var errors in Errors)
        {
            var sums = experiments.Select(rows => SeriesSum.Of(rows.Select(index => errors[index]).OfType<double>())).Where(sum => sum.Count > 0);
            var biases = SeriesSum.Of(sums.Select(sum => sum.Bias));
            if (double.IsFinite(biases.Rms))
            {
                spreads.Add(new(biases.Rms, biases.Count));
            }
        }

        return spreads.OrderByDescending(spread => spread.Experiments).ThenBy(spread => spread.Rms).FirstOrDefault() ?? new(0, 0);
    }
}
