using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Advice;

/// <summary>Free-running rows, and each model's balance on them.</summary>
/// <param name="rows">All of a run's.</param>
/// <param name="columns">By those rows, with whisker spray and without.</param>
/// <param name="usable">The indexes of the rows that count.</param>
/// <param name="withSpray">Which of the columns are ranked.</param>
internal sealed class BoatEvidence(BoatRow[] rows, IReadOnlyList<PredictionColumn> columns, IReadOnlyList<int> usable, bool withSpray = false)
{
    // As factors. Trim and resistance follow speed and the center of gravity closely, and load much less.
    private const double SpeedReach = 1.5,
        LcgReach = 1.6,
        LoadReach = 2.5;

    /// <summary>A boat's center of gravity lies near its center of pressure, at about this share of the wetted length.</summary>
    private const double UsualCenter = 0.7;

    private static readonly Quantity[] Judged = [Quantity.Trim, Quantity.Resistance];

    private readonly Dictionary<(PredictionColumn, Status, Quantity), HullSpread?> _spreads = [];
    private readonly Dictionary<Status, BoatRanking> _byRegime = [];

    public IReadOnlyList<PredictionColumn> Columns { get; } = [.. columns.Where(column => column.Model is not null && column.HasSpray == withSpray)];

    public BoatEvidence Without(string experiment) => new(rows, columns, [.. usable.Where(index => rows[index].Series.Experiment != experiment)], withSpray);

    /// <param name="query">The boat.</param>
    /// <param name="objection">Why a model may not be recommended for it, if it may not.</param>
    public BoatRanking Rank(BoatCase query, Func<PredictionColumn, string?> objection) =>
        Rank(row => IsLike(row.Case, query) && Neighborhood.WithinFactor(row.Case.Load, query.Load, LoadReach), objection);

    /// <summary>On hulls that ran near a given trim and wetted length.</summary>
    public BoatRanking Rank(Condition condition)
    {
        if (condition is not { Flow: Flow.Planing, SpeedCoefficient: { } cv })
        {
            return BoatRanking.None;
        }

        var query = new BoatCase(condition.Section, cv, double.NaN, UsualCenter * condition.LengthBeam);
        return Rank(
            row => IsLike(row.Case, query) && Neighborhood.IsNearInTrim(row.TrimDeg, condition.Trim.Degrees),
            column => column.Model!.MissesBuoyancy(condition, Quantity.Lift) ? MissedBuoyancy.Objection : null
        );
    }

    /// <summary>On all rows of a regime.</summary>
    public BoatRanking Rank(Status regime)
    {
        if (!_byRegime.TryGetValue(regime, out var ranking))
        {
            var inRegime = usable.Where(index => rows[index].Status == regime).ToList();
            ranking = Rank(row => row.Status == regime, column => MissedBuoyancy.On(rows, inRegime, column) ? MissedBuoyancy.Objection : null);
            _byRegime[regime] = ranking;
        }

        return ranking;
    }

    /// <summary>Spray is a far larger share of a boat's drag than of these hulls', so a lucky fit to them may not narrow its interval.</summary>
    public HullSpread? Spread(PredictionColumn column, Status regime, Quantity quantity) =>
        columns
            .Where(other => other == column || (!other.HasSpray && other.Model == column.Model))
            .Select(other => Pooled(other, regime, quantity))
            .MaxBy(spread => spread?.HalfWidth);

    /// <summary>Over all of the regime's experiments, near or not, since those are few enough.</summary>
    private HullSpread? Pooled(PredictionColumn column, Status regime, Quantity quantity)
    {
        if (!_spreads.TryGetValue((column, regime, quantity), out var spread))
        {
            var isOwn = usable.ToLookup(index => rows[index].Status == regime);
            _spreads[(column, regime, quantity)] = spread = HullSpread.Of(
                ByExperiment(column, quantity, isOwn[true]),
                ByExperiment(column, quantity, isOwn[false])
            );
        }

        return spread;
    }

    private static bool IsLike(BoatCase row, BoatCase query) =>
        row.Regime == query.Regime
        && Neighborhood.IsLike(row.Section, query.Section)
        && Neighborhood.WithinFactor(row.Cv, query.Cv, SpeedReach)
        && Neighborhood.WithinFactor(row.LcgBeam, query.LcgBeam, LcgReach);

    private BoatRanking Rank(Func<BoatRow, bool> isNear, Func<PredictionColumn, string?> objection)
    {
        var near = usable.Where(index => isNear(rows[index])).ToList();
        if (near.Count < Neighborhood.LeastRows)
        {
            return BoatRanking.None;
        }

        var byError = Columns
            .Select(column => RecordOf(column, near, objection(column)))
            .OrderBy(record => record.Objection is not null)
            .ThenBy(record => Ranking.SortKey(record.Rms))
            .ToList();
        var leaders = Ties.Leaders(byError.FindAll(record => record.Objection is null), Quantity.Trim, record => record.Model, record => record.Units);
        return leaders.Count == 0
            ? BoatRanking.None
            : new(near.ConvertAll(index => rows[index]), [.. leaders.Select(record => record with { Leads = true }), .. byError.Except(leaders)]);
    }

    private BoatRecord RecordOf(PredictionColumn column, List<int> near, string? objection)
    {
        var experiments = near.GroupBy(index => (object)rows[index].Series.Experiment).ToList();
        var units = experiments.Count > 1 ? experiments : [.. near.GroupBy(index => (object)rows[index].Series)];
        double RmsOf(Quantity quantity, Func<double, double, double> error) =>
            SeriesSum.Total(experiments.Select(group => AsOne(Errors(column, quantity, group, error)))).Rms;
        SeriesSum Both(IEnumerable<int> unit) => AsOne(SeriesSum.Total(Judged.Select(quantity => AsOne(Errors(column, quantity, unit, Relative)))));

        var failed = near.Count(index => !column.Answers(Quantity.Trim, index));
        if (column.Info.Provenance == Provenance.Suspect)
        {
            objection = "its equation is probably misread";
        }

        return new(
            column,
            RmsOf(Quantity.Trim, (predicted, measured) => predicted - measured),
            RmsOf(Quantity.Resistance, Relative),
            failed,
            [.. units.Select(Both)]
        )
        {
            Objection = objection ?? (failed > 0 ? $"it finds no balance on {Words.Count(failed, "row")} nearby" : null),
            Basis = Bases.Of(column.Model, Quantity.Trim, near.Select(index => rows[index].Dataset).Distinct(), []),
        };
    }

    private static double Relative(double predicted, double measured) => predicted / measured - 1;

    /// <summary>Many rows with the weight of one.</summary>
    private static SeriesSum AsOne(SeriesSum sum) => sum.Count == 0 ? default : new(1, sum.Bias, sum.MeanSquare);

    private SeriesSum Errors(PredictionColumn column, Quantity quantity, IEnumerable<int> indexes, Func<double, double, double> error) =>
        SeriesSum.Of(Tested(column, quantity, indexes).Select(index => error(column[quantity, index]!.Value, rows[index].Value(quantity))));

    private IEnumerable<int> Tested(PredictionColumn column, Quantity quantity, IEnumerable<int> indexes) =>
        indexes.Where(index => column.Answers(quantity, index) && !double.IsNaN(rows[index].Value(quantity)));

    private List<ExperimentErrors> ByExperiment(PredictionColumn column, Quantity quantity, IEnumerable<int> indexes) =>
        [
            .. Tested(column, quantity, indexes)
                .GroupBy(index => rows[index].Series.Experiment)
                .Select(group => new ExperimentErrors(
                    group.Key,
                    Errors(column, quantity, group, (predicted, measured) => HullSpread.Error(quantity, predicted, measured)),
                    group.DistinctBy(index => rows[index].Series).Count()
                )),
        ];
}
