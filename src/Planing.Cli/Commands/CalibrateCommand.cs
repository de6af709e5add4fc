using Planing.Validation.Core;
using Planing.Validation.Fitting;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Scoring;

namespace Planing.Cli.Commands;

internal static class CalibrateCommand
{
    public static Verb Verb =>
        new(
            "Repeat the search and fit that give the calibrated model, on Shuford's sharp-chine pure-planing rows.",
            null,
            [Flags.Format],
            ["calibrate"],
            Run
        );

    private static int Run(Call call)
    {
        var json = call.WantsJson;
        (Quantity Quantity, List<FormTrial> Trials)[] searches =
        [
            (Quantity.Lift, FormSearch.Run(Calibration.Lift, call.Cancellation)),
            (Quantity.CenterOfPressure, FormSearch.Run(Calibration.Center, call.Cancellation)),
        ];
        var scores = CalibrationScore.All();
        if (json)
        {
            call.Terminal.Json(
                new()
                {
                    {
                        "searches",
                        searches.SelectMany(search =>
                            search.Trials.Select(trial => new Json
                            {
                                { "quantity", search.Quantity.Column() },
                                { "most_terms", trial.MostTerms },
                                { "forms", trial.Forms },
                                { "terms", trial.Best.Terms.Select(term => term.ToString()) },
                                { "coefficients", trial.Best.Coefficients },
                                { "held_out_rms", trial.HeldOutRms },
                                { "nested_rms", trial.NestedRms },
                                { "chosen", trial == FormSearch.Choose(search.Trials) },
                            })
                        )
                    },
                    {
                        "scores",
                        scores.Select(score => new Json
                        {
                            { "rows", score.Rows },
                            { "quantity", score.Quantity.Column() },
                            { "n", score.Shuford.All.Count },
                            { "shuford_rms", score.Shuford.All.Rms },
                            { "rms", score.Calibrated.All.Rms },
                            { "gain_low", score.Gain?.Low },
                            { "gain_high", score.Gain?.High },
                        })
                    },
                }
            );
            return Exit.Done;
        }

        foreach (var (quantity, trials) in searches)
        {
            call.Terminal.Lines($"{quantity.Title()}: the best form with up to so many terms");
            call.Terminal.Table(
                ["Terms", "Forms", "Held-out RMS", "Nested RMS", "", "Correction"],
                trials.Select(trial =>
                    new object?[]
                    {
                        trial.MostTerms,
                        trial.Forms,
                        trial.HeldOutRms.Percent(2),
                        trial.NestedRms.Percent(2),
                        trial == FormSearch.Choose(trials) ? "chosen" : "",
                        string.Join(
                            " + ",
                            trial.Best.Terms.Zip(trial.Best.Coefficients, (term, coefficient) => $"{coefficient.Digits()}·{term}")
                        ),
                    }
                )
            );
            call.Terminal.Lines("");
        }

        call.Terminal.Lines(
            "x is the share of crossflow in Shuford's lift. The nested error also picks the form without the held-out series.\n"
        );
        call.Terminal.Table(CalibrationPage.Headers, scores.Select(CalibrationPage.Line));
        return Exit.Done;
    }
}
