using Planing.Models.Theories;
using Planing.Validation.Datasets;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Fitting;

/// <summary>A correction beside Shuford's theory, on rows that had no part in choosing or fitting it.</summary>
/// <param name="Rows">Which rows.</param>
/// <param name="Quantity">What is compared.</param>
/// <param name="Shuford">The errors of Shuford's theory.</param>
/// <param name="Corrected">The errors after the correction.</param>
/// <param name="Gain">The paired interval of the RMS error before the correction less that after it; null if the series are too few.</param>
internal sealed record CalibrationScore(string Rows, Quantity Quantity, SeriesSum Shuford, SeriesSum Corrected, Interval? Gain)
{
    public const string OtherExperiment = "chambliss-boyd-20";

    public bool EarnsItsPlace => Gain is { Low: > 0 };

    public static List<CalibrationScore> All(IReadOnlyList<Fold> folds)
    {
        var (bySeries, byDeadrise) = (folds.Where(fold => fold.TrimDeg is not null), folds.Where(fold => fold.TrimDeg is null));
        var other = new Calibration(Quantity.CenterOfPressure, Screen.Run(Bundle.Load(OtherExperiment)).Where(point => point.Status == Status.Pure));
        return
        [
            HeldOut("Shuford's tables, series held out", Calibration.Lift, bySeries),
            HeldOut("Shuford's tables, series held out", Calibration.Center, bySeries),
            HeldOut("Shuford's tables, dead rise held out", Calibration.Lift, byDeadrise),
            HeldOut("Shuford's tables, dead rise held out", Calibration.Center, byDeadrise),
            Of($"{OtherExperiment}, not fitted to", other, _ => new Calibrated().Center),
        ];
    }

    private static CalibrationScore HeldOut(string rows, Calibration calibration, IEnumerable<Fold> folds) =>
        Of(rows, calibration, series =>
        {
            var fold = folds.Single(fold => fold.Quantity == calibration.Quantity && fold.Hides(series));
            return calibration.Without([.. calibration.Series.Where(fold.Hides)])(fold.Form);
        });

    private static CalibrationScore Of(string rows, Calibration calibration, Func<Series, Correction> correctionFor)
    {
        SeriesSum[] shuford = [.. calibration.Series.Select((_, index) => calibration.Errors(Correction.None, index))];
        SeriesSum[] corrected = [.. calibration.Series.Select((series, index) => calibration.Errors(correctionFor(series), index))];
        return new(rows, calibration.Quantity, SeriesSum.Total(shuford), SeriesSum.Total(corrected), SeriesIntervals.Behind(shuford, corrected));
    }
}
