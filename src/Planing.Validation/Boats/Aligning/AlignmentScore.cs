using Planing.Validation.Boats;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation;

/// <summary>Which of a hull's runs are held out together.</summary>
public enum RunGroup
{
    /// <summary>Each run alone. A repeat of it stays in, and flatters the score.</summary>
    Run,

    /// <summary>The runs at one weight and center of gravity.</summary>
    Loading,

    /// <summary>The runs at one weight.</summary>
    Load,
}

/// <summary>How well aligning predicts runs that it has not seen.</summary>
public sealed record AlignmentScore
{
    // The alignment is made again for each fold. Beyond so many runs there are ten folds, each scored on a sample.
    private const int MostRunsSingly = 60,
        FewerFolds = 10,
        MostScoredInFold = 60;

    // In logarithms. A loading is set to within a percent, and loads closer than a tenth are one.
    private const double SameLoading = 0.01,
        SameLoad = 0.1;

    private AlignmentScore(Quantity quantity, RunGroup heldOut) => (Quantity, HeldOut) = (quantity, heldOut);

    /// <summary>Trim or resistance.</summary>
    public Quantity Quantity { get; }

    /// <summary>What is left out.</summary>
    public RunGroup HeldOut { get; }

    /// <summary>How many runs were predicted.</summary>
    public int Count => Aligned.Count;

    /// <summary>How many of them lie inside their 95 % interval.</summary>
    public int Covered { get; private init; }

    /// <summary>The theory's RMS error on them, at the size of the boat: in degrees for trim, and as a fraction for resistance.</summary>
    public double RmsBefore => Unaligned.Rms;

    /// <summary>The same after aligning to the other runs.</summary>
    public double Rms => Aligned.Rms;

    internal int Groups { get; private init; }

    /// <summary>Whether several groups were held out at once, as they are many.</summary>
    internal bool IsInTenths { get; private init; }

    private SeriesSum Unaligned { get; init; }

    private SeriesSum Aligned { get; init; }

    /// <summary>A score for each quantity and kind of group, if at least two groups of that kind measure the quantity.</summary>
    /// <param name="runs">One hull's runs.</param>
    /// <param name="isSeaTrial">Whether they are of a sea trial.</param>
    /// <param name="newHull">The theory's error on a new hull, for each quantity that is to be scored.</param>
    internal static IEnumerable<AlignmentScore> All(IReadOnlyList<RunError> runs, bool isSeaTrial, IEnumerable<HullError> newHull)
    {
        List<AlignmentScore> scores = [];
        foreach (var kind in Enum.GetValues<RunGroup>())
        {
            var groups = GroupsOf([.. runs], kind);
            var folds = runs.Count > MostRunsSingly ? Math.Min(FewerFolds, groups.Count) : groups.Count;
            var predictions = HeldOutPredictions(groups, folds, isSeaTrial).ToList();
            foreach (var error in newHull)
            {
                var measuring = groups.Count(group => group.Exists(run => double.IsFinite(run.In(error.Quantity))));
                scores.Add(Of(predictions, kind, error) with { Groups = measuring, IsInTenths = folds < groups.Count });
            }
        }

        return scores.Where(score => score.Count > 0).OrderBy(score => score.Quantity);
    }

    /// <summary>The score of two hulls' runs together.</summary>
    internal AlignmentScore Plus(AlignmentScore other) =>
        this with { Unaligned = Unaligned + other.Unaligned, Aligned = Aligned + other.Aligned, Covered = Covered + other.Covered, Groups = Groups + other.Groups };

    /// <summary>Each run beside the estimate that the other folds give it.</summary>
    private static IEnumerable<(RunError Run, Estimate Estimate)> HeldOutPredictions(List<List<RunError>> groups, int folds, bool isSeaTrial)
    {
        for (var fold = 0; fold < folds; fold++)
        {
            var correction = new HullCorrection([.. groups.Where((_, index) => index % folds != fold).SelectMany(group => group)], isSeaTrial);
            var hidden = groups.Where((_, index) => index % folds == fold).SelectMany(group => group).ToList();
            foreach (var run in Thinning.Thin(hidden, MostScoredInFold).Kept)
            {
                yield return (run, correction.Apply(run.Theory, run.Row.Case, run.Weight));
            }
        }
    }

    /// <summary>A run counts only if it measures the quantity, and so does some run of the other folds.</summary>
    private static AlignmentScore Of(List<(RunError Run, Estimate Estimate)> predictions, RunGroup kind, HullError newHull)
    {
        var quantity = newHull.Quantity;
        double Error(double predicted, double measured) => quantity == Quantity.Trim ? predicted - measured : predicted / measured - 1;

        var (before, after, covered) = (default(SeriesSum), default(SeriesSum), 0);
        foreach (var (run, estimate) in predictions)
        {
            var (measured, aligned) = (run.Measured(quantity), quantity == Quantity.Trim ? estimate.TrimDeg : estimate.Resistance);
            if (double.IsFinite(measured) && BoatIntervals.AroundCorrection(estimate, newHull, run.Row.Case.Cv) is { } interval)
            {
                (before, after) = (before.Add(Error(run.Theory.Value(quantity), measured)), after.Add(Error(aligned, measured)));
                covered += interval.Contains(measured) ? 1 : 0;
            }
        }

        return new(quantity, kind) { Unaligned = before, Aligned = after, Covered = covered };
    }

    private static List<List<RunError>> GroupsOf(List<RunError> runs, RunGroup kind) =>
        kind switch
        {
            RunGroup.Run => runs.ConvertAll(run => new List<RunError> { run }),
            RunGroup.Load => Split(runs, at => at.Load, SameLoad),
            _ => [.. Split(runs, at => at.Load, SameLoading).SelectMany(load => Split(load, at => at.LcgBeam, SameLoading))],
        };

    /// <summary>A group ends where a value lies further than the tolerance from the group's first. Rounding could separate two close values.</summary>
    private static List<List<RunError>> Split(List<RunError> runs, Func<BoatCase, double> value, double tolerance)
    {
        List<List<RunError>> groups = [];
        foreach (var run in runs.OrderBy(run => value(run.Row.Case)))
        {
            if (groups.Count == 0 || Math.Log(value(run.Row.Case) / value(groups[^1][0].Row.Case)) > tolerance)
            {
                groups.Add([]);
            }

            groups[^1].Add(run);
        }

        return groups;
    }
}
