using Planing.Models.Theories;
using Planing.Validation.Core;
using Planing.Validation.Datasets;
using Planing.Validation.Fitting;
using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Cli.Commands;

internal static class PredictCommand
{
    private static readonly Flag Model = new("--model", "ID", "Only this model; see 'planing models'.", Repeats: true),
        Airfoils =
            new(
                "--airfoils",
                "DATA",
                "Airfoil dataset folders for perry-measured. With --model perry-measured, the bundled ones by default.",
                Repeats: true
            );

    /// <summary>One model's numbers. Low and High come from a chine file's interval.</summary>
    private sealed record Answer(ModelInfo Model, Prediction Prediction, bool InRange, double? Low, double? High);

    public static Verb Verb =>
        new(
            "Give every model's lift, center of pressure and drag at one condition.",
            null,
            [.. ConditionOptions.All, Model, Flags.Chine, Airfoils, Flags.Format],
            [
                "predict --trim 8 --length-beam 3 --deadrise 20 --cv 12",
                "predict --trim 4 --length 5m --beam 2m --speed 40kn --deadrise 15 --model savitsky",
                "predict --trim 12 --length-beam 4 --cv 18 --chine flared-20.json",
            ],
            Run
        );

    private static int Run(Call call)
    {
        var json = call.WantsJson;
        var chines = call.Has(Flags.Chine) ? ConditionOptions.ReadChines(call) : null;
        var condition = ConditionOptions.Read(call, chines);
        var untested = chines is null ? [] : chines.Untested(condition).ToList();
        untested.ForEach(doubt => call.Terminal.Warn($"{doubt} of the chine file"));

        List<Answer> answers = [];
        List<ModelInfo> silent = [];
        foreach (var model in call.Has(Model) || call.Has(Airfoils) ? Chosen(call) : ModelCatalog.All)
        {
            if (model.Predict(condition) is not { } prediction)
            {
                silent.Add(model.Info);
            }
            else
            {
                answers.Add(
                    chines is not null && model.UsesCrossflow()
                        ? WithInterval(model, condition, prediction, chines, untested.Count == 0)
                        : new(model.Info, prediction, prediction.InRange, null, null)
                );
            }
        }

        // q·S turns a coefficient into newtons.
        var beam = call.Positive(Flags.Beam, Dimension.Length);
        var force =
            call.Positive(Flags.Density, Dimension.Density)
            / 2
            * condition.SpeedCoefficient
            * condition.SpeedCoefficient
            * Similarity.Gravity
            * beam
            * beam
            * beam
            * condition.AreaOverBeamSquared;
        if (json)
        {
            call.Terminal.Json(ToJson(condition, answers, silent, force, call.Terminal.Warnings));
        }
        else
        {
            Print(call, condition, answers, silent, force);
        }

        return Exit.Done;
    }

    /// <summary>Data are read only for perry-measured, and only on request, so that a plain prediction starts quickly.</summary>
    private static List<IModel> Chosen(Call call)
    {
        List<IModel> models = call.Has(Model)
            ? [.. call.All(Model).SelectMany(ids => ids.Split(',')).Distinct().Select(ModelsCommand.Find)]
            : [.. ModelCatalog.All];
        return models.ConvertAll(model => (IModel)new BoundModel(model, WithAirfoils(call)));
    }

    private static RunData WithAirfoils(Call call) =>
        RunData.ForPredicting(
            (
                new DatasetLoader { Defaults = Descriptor.None with { Flow = Flow.Airfoil } }
                    .Load(call.All(Airfoils))
                    .SelectMany(dataset => Screen.Run(dataset))
            )
        );

    private static Answer WithInterval(IModel model, Condition condition, Prediction prediction, ChineFamily chines, bool tested)
    {
        double? Lift(double? crossflow) =>
            crossflow is null ? null : model.Predict(condition with { Section = condition.Section with { Crossflow = crossflow } })?.Lift;

        var interval = chines.At(condition.Section.Deadrise.Degrees).Interval;
        return new(model.Info, prediction, prediction.InRange && tested, Lift(interval?.Low), Lift(interval?.High));
    }

    private static string WhyNone(ModelInfo model) =>
        model.Provenance == Provenance.Unavailable
            ? $"unavailable: {model.Note}"
            : $"its sections are: {model.Sections}; its range: {model.Range}";

    private static double? DryChineLift(in Condition condition) =>
        PurePlaning.ChinesAreDry(condition) ? Shuford.LiftAtChineImmersion(condition) : null;

    private static void Print(Call call, Condition condition, List<Answer> answers, List<ModelInfo> silent, double? force)
    {
        call.Terminal.Lines($"At {ConditionOptions.Describe(condition)}. {Screen.Describe(condition)}\n");
        if (answers.Count > 0)
        {
            call.Terminal.Table(
                ["Model", "cl_area", "cl_beam", "lcp_lm", "cd_area", "Lift, N", "Remarks"],
                answers.ConvertAll(answer =>
                    new object?[]
                    {
                        answer.Model.Id,
                        answer.Prediction.Lift.Digits(),
                        (answer.Prediction.Lift * condition.AreaOverBeamSquared).Digits(),
                        answer.Prediction.CenterOfPressure.Digits(3),
                        answer.Prediction.Drag.Digits(),
                        (answer.Prediction.Lift * force).Digits(6),
                        Remarks(answer),
                    }
                )
            );
        }

        if (DryChineLift(condition) is { } lift)
        {
            call.Terminal.Lines($"\nWith dry chines, Shuford takes the lift as that at chine immersion: cl_area {lift.Digits()}.");
        }

        if (silent.Count > 0)
        {
            call.Terminal.Lines(
                call.Has(Model)
                    ? string.Join('\n', silent.ConvertAll(model => $"{model.Id} gives no number here: {WhyNone(model)}"))
                    : $"\nNo number here from: {Words.List(silent.ConvertAll(model => model.Id))}. Ask for one with --model to see why."
            );
        }
    }

    private static string Remarks(Answer answer) =>
        (
            (answer.Low is null ? "" : $"95 % interval from C: {answer.Low.Digits()} to {answer.High.Digits()}; ")
            + (
                answer.InRange ? ""
                : answer.Prediction.InRange ? "outside the tested range; "
                : $"outside its range ({answer.Model.Range}); "
            )
            + (answer.Prediction.Lift > 0 && double.IsFinite(answer.Prediction.Lift) ? "" : "not physical; ")
            + (answer.Model.Provenance == Provenance.Suspect ? "suspect" : "")
        ).TrimEnd(';', ' ');

    private static Json ToJson(Condition condition, List<Answer> answers, List<ModelInfo> silent, double? force, List<string> warnings) =>
        new()
        {
            { "condition", ConditionOptions.ToJson(condition) },
            { "status", Screen.Classify(condition).Status },
            {
                "predictions",
                answers.ConvertAll(answer => new Json
                {
                    { "model", answer.Model.Id },
                    { "cl_area", answer.Prediction.Lift },
                    { "cl_beam", answer.Prediction.Lift * condition.AreaOverBeamSquared },
                    { "lcp_lm", answer.Prediction.CenterOfPressure },
                    { "cd_area", answer.Prediction.Drag },
                    { "lift_n", answer.Prediction.Lift * force },
                    { "low", answer.Low },
                    { "high", answer.High },
                    { "in_range", answer.InRange },
                    { "provenance", answer.Model.Provenance },
                })
            },
            { "no_number", silent.ConvertAll(model => new Json { { "model", model.Id }, { "reason", WhyNone(model) } }) },
            { "cl_area_at_chine_immersion", DryChineLift(condition) },
            { "warnings", warnings },
        };
}
