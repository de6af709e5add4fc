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

    public ConditionForecast At(Condition condition) => At(condition, options.Beam, options.Density, options.Viscosity);

    /// <summary>Worked out as they are asked for, so that a long table needs little memory.</summary>
    public IEnumerable<RowForecast> Rows(Dataset dataset, IEnumerable<Point> points)
    {
        var cells = dataset.Rows();
        double? Own(Variable variable, double? otherwise) => double.IsNaN(cells[variable]) ? otherwise : cells[variable];

        foreach (var point in points)
        {
            cells.At(point.Row - 1);
            var beam = Own(Variable.Beam, options.Beam);
            var density = Own(Variable.Density, options.Density);
            var viscosity = Own(Variable.Viscosity, options.Viscosity);
            yield return new(point, point.IsScored ? At(point.Condition, beam, density, viscosity) : null);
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

    private static double? Friction(in Condition condition, double? beam, double? viscosity) =>
        (condition.SpeedCoefficient, beam, viscosity) is ({ } cv and < double.PositiveInfinity, { } b, { } ν)
            ? Schoenherr.Friction(Similarity.Reynolds(Similarity.Speed(cv, b), condition.LengthBeam * b, ν))
            : null;

    private ConditionForecast At(Condition condition, double? beam, double? density, double? viscosity)
    {
        condition = condition with { SkinFriction = condition.SkinFriction ?? Friction(condition, beam, viscosity) };
        var fit = options.Chines?.At(condition.Section.Deadrise.Degrees);
        if (fit is not null)
        {
            condition = condition with { Section = condition.Section with { Crossflow = fit.Value.Crossflow } };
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
                    LiftInterval = restsOnFit && fit?.Interval is { } interval ? LiftBetween(model, condition, interval) : null,
                    InRange = prediction.InRange && !(restsOnFit && untested.Count > 0),
                }
            );
        }

        return new(ScreenedCondition.Of(condition), answers.AsReadOnly(), silent, untested);
    }

    private static Interval? LiftBetween(BoundModel model, in Condition condition, Interval crossflow) =>
        model.LiftWith(crossflow.Low, condition) is { } least && model.LiftWith(crossflow.High, condition) is { } most ? new(least, most) : null;
}
