using Planing.Validation.Datasets;
using Planing.Validation.Predicting;
using Planing.Validation.Reporting.Summaries;

namespace Planing.Validation;

/// <summary>Each model's lift, center of pressure and drag at one condition.</summary>
public sealed class Forecast : JobResult
{
    private readonly ConditionForecast _forecast;

    private Forecast(ConditionForecast forecast, PredictOptions options)
        : base(new ForecastSummary(forecast, explainSilence: options.Models is not null), WarningsOf(forecast, options)) => _forecast = forecast;

    /// <summary>Whether the condition is pure planing.</summary>
    public Status Status => _forecast.At.Status;

    /// <summary>The answers of the models that give a number at this condition.</summary>
    public IReadOnlyList<ModelForecast> Models => _forecast.Answers;

    /// <summary>Asks the models.</summary>
    /// <exception cref="InputException">A value is impossible, or a planing condition has no speed.</exception>
    /// <exception cref="ArgumentException">Two models share an id.</exception>
    public static Forecast Run(Condition condition, PredictOptions? options = null)
    {
        using var culture = new InvariantCulture();
        options ??= new();
        options.RequirePossible();
        Physics.Require(condition);
        return new(new Forecaster(options).At(condition), options);
    }

    private static List<Message> WarningsOf(ConditionForecast forecast, PredictOptions options) =>
        [
            .. Implausible.Condition(forecast.At.Condition),
            .. options.Warnings(forecast.At.Condition.Flow),
            .. forecast.Untested.Select(way => $"{way} of the chine file"),
        ];
}
