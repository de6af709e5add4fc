namespace Planing.Validation.Predicting;

/// <summary>What a user must know before trusting a wetted length that was found from a load.</summary>
internal static class LoadWarnings
{
    private const string Triangle =
        "on a triangular plate the length is the overall wetted length, and the beam is the wetted base, which is held fixed; "
        + "on a real plate that base narrows as the load falls";

    public static List<Message> AboutInput(LoadAnswers answers, PredictOptions options)
    {
        List<Message> warnings = [.. options.Warnings(Flow.Planing)];
        foreach (var way in answers.Forecasts.FirstOrDefault(forecast => forecast.Untested.Count > 0)?.Untested ?? [])
        {
            warnings.Add($"{way} of the chine file");
        }

        return warnings;
    }

    public static List<Message> AboutResult(LoadAnswers answers, PredictOptions options)
    {
        List<Message> warnings = [];
        if (answers.Forecasts.Count == 0)
        {
            warnings.Add("no wetted length carries this load, according to the models that were asked");
        }
        else if (IdsOf(answers, answer => answer.Forecast is null) is { } without && options.Models is not null)
        {
            warnings.Add($"there is no wetted length for this load from {without}; the output gives the reason");
        }

        if (IdsOf(answers, answer => answer.ChinesAreDry) is { } dry)
        {
            warnings.Add($"the chines would be dry, according to {dry}; the length and drag are then only a rough guide");
        }

        if (answers.Condition.Section.Planform == Planform.Triangular)
        {
            warnings.Add(Triangle);
        }

        return warnings;
    }

    /// <summary>Goes through the rows once, and names the rows of each kind of trouble.</summary>
    public static (List<Message> AboutInput, List<Message> AboutResult) OfTable(
        Dataset table,
        IEnumerable<LoadRow> rows,
        PredictOptions options,
        CancellationToken cancellation
    )
    {
        List<LoadRow> faulty = [];
        List<int> untested = [], dry = [], uncarried = [];
        List<(string Model, int Row)> missed = [];
        foreach (var row in rows)
        {
            cancellation.ThrowIfCancellationRequested();
            if (row.Answers is not { } answers)
            {
                faulty.Add(row);
                continue;
            }

            var forecasts = answers.Forecasts;
            AddIf(forecasts.Exists(forecast => forecast.Untested.Count > 0), untested, row);
            AddIf(answers.All.Any(answer => answer.ChinesAreDry), dry, row);
            AddIf(forecasts.Count == 0 && !answers.IsAirborne, uncarried, row);

            // A model that was asked for by name should not leave empty cells without a word.
            if (options.Models is not null && forecasts.Count > 0)
            {
                missed.AddRange(answers.All.Where(answer => answer.Forecast is null).Select(answer => (answer.Model.Id, row.Row)));
            }
        }

        List<Message> aboutInput = [], aboutResult = [];
        void Warn(List<Message> warnings, IEnumerable<int> which, Func<string, string> sentence)
        {
            if (which.Any())
            {
                warnings.Add($"{table.Table.Name}: {sentence(Words.Runs(which))}");
            }
        }

        var reasons = Words.Some(faulty.Select(row => row.Reason!).Distinct(), 3, "; ");
        Warn(aboutInput, faulty.Select(row => row.Row), runs => $"no prediction for row {runs} ({reasons})");
        Warn(aboutInput, untested, runs => $"row {runs} is outside the range that the chine file was tested in");
        Warn(aboutResult, uncarried, runs => $"no wetted length carries the load of row {runs}, according to the models that were asked");
        foreach (var model in missed.GroupBy(entry => entry.Model, entry => entry.Row))
        {
            Warn(aboutResult, model, runs => $"{model.Key} gives no wetted length for row {runs}");
        }

        Warn(aboutResult, dry, runs => $"the chines would be dry in row {runs}; the length and drag are only a rough guide where the status is chines-dry");
        if (table.Descriptor.Planform == Planform.Triangular)
        {
            aboutResult.Add(Triangle);
        }

        return (aboutInput, aboutResult);
    }

    private static void AddIf(bool holds, List<int> rows, LoadRow row)
    {
        if (holds)
        {
            rows.Add(row.Row);
        }
    }

    private static string? IdsOf(LoadAnswers answers, Func<LoadAnswer, bool> counts) =>
        answers.All.Any(counts) ? Words.List(answers.All.Where(counts).Select(answer => answer.Model.Id)) : null;
}
