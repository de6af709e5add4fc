using Planing.Models.Theories;
using Planing.Validation.Datasets;
using Planing.Validation.Fitting;
using Planing.Validation.Predicting;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Scoring;

/// <summary>The calibrated model beside Shuford's on the same rows.</summary>
/// <param name="Rows">Which rows.</param>
/// <param name="Quantity">What is compared.</param>
/// <param name="Shuford">His score.</param>
/// <param name="Calibrated">Ours, with series held out.</param>
/// <param name="Gain">The paired interval of his RMS less ours; null where series are too few.</param>
internal sealed record CalibrationScore(string Rows, Quantity Quantity, ModelScore Shuford, ModelScore Calibrated, Interval? Gain)
{
    public const string IndependentTest = "chambliss-boyd-20";

    public string Verdict =>
        Gain switch
        {
            null => "too few series for an interval",
            { Low: > 0 } => "the gain is outside its paired interval",
            { High: < 0 } => "the loss is outside its paired interval",
            _ => "a tie: the difference is inside its paired interval",
        };

    public static List<CalibrationScore> All()
    {
        var models = RunData.ForScoring([]).LendTo([new Shuford(), new Calibrated()]);
        (string Name, Point[] Points)[] groups =
        [
            ("Shuford's tables, series held out", [.. Calibration.TrainingRows]),
            ($"{IndependentTest}, independent", [.. Screen.Run(Bundle.Load(IndependentTest)).Where(point => point.Status == Status.Pure)]),
        ];
        return
        [
            .. from rows in groups
            let columns = PredictionColumn.Run(models, rows.Points, default)
            from quantity in new[] { Quantity.Lift, Quantity.CenterOfPressure }
            let sample = new Sample(rows.Points, [.. Enumerable.Range(0, rows.Points.Length)], quantity)
            let scores = columns.ConvertAll(column => sample.Score(column))
            select new CalibrationScore(
                rows.Name,
                quantity,
                scores[0],
                scores[1],
                Bootstrap.Of(scores[0].Sums)?.Behind(Bootstrap.Of(scores[1].Sums)!)
            ),
        ];
    }
}
