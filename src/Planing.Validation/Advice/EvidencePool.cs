using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Advice;

/// <summary>The bundled rows and a user's own, with the models that are judged on them.</summary>
internal sealed record EvidencePool(Point[] Points, IReadOnlyList<BoundModel> Models)
{
    /// <summary>A copy of a run that another dataset has already given does not count again.</summary>
    public static EvidencePool Of(IEnumerable<Dataset> own, IEnumerable<IModel> models, CancellationToken cancellation)
    {
        List<Point> points = [];
        HashSet<string> known = [];
        foreach (var dataset in Dataset.Bundled.Union(own))
        {
            var fingerprints = dataset.Fingerprints().ToList();
            points.AddRange(Screen.Run(dataset, cancellation).Where(point => dataset.IsBundled || !known.Contains(fingerprints[point.Row - 1])));
            known.UnionWith(fingerprints);
        }

        return new([.. points], RunData.ForScoring(points).LendTo(models));
    }

    public QuantityAdvice Advise(Quantity quantity, IReadOnlyList<Condition> conditions) =>
        new Adviser(Evidence.Of(Points, Models, quantity)).Advise(conditions);
}
