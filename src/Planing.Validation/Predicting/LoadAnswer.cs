namespace Planing.Validation.Predicting;

/// <summary>What came of asking one model for the length that carries a load.</summary>
internal enum LoadOutcome
{
    /// <summary>A length carries it.</summary>
    Carried,

    /// <summary>The load is zero, so nothing is wetted.</summary>
    Airborne,

    /// <summary>The model covers the section, but no length carries the load.</summary>
    NoLength,

    /// <summary>The model gives no lift for this section.</summary>
    NotCovered,
}

/// <summary>One model's answer for a load.</summary>
internal sealed record LoadAnswer(ModelInfo Model, LoadOutcome Outcome)
{
    /// <summary>The model's numbers at the length that it found; null unless the load is carried.</summary>
    public ModelForecast? Forecast { get; init; }

    /// <summary>Why there is no length, or why the length needs care; otherwise null.</summary>
    public string? Reason { get; init; }

    /// <summary>The wetted length of the keel, in beams. It is null with dry chines, since the estimate holds only for wet ones.</summary>
    public double? KeelLength { get; init; }

    public bool ChinesAreDry => Forecast?.Status == Status.ChinesDry;

    /// <summary>As it is printed: pure, buoyant, chines-dry, airborne, no-length or not-covered.</summary>
    public string StatusId => Forecast?.Status.Id() ?? Outcome.Id();
}

/// <summary>Every model's answer for one load, in the order in which the models were given.</summary>
internal sealed record LoadAnswers(LoadCondition Condition, IReadOnlyList<LoadAnswer> All)
{
    public List<ModelForecast> Forecasts => [.. All.Select(answer => answer.Forecast).OfType<ModelForecast>()];

    public bool IsAirborne => Condition.Load == 0;

    /// <summary>Each model has its own length, and so its own status. This is the status that they share, or "mixed".</summary>
    public string StatusId
    {
        get
        {
            if (IsAirborne)
            {
                return LoadOutcome.Airborne.Id();
            }

            return Forecasts.Select(forecast => forecast.Status).Distinct().ToList() switch
            {
                [] => LoadOutcome.NoLength.Id(),
                [var shared] => shared.Id(),
                _ => "mixed",
            };
        }
    }
}

/// <summary>A row of a table of loads.</summary>
/// <param name="Row">From 1.</param>
/// <param name="Answers">Null if a value is missing or impossible.</param>
/// <param name="Reason">What is wrong with the row, or what the reader remarked on it.</param>
internal sealed record LoadRow(int Row, LoadAnswers? Answers, string? Reason)
{
    public string StatusId => Answers?.StatusId ?? Status.Quarantined.Id();
}
