using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Advice;

/// <summary>The bundled rows and a user's own, with the models that are judged on them.</summary>
internal sealed class EvidencePool
{
    private readonly List<Point> _points = [];
    private readonly List<IModel> _models;
    private readonly CancellationToken _cancellation;

    /// <summary>A copy of a run that another dataset has already given does not count again.</summary>
    public EvidencePool(IEnumerable<Dataset> own, IEnumerable<IModel> models, CancellationToken cancellation)
    {
        (_models, _cancellation) = ([.. models], cancellation);
        HashSet<string> known = [];
        foreach (var dataset in Dataset.Bundled.Union(own))
        {
            var fingerprints = dataset.Fingerprints().ToList();
            bool IsNew(int row) => dataset.IsBundled || !known.Contains(fingerprints[row - 1]);

            _points.AddRange(Screen.Run(dataset, cancellation).Where(point => IsNew(point.Row)));
            known.UnionWith(fingerprints);
        }
    }

    public QuantityAdvice Advise(Quantity quantity, IReadOnlyList<Condition> conditions) =>
        new Adviser(Evidence.Of(_points, RunData.ForScoring(_points).LendTo(_models), quantity)).Advise(conditions);

    /// <summary>The free-running rows, and each model's balance on them.</summary>
    public (BoatRow[] Rows, List<PredictionColumn> Columns) FreeRunning()
    {
        var rows = Screen.FreeRunning(_points);
        return (rows, BoatColumns.Run(_models, rows, _cancellation));
    }
}
