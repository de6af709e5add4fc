using Planing.Validation.Scoring;

namespace Planing.Validation.Results;

/// <summary>One theory's predictions beside the measurements, for a plot.</summary>
internal sealed record TheoryErrors(ModelScore Score, IReadOnlyList<Residual> Rows);

/// <summary>The fixed-trim ranking that a report opens with.</summary>
/// <param name="Group">The runs and their ranking.</param>
/// <param name="Rival">The theory that the leader is compared with; null if there is none.</param>
/// <param name="Errors">The leader's errors, and then the rival's, on the runs that both predict.</param>
/// <param name="Note">Words for the plot's title if some runs were left out; otherwise empty.</param>
internal sealed record MainResult(ScoreGroup Group, ModelScore? Rival, IReadOnlyList<TheoryErrors> Errors, string Note)
{
    public static MainResult Of(ScoredRun run, ScoreGroup group)
    {
        var rival = RivalIn(group.Ranking);
        List<ModelScore> scores = [group.Ranking.Leader.Score];
        if (rival is not null)
        {
            scores.Add(rival);
        }

        var quantity = group.Quantity;
        var columns = scores.ConvertAll(score => run.Columns.First(column => column.Info == score.Model));
        bool IsCompared(int row) => run.Points[row].Has(quantity) && columns.TrueForAll(column => column.Answers(quantity, row));

        var (rows, note) = Thinning.Thin<int>([.. group.Rows.Where(IsCompared)]);
        List<TheoryErrors> errors = [];
        foreach (var (score, column) in scores.Zip(columns))
        {
            Residual At(int row) => new(run.Points[row], run.Points[row].Value(quantity), column[quantity, row]!.Value, column.InRange(row));
            errors.Add(new(score, rows.ConvertAll(At)));
        }

        return new(group, rival, errors, note);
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
