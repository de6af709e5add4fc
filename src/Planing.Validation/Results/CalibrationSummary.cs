using Planing.Models.Theories;
using Planing.Validation.Fitting;

namespace Planing.Validation.Results;

/// <summary>The calibrated model's equation, constants and scores, which always concern the bundled data.</summary>
internal sealed record CalibrationSummary(string Equation, IReadOnlyList<double> Constants, IReadOnlyList<CalibrationScore> Scores, int Forms, int Terms)
{
    public static CalibrationSummary Of()
    {
        var model = new Calibrated();
        return new(model.Info.Equation, model.Center.Coefficients, CalibrationScore.All(Fold.Stored), FormSearch.Forms.Count, Calibration.Terms.Length);
    }
}
