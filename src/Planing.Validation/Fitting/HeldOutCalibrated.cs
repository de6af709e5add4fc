using Planing.Models.Theories;
using Planing.Validation.Screening;

namespace Planing.Validation.Fitting;

/// <summary>The calibrated model as it is scored: in a series that it was fitted to, it is refitted without that series.</summary>
internal sealed class HeldOutCalibrated : IModel
{
    private readonly Calibrated _elsewhere;
    private readonly Dictionary<(double Deadrise, double Trim), Calibrated> _folds;

    /// <param name="shipped">The model in the catalog.</param>
    /// <param name="hidden">A series that no fit may see, for testing the adviser.</param>
    public HeldOutCalibrated(Calibrated shipped, Series? hidden = null)
    {
        Calibrated Refit(Series? series) =>
            new(
                Calibration.Lift.Without(series, hidden)(shipped.Lift.Terms),
                Calibration.Center.Without(series, hidden)(shipped.Center.Terms)
            );

        Shipped = shipped;
        _folds = Calibration
            .Lift.Series.Union(Calibration.Center.Series)
            .ToDictionary(series => (series.Section.DeadriseDeg, series.TrimDeg), Refit);
        _elsewhere = hidden is not null && HoldsOut(hidden) ? Refit(null) : shipped;
    }

    public Calibrated Shipped { get; }

    public ModelInfo Info => Shipped.Info;

    public bool HoldsOut(Series series) =>
        series.Section is { Flow: Flow.Planing, Chine: ChineShape.Sharp, Planform: Planform.Rectangular, Crossflow: null }
        && _folds.ContainsKey((series.Section.DeadriseDeg, series.TrimDeg));

    public Prediction? Predict(in Condition condition) =>
        (
            _folds.TryGetValue((Series.Bin(condition.Section.Deadrise), Series.Bin(condition.Trim)), out var fold) ? fold : _elsewhere
        ).Predict(condition);
}
