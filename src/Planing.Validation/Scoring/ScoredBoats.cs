using Planing.Validation.Predicting;
using Planing.Validation.Screening;

namespace Planing.Validation.Scoring;

/// <summary>A run's free-running rows, each model's balance on them, and the scores. Nothing is fitted to these rows.</summary>
internal sealed record ScoredBoats(BoatRow[] Rows, IReadOnlyList<PredictionColumn> Columns, IReadOnlyList<ScoreGroup> ByDataset, IReadOnlyList<ScoreGroup> ByExperiment)
{
    public static ScoredBoats Of(BoatRow[] rows, IReadOnlyList<PredictionColumn> columns, CancellationToken cancellation)
    {
        List<ScoreGroup> By(Func<Dataset, string> name) => ScoreGroup.Score(rows, RowGroups.ByName(rows, name), Quantities.FreeRunning, columns, cancellation);

        return new(rows, columns, By(dataset => dataset.Id), By(dataset => dataset.Experiment()));
    }
}
