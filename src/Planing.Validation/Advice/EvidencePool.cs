using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Advice;

/// <summary>The bundled rows and a user's own, with the models that are judged on them.</summary>
internal sealed class EvidencePool
{
    private readonly Point[] _points;
    private readonly List<IModel> _models;
    private readonly CancellationToken _cancellation;

    public EvidencePool(IEnumerable<Dataset> own, IEnumerable<IModel> models, CancellationToken cancellation)
    {
        (_models, _cancellation) = ([.. models], cancellation);
        (_points, Warnings) = PooledRuns.Of([.. Dataset.Bundled.Union(own)], cancellation);
    }

    /// <summary>They name the user's rows that are copies, and so add no evidence.</summary>
    public IReadOnlyList<string> Warnings { get; }

    public List<Point> PointsOf(Dataset dataset) => [.. _points.Where(point => point.Dataset == dataset)];

    public QuantityAdvice Advise(Quantity quantity, IReadOnlyList<Condition> conditions)
    {
        // The calibrated model's refits change only its center of pressure, so they are not made for lift or drag.
        var data = quantity == Quantity.CenterOfPressure ? RunData.ForScoring(_points) : RunData.ForPredicting(_points);
        return new Adviser(Evidence.Of(_points, data.LendTo(_models), quantity)).Advise(conditions);
    }

    /// <summary>The free-running rows, and each model's balance on them.</summary>
    public (BoatRow[] Rows, List<PredictionColumn> Columns) FreeRunning()
    {
        var rows = Screen.FreeRunning(_points);
        return (rows, BoatColumns.Run(_models, rows, _cancellation));
    }
}
