using Planing.Validation.Reporting.Boats;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting;

/// <summary>The pages of a whole report, in the order of its navigation.</summary>
internal static class ReportPages
{
    public static List<Func<Page>> Of(ReportResults results)
    {
        var (run, gated) = (results.Run, results.Gated);
        List<Func<Page>> pages =
        [
            () => OverviewPage.Of(run, results.Headlines, results.BoatResiduals),
            () => BoatsPage.Of(gated, results.Headlines, results.BoatResiduals),
            () => RegimePage.Of(gated.Sample, results.Maps, gated.Trials),
            () => ScoresPage.Of(run),
            () => CrossflowPage.Of(run, gated.Fits, results.FitCurves),
            () => CalibrationPage.Of(results.Calibration),
            () => VerificationPage.Of(gated.PrintedValues, results.Shuford),
        ];
        foreach (var (dataset, curves) in run.Datasets.Zip(results.DatasetCurves))
        {
            pages.Add(() => DatasetPage.Of(run, dataset, curves));
        }

        foreach (var (model, residuals) in results.Models.Zip(results.Residuals))
        {
            pages.Add(() => ModelPage.Of(run, model, residuals));
        }

        return pages;
    }
}
