using Planing.Validation.Reporting.Pages;
using Planing.Validation.Scoring;

namespace Planing.Validation.Reporting.Summaries;

internal sealed class RunSummary(ScoredRun run) : ISummary
{
    private const int Leaders = 5;

    public void Write(PlainText text)
    {
        text.Table(["Dataset", "Rows", "By status"], run.Datasets.Select(dataset => new object?[] { dataset.Id, dataset.RowCount, run.Tally(dataset) }));
        foreach (var group in OverviewPage.Boards(run))
        {
            var ranking = group.Ranking;
            text.Lines($"\n{group.Quantity.Title()}, {group.Title()} ({Words.Count(ranking.Rows, "row")}, {Words.Count(ranking.Series, "series", "series")})")
                .Table(["Model", "RMS", "95 % interval", "Bias", "Behind, in points", "Remarks"], Lines(ranking));
        }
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
            leaderboard = run.BySection.Select(Json),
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
                tie = place == 0 || (standing.BehindInterval is null && !standing.Ties) ? (bool?)null : standing.Ties,
                basis = standing.Score.Basis,
            }),
        };

    /// <summary>A user's own model is shown wherever it stands.</summary>
    private static IEnumerable<object?[]> Lines(Ranking ranking)
    {
        foreach (var standing in ranking.Standings.Where((standing, place) => place < Leaders || standing.Model.Provenance == Provenance.UserSupplied))
        {
            var score = standing.Score;
            yield return [score.Model.Id, score.All.Rms.Percent(), score.RmsInterval.Range(), score.All.Bias.SignedPercent(), standing.Gap(ranking), score.Remarks()];
        }

        foreach (var (score, leader) in ranking.Unranked.Where(other => other.Score.Model.Provenance == Provenance.UserSupplied))
        {
            var remark = $"{Words.Count(score.All.Count, "row")}, on which the leader has {leader.All.Rms.Percent()}";
            yield return [score.Model.Id, score.All.Rms.Percent(), "", score.All.Bias.SignedPercent(), "not ranked", remark];
        }
    }
}
