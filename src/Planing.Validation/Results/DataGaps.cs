using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>Where the pure-planing rows lie. Rows from which buoyancy was subtracted have no CV.</summary>
internal sealed record PureRows(int Count, Extent TrimDeg, Extent? Cv, int AtBoatTrim);

/// <summary>Where the free-running rows lie.</summary>
internal sealed record FreeRows(int Count, int Experiments, Extent Cv, Extent Load, Extent DeadriseDeg, Extent? TrimDeg);

/// <summary>What a run's data do not cover.</summary>
/// <param name="Pure">Null if there are no pure-planing rows.</param>
/// <param name="Free">Null if there are no free-running rows.</param>
/// <param name="Absent">The kinds of surface that nothing tests.</param>
/// <param name="OutOfRange">The models that are scored almost wholly outside their stated ranges.</param>
internal sealed record DataGaps(PureRows? Pure, FreeRows? Free, IReadOnlyList<string> Absent, IReadOnlyList<string> OutOfRange)
{
    /// <summary>Boats run below this trim, in degrees.</summary>
    public const double BoatTrim = 8;

    private const double LeastShareInRange = 0.05;

    private static readonly (string Name, Func<SectionKey, bool> Test)[] Kinds =
    [
        ("chine flare", section => section.Chine == ChineShape.Flared),
        ("chine strips", section => section.Chine == ChineShape.Strips),
        ("triangular plates", section => section.Planform == Planform.Triangular),
        ("submerged surfaces", section => section.Flow == Flow.Submerged),
    ];

    public static DataGaps Of(ScoredRun run)
    {
        var absent = Kinds.Where(kind => !run.Sections.Any(kind.Test)).Select(kind => kind.Name).ToList();
        if (!run.Points.Any(point => point.Status == Status.ChinesDry))
        {
            absent.Add("dry chines");
        }

        var outOfRange = run
            .ByDataset.Concat(run.Boats.ByDataset)
            .Where(group => group.Quantity is Quantity.Lift or Quantity.Trim)
            .SelectMany(group => group.Scores)
            .Where(score => run.Columns.Any(column => column.Info == score.Model))
            .GroupBy(score => score.Model.Id)
            .Where(model => model.Sum(score => score.Inside.Count) < LeastShareInRange * model.Sum(score => score.All.Count))
            .Select(model => model.Key);
        return new(Spread([.. run.Points.Where(point => point.Status == Status.Pure)]), Spread(run.Boats.Rows), absent, [.. outOfRange]);
    }

    private static PureRows? Spread(List<Point> pure)
    {
        if (pure.Count == 0)
        {
            return null;
        }

        var speeds = pure.Select(point => point.Condition.SpeedCoefficient!.Value).Where(double.IsFinite);
        var atBoatTrim = pure.Count(point => point.TrimDeg < BoatTrim);
        return new(pure.Count, Span(pure.Select(point => point.TrimDeg)), speeds.Any() ? Span(speeds) : null, atBoatTrim);
    }

    private static FreeRows? Spread(BoatRow[] rows)
    {
        if (rows.Length == 0)
        {
            return null;
        }

        var experiments = rows.DistinctBy(row => row.Series.Experiment).Count();
        var trims = rows.Select(row => row.TrimDeg).Where(double.IsFinite);
        return new(
            rows.Length,
            experiments,
            Span(rows.Select(row => row.Case.Cv)),
            Span(rows.Select(row => row.Case.Load)),
            Span(rows.Select(row => row.Case.Section.Deadrise.Degrees)),
            trims.Any() ? Span(trims) : null
        );
    }

    private static Extent Span(IEnumerable<double> values) => new(values.Min(), values.Max());
}
