using Planing.Validation.Fitting;

namespace Planing.Validation.Results;

/// <summary>The search on all of Shuford's rows for one quantity.</summary>
internal sealed record QuantitySearch(Quantity Quantity, IReadOnlyList<FormTrial> Trials, FormTrial Chosen);

/// <summary>The whole procedure behind the calibrated model, run afresh.</summary>
internal sealed record SearchResults(IReadOnlyList<QuantitySearch> Searches, IReadOnlyList<Fold> Folds, IReadOnlyList<CalibrationScore> Scores)
{
    public static SearchResults Run(CancellationToken cancellation)
    {
        List<QuantitySearch> searches = [];
        List<Fold> folds = [];
        foreach (var calibration in new[] { Calibration.Lift, Calibration.Center })
        {
            var search = new FormSearch(calibration);
            folds.AddRange(Fold.Search(calibration, search, cancellation));
            var trials = search.Run();
            searches.Add(new(calibration.Quantity, trials, FormSearch.Choose(trials)));
        }

        return new(searches, folds, CalibrationScore.All(folds));
    }
}
