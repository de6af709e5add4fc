using Planing.Validation.Advice;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>The planing rows on which the adviser is mapped and tried. Both ask it thousands of questions, so a large run is thinned.</summary>
/// <param name="Lift">The evidence on lift.</param>
/// <param name="Center">The evidence on center of pressure.</param>
/// <param name="Note">Words for the reader if some rows were left out to save time; otherwise empty.</param>
/// <param name="Series">The series that are held out in turn.</param>
/// <param name="Experiments">The experiments that are held out in turn.</param>
internal sealed record AdviserSample(Evidence Lift, Evidence Center, string Note, IReadOnlyList<Series> Series, IReadOnlyList<string> Experiments)
{
    private const int MostRows = 1000,
        MostMaps = 5,
        MostHeldOut = 40;

    /// <summary>For each dead rise, the section with the most rows.</summary>
    public List<SectionKey> Sections =>
        [
            .. Lift.Points.CountBy(point => point.Series.Section)
                .OrderByDescending(section => section.Value)
                .Select(section => section.Key)
                .DistinctBy(section => section.DeadriseDeg)
                .OrderBy(section => section.DeadriseDeg),
        ];

    public static AdviserSample Of(ScoredRun run)
    {
        var (rows, note) = Thinning.Thin<Point>([.. run.Points.Where(point => point is { IsScored: true, Condition.Flow: Flow.Planing })], MostRows);
        var series = Thinning.Thin<Series>([.. rows.Select(point => point.Series).Distinct()], MostHeldOut).Kept;
        var experiments = Thinning.Thin<string>([.. rows.Select(point => point.Dataset.Experiment()).Distinct()], MostHeldOut).Kept;
        return new(Evidence.Of(rows, run.Models, Quantity.Lift), Evidence.Of(rows, run.Models, Quantity.CenterOfPressure), note, series, experiments);
    }

    public List<AdviserTrial> Trials(CancellationToken cancellation)
    {
        Func<AdviserTrial>[] trials =
        [
            () => AdviserTrial.BySeries(Lift, Series),
            () => AdviserTrial.BySeries(Center, Series),
            () => AdviserTrial.ByExperiment(Lift, Experiments),
            () => AdviserTrial.ByExperiment(Center, Experiments),
        ];
        return [.. Chunks.Map(trials, run => run(), cancellation).Where(trial => trial.Rows > 0)];
    }

    public RegimeMap[] Maps(CancellationToken cancellation) =>
        Chunks.Map(Thinning.Thin(Sections, MostMaps).Kept, section => RegimeMap.Of(Lift, section), cancellation);
}
