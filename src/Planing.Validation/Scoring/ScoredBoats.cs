using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Scoring;

/// <summary>A run's free-running rows, each model's balance on them, and the scores. Nothing is fitted to these rows.</summary>
internal sealed record ScoredBoats(
    BoatRow[] Rows,
    IReadOnlyList<PredictionColumn> Columns,
    IReadOnlyList<ScoreGroup> ByDataset,
    IReadOnlyList<ScoreGroup> ByExperiment
)
{
    public static ScoredBoats Of(BoatRow[] rows, IReadOnlyList<PredictionColumn> columns, CancellationToken cancellation)
    {
        List<ScoreGroup> Score(IEnumerable<RowGroup> groups) => ScoreGroup.Score(rows, groups, Quantities.FreeRunning, columns, cancellation);

        return new(rows, columns, Score(RowGroups.ByName(rows, dataset => dataset.Id)), Score(RowGroups.ByExperiment(rows)));
    }
}
