using Planing.Validation.Predicting;
using Planing.Validation.Scoring;

namespace Planing.Validation.Results;

/// <summary>One theory's predictions beside the measurements, for a plot.</summary>
internal sealed record TheoryErrors(ModelScore Score, IReadOnlyList<Residual> Rows);

/// <summary>The fixed-trim ranking that a report opens with.</summary>
/// <param name="Group">The runs and their ranking.</param>
/// <param name="Rival">The theory that the leader is compared with; null if there is none.</param>
/// <param name="Errors">The leader's errors, and then the rival's, on the runs of the ranking.</param>
/// <param name="Note">Words for the plot's title if some runs were left out; otherwise empty.</param>
internal sealed record MainResult(ScoreGroup Group, ModelScore? Rival, IReadOnlyList<TheoryErrors> Errors, string Note)
{
    /// <summary>How many of the runs the leader's constants came from, or may have.</summary>
    public int InSampleRuns { get; private init; }

    public static MainResult Of(ScoredRun run, ScoreGroup group)
    {
        var rival = RivalIn(group.Ranking);
        List<ModelScore> scores = [group.Ranking.Leader.Score];
        if (rival is not null)
        {
            scores.Add(rival);
        }

        var quantity = group.Quantity;
        PredictionColumn ColumnOf(ModelInfo model) => run.Columns.First(column => column.Info == model);

        // The ranking counts only the runs that every ranked theory predicts, so the plot shows the same runs.
        var columns = scores.ConvertAll(score => ColumnOf(score.Model));
        var ranked = group.Ranking.Standings.Select(standing => ColumnOf(standing.Model)).ToList();
        bool IsCompared(int row) => run.Points[row].Has(quantity) && ranked.TrueForAll(column => column.Answers(quantity, row));

        var compared = group.Rows.Where(IsCompared).ToList();
        var (rows, note) = Thinning.Thin(compared);
        List<TheoryErrors> errors = [];
        foreach (var (score, column) in scores.Zip(columns))
        {
            Residual At(int row) => new(run.Points[row], run.Points[row].Value(quantity), column[quantity, row]!.Value, column.InRange(row));
            errors.Add(new(score, rows.ConvertAll(At)));
        }

        var sources = group.Datasets.Where(dataset => Bases.Of(columns[0].Model, quantity, [dataset], []) == Basis.InSample).ToHashSet();
        return new(group, rival, errors, note) { InSampleRuns = compared.Count(row => sources.Contains(run.Points[row].Dataset)) };
    }

    /// <summary>An in-sample score flatters the leader, so it is set beside the best theory that owes nothing to these runs.</summary>
    private static ModelScore? RivalIn(Ranking ranking)
    {
        if (ranking.Leader.Score.Basis != Basis.InSample)
        {
            return ranking.FirstBeaten?.Score;
        }

        var independent = ranking.Standings.Where(standing => standing.Score.Basis == Basis.Independent);
        return independent.MinBy(standing => Ranking.SortKey(standing.Score.All.Rms))?.Score;
    }
}
