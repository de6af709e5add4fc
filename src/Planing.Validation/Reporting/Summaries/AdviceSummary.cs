using System.Text.Json.Nodes;
using Planing.Validation.Boats;
using Planing.Validation.Reporting.Boats;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Screening;

namespace Planing.Validation.Reporting.Summaries;

/// <param name="conditions">One condition, or the middle of a range and then points that span it.</param>
/// <param name="lift">The advice on lift.</param>
/// <param name="center">That on center of pressure.</param>
/// <param name="freeRunning">What free-running tests near the first condition say.</param>
internal sealed class AdviceSummary(IReadOnlyList<ScreenedCondition> conditions, QuantityAdvice lift, QuantityAdvice center, BoatRanking freeRunning) : ISummary
{
    private readonly int _pure = conditions.Count(condition => condition.Status == Status.Pure);

    public void Write(PlainText text)
    {
        var middle = conditions[0].Condition.Describe();
        var pure = _pure == conditions.Count ? "all" : $"{_pure}";
        text.Lines(
            conditions.Count == 1
                ? $"At {middle}. {conditions[0].Sentence}"
                : $"The middle of the range is {middle}. Of {conditions.Count} conditions that span it, {pure} are pure planing."
        );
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

        if (freeRunning.Verdict != Verdict.NoEvidence)
        {
            text.Lines($"\nFree-running hulls, which test lift and center of pressure together: {FreeRunningText.Choice(freeRunning)}")
                .Table(FreeRunningText.Headers, freeRunning.Records.Select(FreeRunningText.Line))
                .Lines("For a given weight and center of gravity, see planing boat.");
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
                datasets = advice.Rows.CountBy(row => row.Dataset).Select(dataset => new { dataset = dataset.Key.Id, grade = dataset.Key.Grade, n = dataset.Value }),
                nearest = advice.Nearest is { } row ? new { dataset = row.Dataset.Id, row = row.Row, condition = JsonOutput.Of(row.Condition) } : null,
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

    private void WriteUntested(PlainText text, QuantityAdvice advice)
    {
        var where = advice.Covered > 0 && advice.Covered < conditions.Count
            ? $"Only {advice.Covered} of the {conditions.Count} conditions have measured rows nearby"
            : "No measured rows that test a model lie nearby";
        text.Lines($"\n{advice.Quantity.Title()}: no-evidence. {where}, so there is no interval.");
        if (advice.Models.Count == 0)
        {
            text.Lines("No model's stated range covers the case.");
            return;
        }

        text.Lines(
                advice.Disagreement is { } spread
                    ? $"The stated ranges of these models cover the case, and they differ by {spread.Percent(0)}:"
                    : "The stated range of one model covers the case:"
            )
            .Table(
                ["Model", advice.Quantity.Column(), "Stated range", "Remarks"],
                advice.Models.Select(model => new object?[] { model.Model.Id, model.Value.Digits(), model.Model.Range, model.Reason })
            );
    }

    private void WriteTested(PlainText text, QuantityAdvice advice)
    {
        var (best, nearest, column) = (advice.Models[0], advice.Nearest!, advice.Quantity.Column());
        var ties = advice.Verdict == Verdict.Tie ? $", or {Words.List(advice.Models.Where(model => model.Ties).Select(model => model.Model.Id))}" : "";
        var datasets = Words.List(advice.Rows.CountBy(row => row.Dataset).Select(dataset => $"{dataset.Key.Id} ({dataset.Value}, {dataset.Key.Grade})"));
        var extent = conditions.Count > 1 ? $", at the middle; over the range it runs from {best.Extent}" : "";
        var rows = $"{Words.Count(advice.Rows.Count, "row")} in {Words.Count(advice.Series, "series", "series")}";
        var remark = best.InRange ? "" : $" That outranks its stated range ({best.Model.Range}), which does not cover the case.";
        var reach = advice.Spread?.Experiments > 1
            ? $"The interval includes the difference between {advice.Spread.Experiments} experiments."
            : "The interval rests on one experiment, so another tank may lie outside it.";
        text.Lines(
            $"""

            {advice.Quantity.Title()}: {advice.Verdict.Id()}. Use {best.Model.Id}{ties}.
            {column} = {best.Value.Digits()}, 95 % interval {best.Interval?.Low.Digits()} to {best.Interval?.High.Digits()}{extent}.
            {reach}
            Its RMS error is {best.RmsWithBasis} on {rows} from {datasets}.{remark}
            The nearest is {nearest.Dataset.Id} row {nearest.Row}, at {nearest.Condition.Describe()}.
            """
        );
        if (advice.Models.Count > 1)
        {
            text.Table(
                ["The others", column, "RMS nearby", "Why not"],
                advice
                    .Models.Skip(1)
                    .Select(model =>
                        new object?[] { model.Model.Id, model.Value.Digits(), model.Count > 0 ? model.RmsWithBasis : Words.None, model.Reason }
                    )
            );
        }
    }
}
