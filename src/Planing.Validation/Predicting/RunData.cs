using Planing.Models.Theories;
using Planing.Validation.Fitting;
using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>
/// The data that two models depend on: the measured airfoils for perry-measured, and refits of the calibrated model.
/// Each refit leaves out one series, so that the model is never scored on rows that it was fitted to.
/// </summary>
internal sealed class RunData : IModelData
{
    private static readonly Lazy<Dictionary<(double Deadrise, double Trim), Calibrated>> UsualFolds = new(() => Folds(fold => FitWithout(fold, fold)));

    private readonly Lazy<AirfoilCurve[]> _airfoils;
    private readonly Dictionary<(double Deadrise, double Trim), Calibrated> _folds;
    private readonly Calibrated? _elsewhere;

    private RunData(Lazy<AirfoilCurve[]> airfoils, Dictionary<(double, double), Calibrated> folds, Calibrated? elsewhere) =>
        (_airfoils, _folds, _elsewhere) = (airfoils, folds, elsewhere);

    /// <summary>Turns the calibrated model back into Shuford's.</summary>
    public static RunData Uncorrected { get; } = new(new(() => []), [], new(new Correction([], [])));

    public AirfoilCurve[] Airfoils => _airfoils.Value;

    /// <summary>The same airfoils, with the calibrated model as it is shipped.</summary>
    public RunData WithoutRefits => new(_airfoils, [], null);

    private static IEnumerable<Fold> SeriesFolds => Fold.Stored.Where(fold => fold is { Quantity: Quantity.CenterOfPressure, TrimDeg: not null });

    public static RunData ForScoring(IEnumerable<Point> points) => new(new(() => AirfoilCurves.From(points)), UsualFolds.Value, null);

    /// <summary>With the calibrated model as it is shipped. The points are not enumerated until a model asks for the airfoils.</summary>
    public static RunData ForPredicting(IEnumerable<Point> points) => new(new(() => AirfoilCurves.From(points)), [], null);

    /// <summary>Whether the calibrated model was fitted to this series, and so is refitted without it.</summary>
    public static bool HoldsOut(Series series) =>
        series.Section is { Flow: Flow.Planing, Chine: ChineShape.Sharp, Planform: Planform.Rectangular, Crossflow: null }
        && UsualFolds.Value.ContainsKey((series.Section.DeadriseDeg, series.TrimDeg));

    /// <summary>The refits as if this series had never been measured. It plays no part in choosing their terms or in fitting them.</summary>
    public RunData Hiding(Series series)
    {
        if (!HoldsOut(series))
        {
            return this;
        }

        var hidden = SeriesFolds.Single(fold => fold.Hides(series));
        return new(_airfoils, Folds(fold => FitWithout(hidden, fold)), FitWithout(hidden, hidden));
    }

    public Calibrated? Refit(in Condition condition) =>
        _folds.GetValueOrDefault((Series.Bin(condition.Section.Deadrise), Series.Bin(condition.Trim))) ?? _elsewhere;

    public List<BoundModel> LendTo(IEnumerable<IModel> models) => [.. models.Select(model => new BoundModel(model, this))];

    private static Dictionary<(double, double), Calibrated> Folds(Func<Fold, Calibrated> fit) =>
        SeriesFolds.ToDictionary(fold => (fold.DeadriseDeg, fold.TrimDeg!.Value), fit);

    /// <summary>Fits the terms that were chosen for the first fold, leaving out the series of both folds.</summary>
    private static Calibrated FitWithout(Fold chooser, Fold other) =>
        new(Calibration.Center.Without([.. Calibration.Center.Series.Where(series => chooser.Hides(series) || other.Hides(series))])(chooser.Form));
}
