using MathNet.Numerics.Statistics;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Advice;

/// <summary>How the adviser does on rows whose whole series it has not seen.</summary>
/// <param name="Quantity">What it was asked about.</param>
/// <param name="Rows">The rows held out.</param>
/// <param name="Advised">Those for which it found evidence. The figures are over these.</param>
/// <param name="Coverage">The share of measurements inside its intervals.</param>
/// <param name="HalfWidth">The median half-width of the intervals, relative to the prediction.</param>
/// <param name="Rms">The error of the model that it put first.</param>
/// <param name="Shuford">The error of always using Shuford's theory, where it answers.</param>
/// <param name="Savitsky">The error of always using Savitsky's.</param>
internal sealed record AdviserTrial(
    Quantity Quantity,
    int Rows,
    int Advised,
    double Coverage,
    double HalfWidth,
    double Rms,
    double Shuford,
    double Savitsky
)
{
    /// <summary>Null if no row gets advice.</summary>
    public static AdviserTrial? Run(Evidence evidence, IEnumerable<Series> heldOut)
    {
        var quantity = evidence.Quantity;
        var asked = heldOut
            .SelectMany(series =>
            {
                var adviser = new Adviser(evidence.Without(series), holdOut: true);
                return evidence
                    .Points.Where(point => point.Series == series)
                    .Select(point => (Point: point, Best: adviser.Best(point.Condition)));
            })
            .ToList();
        var advised = asked
            .Where(row => row.Best?.Interval is not null)
            .Select(row => (row.Point, Measured: row.Point.Measured[quantity], row.Best!.Value, Interval: row.Best.Interval!.Value))
            .ToList();
        double Always(string id) =>
            ErrorStats
                .Of(
                    advised
                        .Select(row => ModelCatalog.Get(id).Predict(row.Point.Condition)?.Of(quantity) / row.Measured - 1)
                        .OfType<double>()
                )
                .Rms;

        return advised.Count == 0
            ? null
            : new(
                quantity,
                asked.Count,
                advised.Count,
                advised.Average(row => row.Measured >= row.Interval.Low && row.Measured <= row.Interval.High ? 1.0 : 0),
                advised.Select(row => (row.Interval.High - row.Interval.Low) / 2 / row.Value).Median(),
                ErrorStats.Of(advised.Select(row => row.Value / row.Measured - 1)).Rms,
                Always("shuford"),
                Always("savitsky")
            );
    }
}
