using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Results;

/// <summary>Where the pure-planing rows lie.</summary>
internal sealed record PureRows(int Count, Extent TrimDeg, Extent LengthBeam, Extent Cv, IReadOnlyList<double> Deadrises, int Flat, int Slow);

/// <summary>What a run's data do not cover.</summary>
/// <param name="Pure">Null if there are no such rows.</param>
/// <param name="Absent">The kinds of surface that nothing tests.</param>
/// <param name="OutOfRange">The models that are scored almost wholly outside their stated ranges.</param>
internal sealed record DataGaps(PureRows? Pure, IReadOnlyList<string> Absent, IReadOnlyList<string> OutOfRange)
{
    // Boats run below these.
    public const double BoatTrim = 8,
        BoatCv = 5;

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
            .ByDataset.Where(group => group.Quantity == Quantity.Lift)
            .SelectMany(group => group.Scores)
            .GroupBy(score => score.Model.Id)
            .Where(model => model.Sum(score => score.Inside.Count) < LeastShareInRange * model.Sum(score => score.All.Count))
            .Select(model => model.Key);
        return new(Spread([.. run.Points.Where(point => point.Status == Status.Pure)]), absent, [.. outOfRange]);
    }

    private static PureRows? Spread(List<Point> pure)
    {
        if (pure.Count == 0)
        {
            return null;
        }

        Extent Span(Func<Point, double> value) => new(pure.Min(value), pure.Max(value));

        return new(
            pure.Count,
            Span(point => point.TrimDeg),
            Span(point => point.Condition.LengthBeam),
            Span(point => point.Condition.SpeedCoefficient!.Value),
            [.. pure.Select(point => point.Series.Section.DeadriseDeg).Distinct().Order()],
            pure.Count(point => point.TrimDeg < BoatTrim),
            pure.Count(point => point.Condition.SpeedCoefficient < BoatCv)
        );
    }
}
