using Planing.Validation.Screening;

namespace Planing.Validation.Predicting;

/// <summary>Every asked model's numbers at one condition.</summary>
/// <param name="At">The condition, with its skin friction and crossflow filled in.</param>
/// <param name="Answers">The answers of the models that give a number.</param>
/// <param name="Silent">The models that give no number.</param>
/// <param name="Untested">How the condition lies outside what a chine fit was tested in.</param>
internal sealed record ConditionForecast(
    ScreenedCondition At,
    IReadOnlyList<ModelForecast> Answers,
    IReadOnlyList<ModelInfo> Silent,
    IReadOnlyList<string> Untested
)
{
    public IEnumerable<(string Model, string Reason)> Reasons => Silent.Select(model => (model.Id, model.WhyNoNumber()));
}

/// <summary>A row of a table of conditions. Without a forecast, the point says what the row lacks.</summary>
internal sealed record RowForecast(Point Point, ConditionForecast? Forecast);
