using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Advice;

/// <summary>Measured rows of one quantity, and every model's error on them.</summary>
internal sealed class Evidence
{
    public const int LeastRows = 3;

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

    /// <summary>The rows that bear on a condition. There are none if they are too few, or if it lies well beyond them all.</summary>
    public int[] Near(in Condition condition)
    {
        var status = Screen.Classify(condition).Status;
        List<int> near = [];
        var (τ, λ) = (condition.Trim.Degrees, condition.LengthBeam);
        bool steeper = false,
            flatter = false,
            longer = false,
            shorter = false;
        for (var index = 0; index < Points.Length; index++)
        {
            ref readonly var row = ref Points[index].Condition;
            if (
                Points[index].Status == status
                && IsNear(row, condition)
                && (status != Status.Buoyant || WithinFactor(Buoyancy(row), Buoyancy(condition), 2))
            )
            {
                near.Add(index);
                (steeper, flatter) = (steeper || row.Trim.Degrees >= τ - 4, flatter || row.Trim.Degrees <= 1.5 * τ);
                (longer, shorter) = (longer || 1.35 * row.LengthBeam >= λ, shorter || row.LengthBeam <= 1.35 * λ);
            }
        }

        return near.Count >= LeastRows && steeper && flatter && longer && shorter ? [.. near] : [];
    }

    private static bool IsNear(in Condition row, in Condition query) =>
        Math.Abs(row.Trim.Degrees - query.Trim.Degrees) <= Math.Clamp(query.Trim.Degrees / 2, 3, 6)
        && WithinFactor(row.LengthBeam, query.LengthBeam, 2)
        && Math.Abs(row.Section.Deadrise.Degrees - query.Section.Deadrise.Degrees) <= 10
        && (row.Section.Chine, row.Section.Planform) == (query.Section.Chine, query.Section.Planform)
        && WithinFactor(row.Section.KnownCrossflow ?? 0, query.Section.KnownCrossflow ?? 0, 1.05)
        && (query.Flow != Flow.Planing || WithinFactor(row.SpeedCoefficient ?? 0, query.SpeedCoefficient ?? 0, 2.5))
        && (query.Flow != Flow.Submerged || WithinFactor(0.1 + row.Depth ?? 0, 0.1 + query.Depth ?? 0, 2));

    /// <summary>Rows just past Shuford's limit say nothing of a surface that buoyancy holds up.</summary>
    private static double Buoyancy(in Condition condition) =>
        PurePlaning.Buoyancy(condition)!.Value / PurePlaning.AllowedBuoyancy(condition.Trim);

    private static bool WithinFactor(double a, double b, double factor) => a <= factor * b && b <= factor * a;

    private static double?[] ErrorsOf(BoundModel model, Point[] points, Quantity quantity) =>
        Array.ConvertAll(points, point => model.Predict(point.Condition)?.Of(quantity) / point.Measured[quantity] - 1);
}
