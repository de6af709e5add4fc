using Planing.Validation.Boats;
using Planing.Validation.Reporting.Boats;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>What validate prints: the answer, the summary tables and the caveats, on one screen.</summary>
internal sealed class RunSummary(ScoredRun run, Headlines headlines) : ISummary
{
    // These limits keep the whole summary near 40 lines.
    private const int MostGroups = 10,
        MostOwnModels = 3;

    public void Write(PlainText text)
    {
        if (headlines.WhyNothing?.ForTool is { } reason)
        {
            text.Lines($"No row could be scored: {reason}.");
            return;
        }

        foreach (var sentence in OpeningText.Of(run, headlines))
        {
            if (sentence.Answer != "")
            {
                text.Lines(Words.OneLine(sentence.Answer));
            }

            Indented(text, [sentence.Grounds]);
        }

        Indented(text, OwnModels().Take(MostOwnModels));
        if (headlines.FixedTrim.Count > 0)
        {
            var lines = headlines.FixedTrim.Take(MostGroups).Select(group => AnswerText.Line(group, Name));
            Indented(text.Lines().Table(AnswerText.FixedHeaders, lines), [AnswerText.TieRule]);
        }

        WriteBoats(text);
        Indented(text, AnswerText.Footnotes(headlines.FixedTrim.Concat(run.Boats.ByExperiment)));
        Indented(text.Lines($"\n{GapsText.Heading}:"), GapsText.Of(run, headlines.Gaps));
        text.Lines($"\n{RowsRead()}");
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

    private static object Name(ModelInfo model, Basis basis) => model.Id + basis.Mark();

    private static void Indented(PlainText text, IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            text.Lines($"  {Words.OneLine(line)}");
        }
    }

    private void WriteBoats(PlainText text)
    {
        if (headlines.Boats.Count > 0)
        {
            text.Lines().Table(AnswerText.BoatHeaders, headlines.Boats.SelectMany(regime => AnswerText.Lines(regime, Name)));
            Indented(text, [AnswerText.SpeedRanges, FreeRunningText.Weighting]);
        }

        var hasSeveralExperiments = headlines.Boats.Any(AnswerText.ShowsNewHull);
        if (hasSeveralExperiments)
        {
            Indented(text, AnswerText.NewHullNotes);
        }

        // A user who scores one experiment, or hulls of their own, wants to see which theory does best on them.
        var hasOwnHulls = run.Boats.Rows.Any(row => !row.Dataset.IsBundled);
        if (run.Boats.ByExperiment.Count > 0 && (hasOwnHulls || !hasSeveralExperiments))
        {
            text.Lines().Table(AnswerText.ExperimentHeaders, AnswerText.ByExperiment(run));
        }

        if (headlines.Boats.Count > 0)
        {
            Indented(text, [LeadingTheory.Rule]);
        }
    }

    private string RowsRead()
    {
        var statuses = run.Datasets.SelectMany(run.Statuses).GroupBy(status => status.Key, status => status.Value);
        var counts = statuses.OrderBy(status => status.Key).Select(status => $"{status.Sum():N0} {status.Key.Id()}");
        var datasets = Words.Count(run.Datasets.Count(dataset => dataset.RowCount > 0), "dataset");
        var read = $"Planing read {Words.Count(run.Points.Length, "row")} in {datasets}: {Words.List(counts)}.";

        var scoredTwice = run.Boats.Rows.Length - run.Points.Count(point => point.Status is Status.Planing or Status.Hump);
        if (scoredTwice == 0)
        {
            return read;
        }

        var both = Words.Count(scoredTwice, "free-running row");
        return $"{read}\nThese counts put {both} with a measured wetted length under a fixed-trim status. Such rows are scored both ways.";
    }

    /// <summary>A line for each of the user's own models, however it ranks, on the group where it predicts the most runs.</summary>
    private IEnumerable<string> OwnModels()
    {
        var own =
            from scored in run.BySection.Concat(run.Boats.ByExperiment)
            from score in scored.Scores
            where score is { Model.Provenance: Provenance.UserSupplied, All.Count: > 0 }
            select (Group: scored, Score: score);
        foreach (var model in own.GroupBy(entry => entry.Score.Model.Id))
        {
            var (group, score) = model.MaxBy(entry => entry.Score.All.Count);
            yield return $"Your model {model.Key} has an RMS error of {score.RmsIn(group.Quantity)} in {group.Quantity.Noun()} "
                + $"over {Words.Count(score.All.Count, "run")} ({group.Title()}).";
        }
    }
}
