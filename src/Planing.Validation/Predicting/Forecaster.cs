using Planing.Validation.Reading;
using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>Asks models about conditions that need not have been measured.</summary>
internal sealed class Forecaster(PredictOptions options)
{
    private readonly List<BoundModel> _models = RunData
        .ForPredicting((options.Airfoils ?? Dataset.Bundled).Where(dataset => dataset.Flow == Flow.Airfoil).SelectMany(dataset => Screen.Run(dataset)))
        .LendTo(options.Models ?? ModelCatalog.All);

    public IReadOnlyList<ModelInfo> Models => _models.ConvertAll(model => model.Info);

    public ConditionForecast At(Condition condition)
    {
        if (condition is { SkinFriction: null, SpeedCoefficient: { } cv } && options is { Beam: { } beam, Viscosity: { } viscosity })
        {
            var reynolds = Similarity.Reynolds(Similarity.Speed(cv, beam), condition.LengthBeam * beam, viscosity);
            condition = condition with { SkinFriction = Schoenherr.Friction(reynolds) };
        }

        return At(condition, options.Beam, options.Density);
    }

    /// <summary>Worked out as they are asked for, so that a long table needs little memory.</summary>
    public IEnumerable<RowForecast> Rows(Dataset dataset, IEnumerable<Point> points)
    {
        static double? Known(double value) => double.IsNaN(value) ? null : value;

        var cells = dataset.Rows();
        foreach (var point in points)
        {
            cells.At(point.Row - 1);
            yield return new(point, point.IsScored ? At(point.Condition, Known(cells[Variable.Beam]), Known(cells[Variable.Density])) : null);
        }
    }

    /// <summary>½ρV²·S, which turns a coefficient on area into newtons.</summary>
    private static double? ForceScale(in Condition condition, double? beam, double? density)
    {
        if (condition.SpeedCoefficient is not { } cv || beam is not { } b)
        {
            return null;
        }

        var speed = Similarity.Speed(cv, b);
        return density / 2 * speed * speed * condition.AreaOverBeamSquared * b * b;
    }

    private ConditionForecast At(Condition condition, double? beam, double? density)
    {
        var fit = options.Chines?.At(condition.Section.Deadrise.Degrees);
        if (fit is var (crossflow, _))
        {
            condition = condition with { Section = condition.Section with { Crossflow = crossflow } };
        }

        List<string> untested = [.. options.Chines?.Untested(condition) ?? []];
        List<ModelForecast> answers = [];
        List<ModelInfo> silent = [];
        foreach (var model in _models)
        {
            if (model.Predict(condition) is not { } prediction)
            {
                silent.Add(model.Info);
                continue;
            }

            var restsOnFit = fit is not null && model.UsesCrossflow();
            answers.Add(
                new(model.Info, prediction)
                {
                    LiftOnBeam = prediction.Lift * condition.AreaOverBeamSquared,
                    LiftForce = prediction.Lift * ForceScale(condition, beam, density),
                    LiftInterval = restsOnFit ? LiftBetween(model, condition, fit?.Interval) : null,
                    InRange = prediction.InRange && !(restsOnFit && untested.Count > 0),
                }
            );
        }

        return new(ScreenedCondition.Of(condition), answers.AsReadOnly(), silent, untested);
    }

    private static Interval? LiftBetween(BoundModel model, in Condition condition, Interval? crossflow) =>
        crossflow is var (low, high) && model.LiftWith(low, condition) is { } least && model.LiftWith(high, condition) is { } most ? new(least, most) : null;
}
