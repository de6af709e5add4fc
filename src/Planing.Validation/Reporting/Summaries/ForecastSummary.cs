using Planing.Validation.Predicting;
using Planing.Validation.Reporting.Pages;

namespace Planing.Validation.Reporting.Summaries;

/// <param name="forecast">The models' numbers.</param>
/// <param name="explainSilence">Whether the models were asked for by name, so that each one that gives no number says why.</param>
internal sealed class ForecastSummary(ConditionForecast forecast, bool explainSilence) : ISummary
{
    public void Write(PlainText text)
    {
        text.Lines($"At {forecast.At.Condition.Describe()}. {forecast.At.Sentence}\n");
        if (forecast.Answers.Count > 0)
        {
            text.Table(["Model", "CL on area", "CL on beam²", "lcp/lm", "CD on area", "Lift, N", "Remarks"], forecast.Answers.Select(Line));
            text.Lines(
                "\nCL and CD are the lift and drag coefficients. lcp/lm is the center of pressure, forward of the trailing edge,\n"
                    + "as a share of the mean wetted length."
            );
        }

        if (forecast.At.LiftAtChineImmersion is { } lift)
        {
            text.Lines($"With dry chines, Shuford suggests the lift at the moment when the chines touch the water: CL on area {lift.Digits()}.");
        }

        WriteSilent(text, [.. forecast.Reasons], explainSilence);
    }

    /// <summary>Names the models that give no number, with or without their reasons.</summary>
    public static void WriteSilent(PlainText text, List<(string Model, string Reason)> silent, bool explain)
    {
        if (explain)
        {
            foreach (var (model, reason) in silent)
            {
                text.Lines($"{model} gives no number here: {reason}");
            }
        }
        else if (silent.Count > 0)
        {
            text.Lines($"These models give no number here: {Words.List(silent.Select(entry => entry.Model))}. Ask for one with --model to see why.");
        }
    }

    public object Json() =>
        new
        {
            condition = JsonOutput.Of(forecast.At.Condition),
            status = forecast.At.Status,
            predictions = forecast.Answers.Select(Json),
            no_number = forecast.Reasons.Select(silent => new { model = silent.Model, reason = silent.Reason }),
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
            yield return $"the fit's 95 % interval gives CL on area {interval.Low.Digits()} to {interval.High.Digits()}";
        }

        foreach (var flag in Flags(answer))
        {
            yield return flag;
        }
    }

    /// <summary>The reasons to distrust an answer.</summary>
    public static IEnumerable<string> Flags(ModelForecast answer)
    {
        if (!answer.Prediction.InRange)
        {
            yield return $"outside its range ({answer.Model.Range})";
        }
        else if (answer.Untested.Count > 0)
        {
            yield return "outside the tested range of the chine fit";
        }

        if (answer.Prediction.Lift is not (> 0 and < double.PositiveInfinity))
        {
            yield return "not physical";
        }

        if (answer.Model.Provenance == Provenance.Suspect)
        {
            yield return "suspect, since its equation is probably misprinted";
        }
    }
}
