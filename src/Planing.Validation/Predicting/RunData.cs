using Planing.Models.Theories;
using Planing.Validation.Fitting;
using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>A run's airfoils, and the refits that keep the calibrated model from being scored on rows that it was fitted to.</summary>
internal sealed class RunData : IModelData
{
    private static readonly Calibrated Shipped = new();
    private static readonly Lazy<Dictionary<(double Deadrise, double Trim), Calibrated>> UsualFolds = new(() => Folds(hidden: null));

    private readonly Dictionary<(double Deadrise, double Trim), Calibrated> _folds;
    private readonly Calibrated? _elsewhere;

    private RunData(AirfoilCurve[] airfoils, Dictionary<(double, double), Calibrated> folds, Calibrated? elsewhere) =>
        (Airfoils, _folds, _elsewhere) = (airfoils, folds, elsewhere);

    public AirfoilCurve[] Airfoils { get; }

    /// <summary>The same airfoils, with the calibrated model as it is shipped.</summary>
    public RunData WithoutRefits => new(Airfoils, [], null);

    public static RunData ForScoring(IEnumerable<Point> points) => new(AirfoilCurves.From(points), UsualFolds.Value, null);

    public static RunData ForPredicting(IEnumerable<Point> airfoils) => new(AirfoilCurves.From(airfoils), [], null);

    /// <summary>Whether the calibrated model was fitted to this series, and so is refitted without it.</summary>
    public static bool HoldsOut(Series series) =>
        series.Section is { Flow: Flow.Planing, Chine: ChineShape.Sharp, Planform: Planform.Rectangular, Crossflow: null }
        && UsualFolds.Value.ContainsKey((series.Section.DeadriseDeg, series.TrimDeg));

    /// <summary>As if the series had never been measured: no fit sees it.</summary>
    public RunData Hiding(Series series) => HoldsOut(series) ? new(Airfoils, Folds(series), FitWithout(null, series)) : this;

    public Calibrated? Refit(in Condition condition) =>
        _folds.GetValueOrDefault((Series.Bin(condition.Section.Deadrise), Series.Bin(condition.Trim))) ?? _elsewhere;

    public List<BoundModel> LendTo(IEnumerable<IModel> models) => [.. models.Select(model => new BoundModel(model, this))];

    private static Dictionary<(double, double), Calibrated> Folds(Series? hidden) =>
        Calibration
            .Lift.Series.Union(Calibration.Center.Series)
            .ToDictionary(series => (series.Section.DeadriseDeg, series.TrimDeg), series => FitWithout(series, hidden));

    private static Calibrated FitWithout(Series? series, Series? hidden) =>
        new(Calibration.Lift.Without(series, hidden)(Shipped.Lift.Terms), Calibration.Center.Without(series, hidden)(Shipped.Center.Terms));
}
