using Planing.Validation.Fitting;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Pages;

/// <summary>What the calibrated model gains over Shuford's theory, on runs that it was not fitted to.</summary>
internal static class CalibrationPage
{
    public static readonly string[] Headers =
    [
        "Test",
        "Quantity",
        "Runs",
        "Shuford's RMS error",
        "Corrected RMS error",
        "95 % interval of gain, in points",
        "The correction is",
    ];

    public static object?[] Line(CalibrationScore score) =>
        [
            score.Rows,
            score.Quantity.Title(),
            score.Shuford.Count,
            score.Shuford.Rms.Percent(2),
            score.Corrected.Rms.Percent(2),
            score.Gain.InPercent(2) ?? Words.None,
            Verdict(score),
        ];

    public static Page Of(CalibrationSummary model) =>
        new Page(ReportPaths.Calibration)
            .Add($"# The calibrated model")
            .Back()
            .Add(
                $"""
                The model `calibrated` is Shuford's theory with a correction that Planing fitted to Shuford's own tables. A
                correction is kept only if it clearly lowers the root-mean-square (RMS) error on runs that were left out of the fit.
                {Decisions(model.Scores)} This page always describes the bundled data, whichever data the rest of the report scores.
                """
            )
            .Add($"## What the correction gains")
            .Table(Headers, model.Scores.Select(Line))
            .Add(
                $"""
                The gain is Shuford's RMS error less the corrected one, in percentage points. The correction is clearly better only
                if the whole 95 % interval of the gain is above zero. A series is the runs of one bottom shape at one trim.
                """
            )
            .Add(
                $"""
                A gain with each series left out holds for the dead rises that Shuford tested. The other lines show how much of that
                gain remains at a dead rise, or in an experiment, that the fit has not seen.
                """
            )
            .Add($"## The equation")
            .Code(model.Equation)
            .Add(
                $"""
                Here CL and CD are the lift and drag coefficients, X is the part of CL that comes from crossflow, and lcp/lm is the
                center of pressure as a share of the mean wetted length. The fitted constants are a = {model.Constants[0]} and
                b = {model.Constants[1]}. They say that the two parts of the lift act nearer to each other than Shuford assumed.
                """
            )
            .Add($"## How the correction was chosen and scored")
            .Add(
                $"""
                The search tries {Words.Count(model.Forms, "form")} of correction: none at all, and every sum of up to
                {FormSearch.MostTerms} out of {model.Terms} terms. Picking the best of so many forms would flatter the winner. So each
                time a series or a dead rise is left out, the whole search is repeated without it, and it chooses the number of terms,
                the terms and their constants afresh. `planing calibrate` repeats all of this.
                """
            )
            .Add(
                $"""
                Shuford's own error on his tables is in-sample, because he chose his constants from them. The dataset
                {CalibrationScore.OtherExperiment} took no part in the correction. However, Shuford compared his theory with its
                runs, so that dataset's page marks both models as in-sample.
                """
            );

    /// <summary>A sentence for each quantity, on whether its correction is kept.</summary>
    public static string Decisions(IEnumerable<CalibrationScore> scores)
    {
        // The first score of each quantity is the one with series left out, and that score decides.
        List<string> sentences = [];
        foreach (var score in scores.DistinctBy(score => score.Quantity))
        {
            var errors = $"{score.Corrected.Rms.Percent(2)} against Shuford's {score.Shuford.Rms.Percent(2)}";
            sentences.Add($"The correction to {score.Quantity.Noun()} is {(score.EarnsItsPlace ? "kept" : "dropped")} ({errors}).");
        }

        return string.Join(' ', sentences);
    }

    private static string Verdict(CalibrationScore score) =>
        score.Gain switch
        {
            null when score.Corrected.Rms > score.Shuford.Rms => "worse, but on too few series to be sure",
            null => "no worse, but on too few series to be sure",
            { Low: > 0 } => "clearly better",
            { High: < 0 } => "clearly worse",
            _ => "not clearly better or worse",
        };
}
