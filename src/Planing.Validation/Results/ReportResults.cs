using Planing.Validation.Advice;
using Planing.Validation.Scoring;
using Planing.Validation.Verification;

namespace Planing.Validation.Results;

/// <summary>Everything that a report shows, already computed.</summary>
internal sealed class ReportResults
{
    public ReportResults(RunResults gated, Headlines headlines, CancellationToken cancellation)
    {
        var run = gated.Run;
        List<int> withLift = [.. Enumerable.Range(0, run.Points.Length).Where(index => run.Points[index].Has(Quantity.Lift))];
        Gated = gated;
        Maps = gated.Sample.Maps(cancellation);
        Residuals = Chunks.Map(run.Columns, column => Results.Residuals.Of(run.Points, withLift, column), cancellation);
        Models = Chunks.Map(run.Columns, column => ModelResults.Of(run, column.Info), cancellation);
        DatasetCurves = Chunks.Map(run.Datasets, dataset => LiftCurves.Of(run, dataset), cancellation);
        FitCurves = Chunks.Map(gated.Fits, entry => LiftCurves.Of(entry.Fit), cancellation);
        Headlines = headlines;
        BoatResiduals = Results.BoatResiduals.All(run.Boats, Headlines.Boats);
        Calibration = CalibrationSummary.Of();
    }

    public RunResults Gated { get; }

    public ScoredRun Run => Gated.Run;

    public IReadOnlyList<RegimeMap> Maps { get; }

    /// <summary>In the order of the run's columns.</summary>
    public IReadOnlyList<Residuals> Residuals { get; }

    /// <summary>In the order of the run's columns.</summary>
    public IReadOnlyList<ModelResults> Models { get; }

    /// <summary>In the order of the run's datasets.</summary>
    public IReadOnlyList<LiftCurves?> DatasetCurves { get; }

    /// <summary>In the order of the fits.</summary>
    public IReadOnlyList<LiftCurves> FitCurves { get; }

    public Headlines Headlines { get; }

    public IReadOnlyList<BoatResiduals> BoatResiduals { get; }

    public CalibrationSummary Calibration { get; }

    public ShufordRows Shuford { get; } = new();
}
