using Planing.Validation.Fitting;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>The search that gives the calibrated model, and that model's scores.</summary>
internal sealed class SearchSummary(IReadOnlyList<(Quantity Quantity, List<FormTrial> Trials, FormTrial Chosen)> searches, IReadOnlyList<CalibrationScore> scores) : ISummary
{
    public void Write(PlainText text)
    {
        foreach (var (quantity, trials, chosen) in searches)
        {
            text.Lines($"{quantity.Title()}: the best form with up to so many terms")
                .Table(["Terms", "Forms", "Held-out RMS", "Nested RMS", "", "Correction"], trials.Select(trial => Line(trial, trial == chosen)))
                .Lines();
        }

        text.Lines("x is the share of crossflow in Shuford's lift. The nested error also picks the form without the held-out series.\n")
            .Table(CalibrationPage.Headers, scores.Select(CalibrationPage.Line));
    }

    public object Json() =>
        new
        {
            searches = searches.SelectMany(search => search.Trials.Select(trial => new
            {
                quantity = search.Quantity.Column(),
                most_terms = trial.MostTerms,
                forms = trial.Forms,
                terms = trial.Best.Terms.Select(term => term.ToString()),
                coefficients = trial.Best.Coefficients,
                held_out_rms = trial.HeldOutRms,
                nested_rms = trial.NestedRms,
                chosen = trial == search.Chosen,
            })),
            scores = scores.Select(score => new
            {
                rows = score.Rows,
                quantity = score.Quantity.Column(),
                n = score.Shuford.All.Count,
                shuford_rms = score.Shuford.All.Rms,
                rms = score.Calibrated.All.Rms,
                gain_low = score.Gain?.Low,
                gain_high = score.Gain?.High,
            }),
        };

    private static object?[] Line(FormTrial trial, bool chosen)
    {
        var sum = string.Join(" + ", trial.Best.Terms.Zip(trial.Best.Coefficients, (term, coefficient) => $"{coefficient.Digits()}·{term}"));
        return [trial.MostTerms, trial.Forms, trial.HeldOutRms.Percent(2), trial.NestedRms.Percent(2), chosen ? "chosen" : "", sum];
    }
}
