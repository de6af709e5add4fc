using Planing.Validation.Fitting;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Pages;

internal static class CalibrationPage
{
    public static readonly string[] Headers = ["Rows", "Quantity", "n", "Shuford", "Corrected", "Gain in percentage points, 95 %", "Verdict"];

    public static object?[] Line(CalibrationScore score) =>
        [
            score.Rows,
            score.Quantity.Title(),
            score.Shuford.Count,
            score.Shuford.Rms.Percent(2),
            score.Corrected.Rms.Percent(2),
            score.Gain.InPercent(2) ?? Words.None,
            score.Verdict,
        ];

    public static Page Of(CalibrationSummary model)
    {
        return new Page(ReportPaths.Calibration)
            .Add($"# The calibrated model")
            .Back()
            .Code(model.Equation)
            .Add(
                $"a = {model.Constants[0]}, b = {model.Constants[1]}. In words: the two parts of the lift act nearer to each other than Shuford assumed. This page always concerns the bundled data."
            )
            .Table(Headers, model.Scores.Select(Line))
            .Bullets([
                $"Figures are RMS errors. On Shuford's tables, each row is predicted by the whole procedure run without its series, or without its dead rise: the number of terms, the terms and their constants. Shuford's own score there is in-sample.",
                $"A correction is kept only if its gain on held-out series is outside its paired interval. {Decisions(model.Scores)}",
                $"A gain on held-out series holds for the sections that were tested. The other lines show what is left of it on a dead rise, or in an experiment, that the fit has not seen.",
                $"{CalibrationScore.OtherExperiment} took no part in the correction, though Shuford compared his theory with its runs, which is why its own page marks both as in-sample.",
                $"The procedure tries {Words.Count(model.Forms, "form")}: no correction, and every sum of up to {FormSearch.MostTerms} of {model.Terms} terms. `planing calibrate` repeats it.",
            ]);
    }

    /// <summary>Each quantity's first score is that with series held out.</summary>
    private static string Decisions(IEnumerable<CalibrationScore> scores) =>
        string.Join(
            ' ',
            scores.DistinctBy(score => score.Quantity).Select(score => $"{score.Quantity.Title()}: {(score.EarnsItsPlace ? "kept" : "dropped")}.")
        );
}
