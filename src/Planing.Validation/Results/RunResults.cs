using Planing.Validation.Advice;
using Planing.Validation.Boats;
using Planing.Validation.Scoring;
using Planing.Validation.Verification;

namespace Planing.Validation.Results;

/// <summary>The results that a report keeps as CSV files, and that the drift gate compares.</summary>
internal sealed record RunResults(
    ScoredRun Run,
    IReadOnlyList<DatasetFit> Fits,
    AdviserSample Sample,
    IReadOnlyList<AdviserTrial> Trials,
    IReadOnlyList<HullTrial> HullTrials,
    IReadOnlyList<AlignmentTrial> AlignmentTrials,
    IReadOnlyList<PrintedValue> PrintedValues
)
{
    public PointsTable Points { get; } = new(Run);

    /// <summary>All but points.csv, which is too large to hold as cells.</summary>
    public IReadOnlyList<ResultTable> Tables { get; } =
    [
        ResultTables.Scores(Run),
        ResultTables.Sections(Run),
        ResultTables.Experiments(Run),
        ResultTables.Grid(Run),
        ResultTables.Fits(Fits),
        ResultTables.Trials(Trials),
        ResultTables.HullTrials(HullTrials),
        ResultTables.AlignmentTrials(AlignmentTrials),
        ResultTables.PrintedValues(PrintedValues),
    ];

    public static RunResults Of(ScoredRun run, CancellationToken cancellation = default)
    {
        // The adviser's trials take as long as all the rest, so they run beside it.
        var sample = AdviserSample.Of(run);
        var trials = Task.Run(() => sample.Trials(cancellation), cancellation);
        var (fits, printedValues) = (DatasetFit.All(run), Verification.PrintedValues.All());
        var (hullTrials, alignmentTrials) = (HullTrial.Run(run.Boats), AlignmentTrial.Run(run.Boats));
        return new(run, fits, sample, trials.GetAwaiter().GetResult(), hullTrials, alignmentTrials, printedValues);
    }

    public ResultTable Table(string path) => Tables.Single(table => table.Path == path);
}
