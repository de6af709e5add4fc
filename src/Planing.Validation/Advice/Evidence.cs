using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Advice;

/// <summary>Measured rows of one quantity, and every model's error on them.</summary>
internal sealed class Evidence
{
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
        BoundModel[] all = [.. models];
        return new(quantity, measured, all, Array.ConvertAll(all, model => ErrorsOf(model, measured, quantity)));
    }

    /// <summary>As if the series had never been measured: the calibrated model is refitted without it too.</summary>
    public Evidence Without(Series series)
    {
        Point[] kept = [.. Points.Where(point => point.Series != series)];
        BoundModel[] models = [.. Models.Select(model => model.Info.IsRefitted ? model with { Data = model.Data.Hiding(series) } : model)];
        return new(
            Quantity,
            kept,
            models,
            [
                .. models.Select(
                    (model, m) =>
                        model == Models[m]
                            ? Errors[m].Where((_, index) => Points[index].Series != series).ToArray()
                            : ErrorsOf(model, kept, Quantity)
                ),
            ]
        );
    }

    public int[] Near(in Condition condition) => Neighborhood.Of(condition, Points);

    private static double?[] ErrorsOf(BoundModel model, Point[] points, Quantity quantity) =>
        Array.ConvertAll(points, point => model.Predict(point.Condition)?.Of(quantity) / point.Measured[quantity] - 1);
}
