using MathNet.Numerics.Statistics;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Advice;

/// <summary>What is hidden from the adviser before it is asked about a row.</summary>
internal enum HeldOut
{
    Series,
    Experiment,
}

/// <summary>How the adviser does on rows that it has not seen.</summary>
/// <param name="Quantity">What it was asked about.</param>
/// <param name="HeldOut">What was hidden along with each row.</param>
/// <param name="Rows">The rows held out.</param>
/// <param name="Advised">Those for which it found evidence. The figures are over these.</param>
internal sealed record AdviserTrial(Quantity Quantity, HeldOut HeldOut, int Rows, int Advised)
{
    /// <summary>The share of measurements inside its intervals.</summary>
    public double? Coverage { get; private init; }

    /// <summary>The same, if the intervals left out the difference between experiments.</summary>
    public double? SameTankCoverage { get; private init; }

    /// <summary>The median half-width of the intervals, relative to the prediction.</summary>
    public double? HalfWidth { get; private init; }

    /// <summary>The error of the model that it put first.</summary>
    public double? Rms { get; private init; }

    /// <summary>The error of always using Shuford's theory, where it answers.</summary>
    public double? Shuford { get; private init; }

    public double? Savitsky { get; private init; }

    public static AdviserTrial BySeries(Evidence evidence, IEnumerable<Series> series)
    {
        var asked = series.SelectMany(one => Ask(evidence.Without(one), evidence.Points.Where(point => point.Series == one)));
        return Of(evidence.Quantity, HeldOut.Series, [.. asked]);
    }

    public static AdviserTrial ByExperiment(Evidence evidence, IEnumerable<string> experiments) =>
        Of(
            evidence.Quantity,
            HeldOut.Experiment,
            [.. experiments.SelectMany(one => Ask(evidence.Without(one), evidence.Points.Where(point => point.Dataset.Experiment() == one)))]
        );

    private static IEnumerable<(Point Point, Candidate? First)> Ask(Evidence rest, IEnumerable<Point> hidden)
    {
        var adviser = new Adviser(rest, holdOut: true);
        return hidden.Select(point => (point, adviser.Leaders(point.Condition).FirstOrDefault()));
    }

    private static AdviserTrial Of(Quantity quantity, HeldOut heldOut, List<(Point Point, Candidate? First)> asked)
    {
        var advised = asked
            .Where(row => row.First?.Interval is not null)
            .Select(row => (row.Point, Measured: row.Point.Measured[quantity], First: row.First!))
            .ToList();
        var trial = new AdviserTrial(quantity, heldOut, asked.Count, advised.Count);
        if (advised.Count == 0)
        {
            return trial;
        }

        double Covered(Func<Candidate, Interval?> interval) => advised.Average(row => interval(row.First)!.Value.Contains(row.Measured) ? 1.0 : 0);
        double? Always(string id)
        {
            var errors = advised.Select(row => ModelCatalog.Get(id).Predict(row.Point.Condition)?.Of(quantity) / row.Measured - 1);
            var sum = SeriesSum.Of(errors.OfType<double>());
            return sum.Count > 0 ? sum.Rms : null;
        }

        return trial with
        {
            Coverage = Covered(first => first.Interval),
            SameTankCoverage = Covered(first => first.SameTankInterval),
            HalfWidth = advised.Select(row => row.First.Interval!.Value.HalfWidth / row.First.Value).Median(),
            Rms = SeriesSum.Of(advised.Select(row => row.First.Value / row.Measured - 1)).Rms,
            Shuford = Always("shuford"),
            Savitsky = Always("savitsky"),
        };
    }
}
