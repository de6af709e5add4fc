using System.Text.Json.Nodes;
using Planing.Validation.Boats;
using Planing.Validation.Reporting.Boats;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Screening;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>What advise prints.</summary>
/// <param name="conditions">One condition, or the middle of a range and then points that span it.</param>
/// <param name="lift">The advice on lift.</param>
/// <param name="center">The advice on center of pressure.</param>
/// <param name="freeRunning">What free-running tests near the first condition say.</param>
internal sealed class AdviceSummary(
    IReadOnlyList<ScreenedCondition> conditions,
    QuantityAdvice lift,
    QuantityAdvice center,
    BoatRanking freeRunning
) : ISummary
{
    private readonly int _pure = conditions.Count(condition => condition.Status == Status.Pure);

    public void Write(PlainText text)
    {
        var middle = conditions[0].Condition.Describe();
        if (conditions.Count == 1)
        {
            text.Lines($"At {middle}.").Lines(conditions[0].Sentence);
        }
        else
        {
            var pure = _pure == conditions.Count ? "all" : $"{_pure}";
            text.Lines($"The middle of your range is {middle}.")
                .Lines($"Planing tried {conditions.Count} conditions that span the range, and {pure} of them are pure planing.");
        }

        foreach (var advice in new[] { lift, center })
        {
            if (advice.Verdict == Verdict.NoEvidence)
            {
                WriteUntested(text, advice);
            }
            else
            {
                WriteTested(text, advice);
            }
        }

        if (Notes().ToList() is { Count: > 0 } notes)
        {
            text.Lines().Lines(string.Join('\n', notes));
        }

        if (freeRunning.Verdict != Verdict.NoEvidence)
        {
            text.Lines("\nFree-running hulls were also tested near this condition. They test lift and center of pressure together.")
                .Lines(FreeRunningText.Choice(freeRunning))
                .Table(FreeRunningText.Headers, freeRunning.Records.Select(FreeRunningText.Line))
                .Lines(FreeRunningText.WeightingOf(freeRunning))
                .Lines("If you know a weight and a center of gravity instead of a trim, use planing boat.");
        }
    }

    public object Json() =>
        JsonOutput.Merge(
            new { condition = JsonOutput.Of(conditions[0].Condition), status = conditions[0].Status, pure_planing = _pure == conditions.Count },
            Json(lift),
            new { center_of_pressure = Json(center), free_running = FreeRunningText.Json(freeRunning) }
        );

    public static object Json(QuantityAdvice advice) =>
        new
        {
            verdict = advice.Verdict,
            models = advice.Models.Select(model => Json(model, advice.Quantity)),
            disagreement = advice.Verdict == Verdict.NoEvidence ? advice.Disagreement : null,
            evidence = new
            {
                n = advice.Rows.Count,
                series = advice.Series,
                experiments_pooled = advice.Spread?.Experiments,
                datasets = advice
                    .Rows.CountBy(row => row.Dataset)
                    .Select(dataset => new { dataset = dataset.Key.Id, grade = dataset.Key.Grade, n = dataset.Value }),
                nearest = advice.Nearest is { } row
                    ? new { dataset = row.Dataset.Id, row = row.Row, condition = JsonOutput.Of(row.Condition) }
                    : null,
            },
        };

    private static JsonObject Json(Candidate model, Quantity quantity) =>
        JsonOutput.Merge(
            new { model = model.Model.Id },
            new Dictionary<string, double> { [quantity.Column()] = model.Value },
            new
            {
                low = model.Interval?.Low,
                high = model.Interval?.High,
                n = model.Count,
                in_range = model.InRange,
                least = model.Extent.Low,
                greatest = model.Extent.High,
                rms = model.Rms,
                bias = model.Bias,
                basis = model.Count > 0 ? model.Basis : (Basis?)null,
                tie = model.Ties,
                reason = model.Reason,
            }
        );

    /// <summary>A column's heading, with the name that the quantity has in files and JSON.</summary>
    private static string ValueHeader(Quantity quantity) => $"Predicted {quantity.Column()}";

    private static string ValueInWords(Quantity quantity) =>
        quantity == Quantity.Lift ? "lift coefficient on wetted area (cl_area)" : "center of pressure over wetted length (lcp_lm)";

    private static string Choice(QuantityAdvice advice)
    {
        var best = advice.Models[0].Model.Id;
        if (advice.Verdict != Verdict.Tie)
        {
            return $"Use {best}. No other suitable theory does as well on the measured runs nearby.";
        }

        var ties = advice.Models.Where(model => model.Ties).Select(model => model.Model.Id);
        return $"Use {best}. The measured runs nearby cannot tell it apart from {ties.Joined("or")}.";
    }

    /// <summary>The notes that lift and center of pressure share, so that each is printed once.</summary>
    private IEnumerable<string> Notes()
    {
        if (lift.Verdict == Verdict.Tie || center.Verdict == Verdict.Tie)
        {
            yield return "Among theories that tie, Planing prefers those inside their stated range, and then the simplest published one.";
        }

        var bases = lift.Models.Concat(center.Models).Where(model => model.Count > 0).Select(model => model.Basis).ToHashSet();
        if (bases.Contains(Basis.InSample))
        {
            yield return $"In-sample means that {Tables.InSampleMeaning}.";
        }

        if (bases.Contains(Basis.HeldOut))
        {
            yield return $"Held-out means that {Tables.HeldOutMeaning}.";
        }
    }

    private void WriteUntested(PlainText text, QuantityAdvice advice)
    {
        var isPartlyCovered = advice.Covered > 0 && advice.Covered < conditions.Count;
        var why = isPartlyCovered
            ? $"Measured runs lie near only {advice.Covered} of the {conditions.Count} conditions"
            : "Too few measured runs nearby test any theory";
        text.Lines($"\n{advice.Quantity.Title()}: no-evidence. {why}, so there is no advice and no interval.");
        if (advice.Models.Count == 0)
        {
            text.Lines("The condition is also outside the stated range of every theory.");
            return;
        }

        text.Lines(
            advice.Disagreement is { } spread
                ? $"The condition is inside the stated ranges of these theories, and their predictions differ by {spread.Percent(0)}:"
                : "The condition is inside the stated range of one theory:"
        );
        text.Table(
            ["Theory", ValueHeader(advice.Quantity), "Range that its source states", "Remarks"],
            advice.Models.Select(object?[] (model) => [model.Model.Id, model.Value.Digits(), model.Model.Range, model.Reason])
        );
    }

    private void WriteTested(PlainText text, QuantityAdvice advice)
    {
        var (best, nearest) = (advice.Models[0], advice.Nearest!);
        var interval = best.Interval is { } limits ? $", with a 95 % interval of {limits.Low.Digits()} to {limits.High.Digits()}" : "";
        text.Lines($"\n{advice.Quantity.Title()}: {advice.Verdict.Id()}. {Choice(advice)}")
            .Lines($"It predicts a {ValueInWords(advice.Quantity)} of {best.Value.Digits()}{interval}.");
        if (conditions.Count > 1)
        {
            text.Lines($"That is for the middle of your range. Over the whole range, the prediction goes from {best.Extent}.");
        }

        text.Lines(
            advice.Spread?.Experiments > 1
                ? $"The interval allows for another tank, judged by how {advice.Spread.Experiments} experiments differ."
                : "The interval rests on one experiment, so a measurement in another tank may lie outside it."
        );

        var runs = $"{Words.Count(advice.Rows.Count, "nearby run")} in {Words.Count(advice.Series, "series", "series")}";
        var datasets = advice.Rows.CountBy(row => row.Dataset);
        text.Lines($"Its RMS error is {best.RmsWithBasis} over {runs}.")
            .Lines($"The runs come from {datasets.Select(Source).Joined()}.")
            .Lines($"The nearest run is row {nearest.Row} of {nearest.Dataset.Id}, at {nearest.Condition.Describe()}.");
        if (!best.InRange)
        {
            text.Lines($"Your condition is outside its stated range ({best.Model.Range}), but the measurements count for more.");
        }

        if (advice.Models.Count > 1)
        {
            text.Table(
                ["Other theory", ValueHeader(advice.Quantity), "RMS error nearby", "How it compares"],
                advice.Models.Skip(1).Select(OtherTheory)
            );
        }

        static string Source(KeyValuePair<Dataset, int> runs) => $"{runs.Key.Id} ({Words.Count(runs.Value, "run")}, {runs.Key.Grade})";

        static object?[] OtherTheory(Candidate other) =>
            [other.Model.Id, other.Value.Digits(), other.Count > 0 ? other.RmsWithBasis : Words.None, other.Reason];
    }
}
