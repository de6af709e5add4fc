using Planing.Validation.Fitting;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>The search that gives the calibrated model, and that model's scores.</summary>
internal sealed class SearchSummary(SearchResults results) : ISummary
{
    private static readonly string[] SearchHeaders =
    [
        "Most terms",
        "Forms tried",
        "Held-out RMS error",
        "Nested RMS error",
        "Chosen",
        "Best correction",
    ];

    public void Write(PlainText text)
    {
        text.Lines(
                $"""
                The calibrated model corrects Shuford's theory only where that clearly lowers the RMS error on runs left out of the fit.
                {CalibrationPage.Decisions(results.Scores)}

                """
            )
            .Table(CalibrationPage.Headers, results.Scores.Select(CalibrationPage.Line))
            .Lines(
                """

                The gain is Shuford's RMS error less the corrected one, in percentage points. A series is one bottom shape at one trim.
                For these scores the whole search below was repeated without the runs that were left out.
                """
            );
        foreach (var (quantity, trials, chosen) in results.Searches)
        {
            text.Lines($"\nThe search for a correction to {quantity.Noun()}:")
                .Table(SearchHeaders, trials.Select(trial => Line(trial, trial == chosen)));
        }

        text.Lines(
            """

            Each line gives the best form of correction that has at most that many terms.
            The held-out error predicts each series with constants that were fitted to the other series.
            The nested error also chooses the form without that series, and the search takes the line where it is least.
            x is the share of Shuford's lift that comes from crossflow, τ is trim, β is dead rise, and λ is wetted length in beams.
            """
        );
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
        var terms = trial.Best.Terms.Zip(trial.Best.Coefficients, (term, coefficient) => $"{coefficient.Digits()}·{term}");
        var sum = string.Join(" + ", terms).Replace("+ -", "− ", StringComparison.Ordinal);
        return
        [
            trial.MostTerms,
            trial.Forms,
            trial.HeldOutRms.Percent(2),
            trial.NestedRms.Percent(2),
            chosen ? "yes" : "",
            sum == "" ? "none" : sum,
        ];
    }
}
