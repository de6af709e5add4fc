using Planing.Validation.Datasets;
using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>Asks models about conditions that need not have been measured.</summary>
internal sealed class Forecaster(PredictOptions options)
{
    /// <summary>In beams. The bundled runs end at 8.2, so a longer answer deserves a word.</summary>
    private const double UsualLongest = 10;

    private readonly List<BoundModel> _models = RunData.ForPredicting(AirfoilRows(options)).LendTo(options.Models ?? ModelCatalog.All);

    public IReadOnlyList<ModelInfo> Models => _models.ConvertAll(model => model.Info);

    public ConditionForecast At(Condition condition) => At(condition, options.Scale);

    /// <summary>The rows are worked out as they are enumerated, so that a long table needs little memory.</summary>
    public IEnumerable<RowForecast> Rows(Dataset dataset, IEnumerable<Point> points)
    {
        var cells = dataset.Rows();
        foreach (var point in points)
        {
            yield return new(point, point.IsScored ? At(point.Condition, options.ScaleOf(cells.At(point.Row - 1))) : null);
        }
    }

    public LoadAnswers ForLoad(LoadCondition load)
    {
        load = load with
        {
            Section = WithFit(load.Section),
            Scale = load.Scale with { Viscosity = load.Scale.Viscosity ?? LoadCondition.UsualViscosity },
        };
        return new(load, _models.ConvertAll(model => ForLoad(model, load)));
    }

    /// <summary>Nothing is loaded until a model asks for the airfoils, and only perry-measured does.</summary>
    private static IEnumerable<Point> AirfoilRows(PredictOptions options)
    {
        var airfoils = (options.Airfoils ?? Bundle.Airfoils()).Where(dataset => dataset.Flow == Flow.Airfoil);
        foreach (var point in PooledRuns.Of([.. airfoils]).Points)
        {
            yield return point;
        }
    }

    private Section WithFit(Section section) =>
        options.Chines is { } chines ? section with { Crossflow = chines.CrossflowAt(section.Deadrise) } : section;

    private bool RestsOnFit(BoundModel model) => options.Chines is not null && model.UsesCrossflow();

    /// <summary>The 95 % interval of the fitted crossflow coefficient, if this model's answer depends on a fit that has one.</summary>
    private Interval? CrossflowInterval(BoundModel model, Section section) =>
        RestsOnFit(model) ? options.Chines!.At(section.Deadrise.Degrees).Interval : null;

    private ConditionForecast At(Condition condition, Scale scale)
    {
        condition = condition with
        {
            SkinFriction = condition.SkinFriction ?? scale.Friction(condition),
            Section = WithFit(condition.Section),
        };
        List<string> untested = [.. options.Chines?.Untested(condition) ?? []];
        List<ModelForecast> answers = [];
        List<ModelInfo> silent = [];
        foreach (var model in _models)
        {
            if (Ask(model, condition, scale, untested) is { } answer)
            {
                answers.Add(answer);
            }
            else
            {
                silent.Add(model.Info);
            }
        }

        return new(ScreenedCondition.Of(condition), answers.AsReadOnly(), silent, untested);
    }

    private ModelForecast? Ask(BoundModel model, in Condition condition, Scale scale, List<string> untested)
    {
        if (model.Predict(condition) is not { } prediction)
        {
            return null;
        }

        var force = scale.Force(condition);
        var leavesFit = untested.Count > 0 && RestsOnFit(model);
        return new(model.Info, prediction)
        {
            LengthBeam = condition.LengthBeam,
            Status = Screen.Classify(condition).Status,
            LiftOnBeam = prediction.Lift * condition.AreaOverBeamSquared,
            LiftForce = prediction.Lift * force,
            DragForce = prediction.Drag * force,
            LiftInterval = CrossflowInterval(model, condition.Section) is { } crossflow ? LiftBetween(model, condition, crossflow) : null,
            InRange = prediction.InRange && !leavesFit,
            Untested = leavesFit ? untested : Array.Empty<string>(),
        };
    }

    private LoadAnswer ForLoad(BoundModel model, LoadCondition load)
    {
        var search = new LengthSearch(model, load);
        if (!search.IsCovered)
        {
            return new(model.Info, LoadOutcome.NotCovered) { Reason = model.Info.WhyNoNumber() };
        }

        if (load.Load == 0)
        {
            return new(model.Info, LoadOutcome.Airborne);
        }

        var (found, whyNone) = search.Run();
        if (found is not { } length)
        {
            return new(model.Info, LoadOutcome.NoLength) { Reason = whyNone };
        }

        var condition = load.At(length) with { SkinFriction = load.Scale.Friction(load.At(length)) };
        var forecast = Ask(model, condition, load.Scale, [.. options.Chines?.Untested(condition) ?? []])!;

        // Most theories give lift alone. They get Shuford's drag, CD = Cf + CL·tan τ, at their own length.
        var usualDrag = condition.SkinFriction + forecast.Prediction.Lift * Math.Tan(load.Trim.Radians);
        forecast = forecast with
        {
            DragForce = forecast.DragForce ?? usualDrag * load.Scale.Force(condition),
            LengthInterval = CrossflowInterval(model, load.Section) is { } crossflow ? LengthBetween(model, load, crossflow) : null,

            // With dry chines the bottom is not wetted over the full beam that the length is based on.
            InRange = forecast.InRange && forecast.Status != Status.ChinesDry,
        };
        return new(model.Info, LoadOutcome.Carried)
        {
            Forecast = forecast,
            KeelLength = forecast.Status == Status.ChinesDry ? null : PurePlaning.WettedLengths(condition).Keel,
            Reason = Caution(forecast, search, load),
        };
    }

    private static string? Caution(ModelForecast forecast, LengthSearch search, LoadCondition load)
    {
        if (forecast.Status == Status.ChinesDry)
        {
            // By Shuford's rule the wetted area keeps its shape and its lift coefficient, so its width goes as the root of the load.
            var atImmersion = search.ShareAt(PurePlaning.ImmersionLength(load.Trim, load.Section.Deadrise));
            var wetted = atImmersion > 1 ? $", with about {(1 / Math.Sqrt(atImmersion)).Percent(0)} of the beam wet" : "";
            return $"the chines would be dry{wetted}";
        }

        if (search.UnstableLengthBeyond(forecast.LengthBeam) is { } unstable)
        {
            return $"its lift falls back to the load at lm/b {unstable.Digits()}, where the surface would not be stable";
        }

        return forecast.LengthBeam > UsualLongest ? "longer than any bundled tank run, so check that the surface is this long" : null;
    }

    private static Interval? LiftBetween(BoundModel model, in Condition condition, Interval crossflow)
    {
        var (least, most) = (model.LiftWith(crossflow.Low, condition), model.LiftWith(crossflow.High, condition));
        return least is null || most is null ? null : new(least.Value, most.Value);
    }

    /// <summary>The larger crossflow coefficient gives more lift, and so the shorter length.</summary>
    private static Interval? LengthBetween(BoundModel model, LoadCondition load, Interval crossflow)
    {
        double? LengthWith(double c) => new LengthSearch(model, load with { Section = load.Section with { Crossflow = c } }).Run().Length;

        var (shortest, longest) = (LengthWith(crossflow.High), LengthWith(crossflow.Low));
        return shortest is null || longest is null ? null : new(shortest.Value, longest.Value);
    }
}
