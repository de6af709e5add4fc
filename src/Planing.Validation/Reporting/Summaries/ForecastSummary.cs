using Planing.Validation.Predicting;
using Planing.Validation.Reporting.Pages;

namespace Planing.Validation.Reporting.Summaries;

/// <param name="forecast">The models' numbers.</param>
/// <param name="explainSilence">Whether the models were asked for by name, so that each that gives no number says why.</param>
internal sealed class ForecastSummary(ConditionForecast forecast, bool explainSilence) : ISummary
{
    public void Write(PlainText text)
    {
        text.Lines($"At {forecast.At.Condition.Describe()}. {forecast.At.Sentence}\n");
        if (forecast.Answers.Count > 0)
        {
            text.Table(["Model", "cl_area", "cl_beam", "lcp_lm", "cd_area", "Lift, N", "Remarks"], forecast.Answers.Select(Line));
        }

        if (forecast.At.LiftAtChineImmersion is { } lift)
        {
            text.Lines($"\nWith dry chines, Shuford takes the lift as that at chine immersion: cl_area {lift.Digits()}.");
        }

        if (explainSilence)
        {
            foreach (var model in forecast.Silent)
            {
                text.Lines($"{model.Id} gives no number here: {WhyNone(model)}");
            }
        }
        else if (forecast.Silent.Count > 0)
        {
            text.Lines($"\nNo number here from: {Words.List(forecast.Silent.Select(model => model.Id))}. Ask for one with --model to see why.");
        }
    }

    public object Json() =>
        new
        {
            condition = JsonOutput.Of(forecast.At.Condition),
            status = forecast.At.Status,
            predictions = forecast.Answers.Select(Json),
            no_number = forecast.Silent.Select(model => new { model = model.Id, reason = WhyNone(model) }),
            cl_area_at_chine_immersion = forecast.At.LiftAtChineImmersion,
        };

    public static object Json(ModelForecast answer) =>
        new
        {
            model = answer.Model.Id,
            cl_area = answer.Prediction.Lift,
            cl_beam = answer.LiftOnBeam,
            lcp_lm = answer.Prediction.CenterOfPressure,
            cd_area = answer.Prediction.Drag,
            lift_n = answer.LiftForce,
            low = answer.LiftInterval?.Low,
            high = answer.LiftInterval?.High,
            in_range = answer.InRange,
            provenance = answer.Model.Provenance,
        };

    private static object?[] Line(ModelForecast answer) =>
        [
            answer.Model.Id,
            answer.Prediction.Lift.Digits(),
            answer.LiftOnBeam.Digits(),
            answer.Prediction.CenterOfPressure.Digits(3),
            answer.Prediction.Drag.Digits(),
            answer.LiftForce.Digits(6),
            string.Join("; ", Remarks(answer)),
        ];

    private static IEnumerable<string> Remarks(ModelForecast answer)
    {
        if (answer.LiftInterval is { } interval)
        {
            yield return $"95 % interval from C: {interval.Low.Digits()} to {interval.High.Digits()}";
        }

        if (!answer.InRange)
        {
            yield return answer.Prediction.InRange ? "outside the tested range" : $"outside its range ({answer.Model.Range})";
        }

        if (answer.Prediction.Lift is not (> 0 and < double.PositiveInfinity))
        {
            yield return "not physical";
        }

        if (answer.Model.Provenance == Provenance.Suspect)
        {
            yield return "suspect";
        }
    }

    private static string WhyNone(ModelInfo model) =>
        model.Provenance == Provenance.Unavailable ? $"unavailable: {model.Note}" : $"its sections are: {model.Sections}; its range: {model.Range}";
}
