using Planing.Models.Theories;
using Planing.Validation.Fitting;
using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>A run's airfoils, and the refits that keep the calibrated model from being scored on rows that it was fitted to.</summary>
internal sealed class RunData : IModelData
{
    private static readonly Lazy<Dictionary<(double Deadrise, double Trim), Calibrated>> UsualFolds = new(() => Folds(fold => FitWithout(fold, fold)));

    private readonly Dictionary<(double Deadrise, double Trim), Calibrated> _folds;
    private readonly Calibrated? _elsewhere;

    private RunData(AirfoilCurve[] airfoils, Dictionary<(double, double), Calibrated> folds, Calibrated? elsewhere) =>
        (Airfoils, _folds, _elsewhere) = (airfoils, folds, elsewhere);

    /// <summary>Turns the calibrated model back into Shuford's.</summary>
    public static RunData Uncorrected { get; } = new([], [], new(new Correction([], [])));

    public AirfoilCurve[] Airfoils { get; }

    /// <summary>The same airfoils, with the calibrated model as it is shipped.</summary>
    public RunData WithoutRefits => new(Airfoils, [], null);

    private static IEnumerable<Fold> SeriesFolds => Fold.Stored.Where(fold => fold is { Quantity: Quantity.CenterOfPressure, TrimDeg: not null });

    public static RunData ForScoring(IEnumerable<Point> points) => new(AirfoilCurves.From(points), UsualFolds.Value, null);

    public static RunData ForPredicting(IEnumerable<Point> airfoils) => new(AirfoilCurves.From(airfoils), [], null);

    /// <summary>Whether the calibrated model was fitted to this series, and so is refitted without it.</summary>
    public static bool HoldsOut(Series series) =>
        series.Section is { Flow: Flow.Planing, Chine: ChineShape.Sharp, Planform: Planform.Rectangular, Crossflow: null }
        && UsualFolds.Value.ContainsKey((series.Section.DeadriseDeg, series.TrimDeg));

    /// <summary>As if the series had never been measured: every fit takes the form that was chosen without it, and none sees it.</summary>
    public RunData Hiding(Series series)
    {
        if (!HoldsOut(series))
        {
            return this;
        }

        var hidden = SeriesFolds.Single(fold => fold.Hides(series));
        return new(Airfoils, Folds(fold => FitWithout(hidden, fold)), FitWithout(hidden, hidden));
    }

    public Calibrated? Refit(in Condition condition) =>
        _folds.GetValueOrDefault((Series.Bin(condition.Section.Deadrise), Series.Bin(condition.Trim))) ?? _elsewhere;

    public List<BoundModel> LendTo(IEnumerable<IModel> models) => [.. models.Select(model => new BoundModel(model, this))];

    private static Dictionary<(double, double), Calibrated> Folds(Func<Fold, Calibrated> fit) =>
        SeriesFolds.ToDictionary(fold => (fold.DeadriseDeg, fold.TrimDeg!.Value), fit);

    /// <summary>In the form of the first fold, without the series of either.</summary>
    private static Calibrated FitWithout(Fold chooser, Fold other) =>
        new(Calibration.Center.Without([.. Calibration.Center.Series.Where(series => chooser.Hides(series) || other.Hides(series))])(chooser.Form));
}
