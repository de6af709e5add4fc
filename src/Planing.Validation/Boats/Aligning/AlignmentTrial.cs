using Planing.Validation.Scoring;

namespace Planing.Validation.Boats;

/// <summary>How aligning the leading theory does on one experiment's own runs. Each dead rise in it is a hull of its own.</summary>
internal sealed record AlignmentTrial(string Experiment, string Model, AlignmentScore Score)
{
    private const int MostRows = 400;

    /// <summary>With fewer rows, a score says more of chance than of aligning.</summary>
    private const int LeastRows = 5;

    public static List<AlignmentTrial> Run(ScoredBoats boats)
    {
        var sample = Thinning.Thin([.. Enumerable.Range(0, boats.Rows.Length)], MostRows).Kept;
        var evidence = new BoatEvidence(boats.Rows, boats.Columns, sample);
        if (evidence.Overall.Records is not [{ Column.Model: { } model }, ..])
        {
            return [];
        }

        List<AlignmentTrial> trials = [];
        foreach (var experiment in evidence.Overall.Rows.GroupBy(row => row.Series.Experiment).Where(rows => rows.Count() >= LeastRows))
        {
            var scores =
                from hull in experiment.GroupBy(row => row.Series.DeadriseDeg)
                let runs = RunError.Of(model, hull, hull.First().Boat)
                from score in AlignmentScore.All(runs, isSeaTrial: false, evidence.ErrorsOf(model))
                select score;
            foreach (var kind in scores.GroupBy(score => (score.HeldOut, score.Quantity)).OrderBy(kind => kind.Key))
            {
                trials.Add(new(experiment.Key, model.Info.Id, kind.Aggregate((sum, score) => sum.Plus(score))));
            }
        }

        return trials;
    }
}
