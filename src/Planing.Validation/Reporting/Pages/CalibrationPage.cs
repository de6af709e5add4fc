using Planing.Validation.Fitting;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Pages;

internal static class CalibrationPage
{
    public static readonly string[] Headers = ["Rows", "Quantity", "n", "Shuford", "Calibrated", "Gain, paired 95 % interval", "Verdict"];

    public static object?[] Line(CalibrationScore score) =>
        [
            score.Rows,
            score.Quantity.Title(),
            score.Shuford.All.Count,
            score.Shuford.All.Rms.Percent(2),
            score.Calibrated.All.Rms.Percent(2),
            score.Gain is null ? Words.None : score.Gain.Range(),
            score.Verdict,
        ];

    public static Page Of(CalibrationSummary model)
    {
        return new Page(ReportPaths.Calibration)
            .Add($"# The calibrated model")
            .Back()
            .Code(model.Equation)
            .Add(
                $"a = {model.Constants[0]}, b = {model.Constants[1]}, c = {model.Constants[2]}. In words: crossflow on a V grows a little at high trim, and the two parts of the lift act nearer to each other than Shuford assumed. This page always concerns the bundled data."
            )
            .Table(Headers, model.Scores.Select(Line))
            .Bullets([
                $"Figures are RMS errors. On Shuford's tables, each row is predicted by a fit made without its whole series; Shuford's own score there is in-sample.",
                $"{CalibrationScore.IndependentTest} took no part in fitting or in choosing the form.",
                $"{Words.Count(model.Forms, "form")} were tried for each quantity: every sum of up to {FormSearch.MostTerms} of {model.Terms} terms. The number of terms was set by nested cross-validation, which `planing calibrate` repeats and prints.",
            ]);
    }
}
