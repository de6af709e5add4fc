using Planing.Validation.Fitting;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>The search that gives the calibrated model, and that model's scores.</summary>
internal sealed class SearchSummary(SearchResults results) : ISummary
{
    public void Write(PlainText text)
    {
        foreach (var (quantity, trials, chosen) in results.Searches)
        {
            text.Lines($"{quantity.Title()}: the best form with up to so many terms")
                .Table(["Terms", "Forms", "Held-out RMS", "Nested RMS", "", "Correction"], trials.Select(trial => Line(trial, trial == chosen)))
                .Lines();
        }

        text.Lines("x is the share of crossflow in Shuford's lift. The nested error also picks the form without the held-out series.")
            .Lines("The scores below hold out the whole procedure, the number of terms included. A correction is kept only if its gain on held-out series is outside its paired interval.\n")
            .Table(CalibrationPage.Headers, results.Scores.Select(CalibrationPage.Line));
    }

    public object Json() =>
        new
        {
            searches = results.Searches.SelectMany(search => search.Trials.Select(trial => new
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
            scores = results.Scores.Select(score => new
            {
                rows = score.Rows,
                quantity = score.Quantity.Column(),
                n = score.Shuford.Count,
                shuford_rms = score.Shuford.Rms,
                rms = score.Corrected.Rms,
                gain_low = score.Gain?.Low,
                gain_high = score.Gain?.High,
            }),
            folds = results.Folds.Select(fold => new
            {
                quantity = fold.Quantity.Column(),
                deadrise_deg = fold.DeadriseDeg,
                trim_deg = fold.TrimDeg,
                terms = fold.Terms,
            }),
        };

    private static object?[] Line(FormTrial trial, bool chosen)
    {
        var sum = string.Join(" + ", trial.Best.Terms.Zip(trial.Best.Coefficients, (term, coefficient) => $"{coefficient.Digits()}·{term}"));
        return [trial.MostTerms, trial.Forms, trial.HeldOutRms.Percent(2), trial.NestedRms.Percent(2), chosen ? "chosen" : "", sum == "" ? "none" : sum];
    }
}
