using Planing.Validation.Boats;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>The answer by regime, on one screen.</summary>
internal sealed class RunSummary(ScoredRun run, Headlines headlines) : ISummary
{
    // So that the whole stays within 40 lines.
    private const int MostGroups = 10,
        MostOwnModels = 3;

    public void Write(PlainText text)
    {
        static object Name(ModelInfo model, Basis basis) => model.Id + basis.Mark();

        if (headlines.WhyNothing?.ForTool is { } reason)
        {
            text.Lines($"No row could be scored: {reason}.");
            return;
        }

        var statuses = run.Datasets.SelectMany(run.Statuses).GroupBy(status => status.Key, status => status.Value).OrderBy(status => status.Key);
        text.Lines($"{Words.Count(run.Points.Length, "row")} in {Words.Count(run.Datasets.Count(dataset => dataset.RowCount > 0), "dataset")}: {Words.List(statuses.Select(status => $"{status.Sum():N0} {status.Key.Id()}"))}.");
        var scoredTwice = run.Boats.Rows.Length - run.Points.Count(point => point.Status is Status.Planing or Status.Hump);
        if (scoredTwice > 0)
        {
            text.Lines($"{Words.Count(scoredTwice, "free-running row")} with a wetted length: counted above at fixed trim, and scored both ways.");
        }

        if (run.Boats.ByExperiment.Count > 0)
        {
            WriteBoats(text.Lines(), Name);
        }

        if (headlines.FixedTrim.Count > 0)
        {
            text.Lines().Table(AnswerText.FixedHeaders, headlines.FixedTrim.Take(MostGroups).Select(group => AnswerText.Line(group, Name)));
        }

        foreach (var line in OwnModels().Take(MostOwnModels))
        {
            text.Lines($"  {Words.OneLine(line)}");
        }

        text.Lines($"\n{AnswerText.TieRule}\n{AnswerText.Footnote(headlines.FixedTrim.Concat(run.Boats.ByExperiment))}".TrimEnd())
            .Lines($"\nWhat the data do not cover:{string.Concat(AnswerText.Gaps(run, headlines.Gaps).Select(gap => $"\n  {Words.OneLine(gap)}"))}");
    }

    public object Json() =>
        new
        {
            data_hash = Dataset.CombinedHash(run.Datasets),
            datasets = run.Datasets.Select(dataset => new
            {
                dataset = dataset.Id,
                rows = dataset.RowCount,
                statuses = run.Statuses(dataset).ToDictionary(status => status.Key.Id(), status => status.Value),
            }),
            leaderboard = run.BySection.Concat(run.Boats.ByExperiment).Select(Json),
            scores = run.Scores.Select(score => new
            {
                dataset = score.Dataset,
                status = score.Status,
                quantity = score.Quantity.Column(),
                model = score.Model,
                n = score.Count,
                bias = score.Bias,
                rms = score.Rms,
                mae = score.MeanAbsolute,
                max = score.Largest,
                basis = score.Basis,
                failed = score.Failed,
            }),
        };

    private static object Json(ScoreGroup group) =>
        new
        {
            section = group.Name,
            status = group.Status,
            quantity = group.Quantity.Column(),
            n = group.Ranking.Rows,
            series = group.Ranking.Series,
            models = group.Ranking.Standings.Select((standing, place) => new
            {
                model = standing.Model.Id,
                rms = standing.Score.All.Rms,
                low = standing.Score.RmsInterval?.Low,
                high = standing.Score.RmsInterval?.High,
                bias = standing.Score.All.Bias,
                tie = place == 0 ? (bool?)null : standing.Ties,
                basis = standing.Score.Basis,
            }),
        };

    private void WriteBoats(PlainText text, Func<ModelInfo, Basis, object> name)
    {
        if (headlines.Boats.Count > 0)
        {
            text.Table(AnswerText.BoatHeaders, headlines.Boats.Select(regime => AnswerText.Line(regime, name)))
                .Lines($"  {LeadingTheory.Rule}");
        }

        foreach (var line in AnswerText.ByExperiment(run))
        {
            text.Lines($"  {Words.OneLine(line)}");
        }
    }

    /// <summary>A user's model is shown wherever it stands, in the group where it answers the most rows.</summary>
    private IEnumerable<string> OwnModels() =>
        from scored in run.BySection.Concat(run.Boats.ByExperiment)
        from score in scored.Scores
        where score is { Model.Provenance: Provenance.UserSupplied, All.Count: > 0 }
        group (Group: scored, Score: score) by score.Model.Id into model
        let widest = model.MaxBy(entry => entry.Score.All.Count)
        let quantity = widest.Group.Quantity
        select $"Your {model.Key}: {widest.Score.RmsIn(quantity)} RMS in {quantity.Title().ToLowerInvariant()} on {Words.Count(widest.Score.All.Count, "row")} ({widest.Group.Title()}).";
}
