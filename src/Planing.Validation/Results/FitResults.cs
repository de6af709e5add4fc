using Planing.Validation.Fitting;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>One fit in full, with all that its page shows.</summary>
/// <param name="Fit">The fit.</param>
/// <param name="Selection">The rows that went into it, and those that did not.</param>
/// <param name="Curves">The fitted lift beside that of sharp chines.</param>
/// <param name="Residuals">Each row's error after fitting, thinned if they are many.</param>
/// <param name="Note">The words that own up to the thinning.</param>
/// <param name="DataHash">Of the datasets behind it.</param>
internal sealed record FitResults(
    CrossflowFit Fit,
    FitSelection Selection,
    LiftCurves Curves,
    IReadOnlyList<(Point Point, double Error)> Residuals,
    string Note,
    string DataHash
)
{
    public static FitResults Of(FitSelection selection)
    {
        var fit = selection.Fit();
        var (rows, note) = Thinning.Thin(fit.Rows);
        var hash = Dataset.CombinedHash(fit.Rows.Select(row => row.Point.Dataset).Distinct());
        return new(fit, selection, LiftCurves.Of(fit), rows.ConvertAll(row => (row.Point, row.Error(fit.Crossflow))), note, hash);
    }
}
