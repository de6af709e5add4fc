using Planing.Validation.Advice;
using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;

namespace Planing.Validation.Boats;

/// <summary>Free-running rows, and each model's balance on them.</summary>
/// <param name="rows">Every free-running row of the datasets.</param>
/// <param name="columns">Each model's balances on those rows, with whisker spray and without. Only the columns without spray are ranked.</param>
/// <param name="usable">The indexes of the rows that count.</param>
internal sealed class BoatEvidence(BoatRow[] rows, IReadOnlyList<PredictionColumn> columns, IReadOnlyList<int> usable)
{
    public static readonly Quantity[] Judged = [Quantity.Trim, Quantity.Resistance];

    private readonly Dictionary<(IModel, Quantity), HullError> _errors = [];
    private readonly Dictionary<Status, BoatRanking> _byRegime = [];

    public IReadOnlyList<PredictionColumn> Columns { get; } = [.. columns.Where(column => column.Model is not null && !column.HasSpray)];

    /// <summary>The ranking on the rows of both regimes, which settles the leading theory.</summary>
    public BoatRanking Overall => field ??= Rank([.. usable], LeadingTheory.Among);

    public static BoatEvidence Of(EvidencePool pool)
    {
        var (rows, columns) = pool.FreeRunning();
        return new(rows, columns, [.. Enumerable.Range(0, rows.Length)]);
    }

    public BoatEvidence Where(Func<BoatRow, bool> counts) => new(rows, columns, [.. usable.Where(index => counts(rows[index]))]);

    /// <summary>The rows that are like this boat, or none if they are too few to count as evidence.</summary>
    public List<BoatRow> Like(BoatCase boat)
    {
        var like = usable.Select(index => rows[index]).Where(row => row.IsLike(boat)).ToList();
        return like.Count >= Neighborhood.LeastRows ? like : [];
    }

    /// <summary>The ranking of the condition's regime, if hulls ran near that condition.</summary>
    public BoatRanking Rank(Condition condition) =>
        usable.Count(index => rows[index].IsLike(condition)) >= Neighborhood.LeastRows
            ? Rank(BoatCase.RegimeAt(condition.SpeedCoefficient!.Value))
            : BoatRanking.None;

    /// <summary>The ranking on all rows of a regime. The same theory leads in both regimes.</summary>
    public BoatRanking Rank(Status regime)
    {
        if (!_byRegime.TryGetValue(regime, out var ranking))
        {
            var leading = Overall.Records is [var first, ..] ? first.Column : null;
            var inRegime = usable.Where(index => rows[index].Status == regime).ToList();
            _byRegime[regime] = ranking = Rank(inRegime, records => records.Find(record => record.Column == leading));
        }

        return ranking;
    }

    /// <summary>The model's error on a new hull. Each experiment counts as one known hull.</summary>
    public HullError ErrorOf(IModel model, Quantity quantity)
    {
        if (!_errors.TryGetValue((model, quantity), out var error))
        {
            _errors[(model, quantity)] = error = HullError.Of(quantity, [.. ErrorsByHull(model, quantity)]);
        }

        return error;
    }

    public List<HullError> ErrorsOf(IModel model) => [.. Judged.Select(quantity => ErrorOf(model, quantity))];

    /// <summary>The model's errors on each hull in each regime, both without spray and with it.</summary>
    public IEnumerable<HullErrors> ErrorsByHull(IModel model, Quantity quantity) =>
        from column in columns
        where column.Model == model
        from hull in Tested(column, quantity, usable).GroupBy(index => (rows[index].Series.Experiment, rows[index].Status))
        let errors = Errors(column, quantity, hull, (predicted, measured) => HullError.Between(quantity, measured, predicted))
        select new HullErrors(hull.Key.Experiment, hull.Key.Status, column.HasSpray, errors);

    private static double Relative(double predicted, double measured) => predicted / measured - 1;

    /// <summary>Gives all of an experiment's rows the weight of one row.</summary>
    private static SeriesSum AsOne(SeriesSum sum) => sum.Count == 0 ? default : new(1, sum.Bias, sum.MeanSquare);

    private BoatRanking Rank(List<int> indexes, Func<List<BoatRecord>, BoatRecord?> chooseLeader)
    {
        var byError = Columns
            .Select(column => RecordOf(column, indexes))
            .OrderBy(record => record.Objection is not null)
            .ThenBy(record => Ranking.SortKey(record.Rms))
            .ToList();
        if (indexes.Count < Neighborhood.LeastRows || chooseLeader(byError) is not { } leader || double.IsNaN(leader.Rms))
        {
            return BoatRanking.None;
        }

        var others = byError.Except([leader]).Select(record => record with { Leads = LeadingTheory.TiesWith(record, leader) });
        return new(indexes.ConvertAll(index => rows[index]), [leader with { Leads = true }, .. others.OrderBy(record => !record.Leads)]);
    }

    private BoatRecord RecordOf(PredictionColumn column, List<int> indexes)
    {
        var experiments = indexes.GroupBy(index => rows[index].Series.Experiment).ToList();
        double RmsOf(Quantity quantity, Func<double, double, double> error) =>
            SeriesSum.Total(experiments.Select(experiment => AsOne(Errors(column, quantity, experiment, error)))).Rms;
        double Both(IEnumerable<int> experiment) => SeriesSum.Total(Judged.Select(quantity => AsOne(Errors(column, quantity, experiment, Relative)))).Rms;

        return new(
            column,
            RmsOf(Quantity.Trim, (predicted, measured) => predicted - measured),
            RmsOf(Quantity.Resistance, Relative),
            experiments.ToDictionary(experiment => experiment.Key, Both)
        )
        {
            TrimByRun = Errors(column, Quantity.Trim, indexes, (predicted, measured) => predicted - measured),
            ResistanceByRun = Errors(column, Quantity.Resistance, indexes, Relative),
            Objection = ObjectionTo(column, indexes),
            Basis = Bases.Of(column.Model, Quantity.Trim, indexes.Select(index => rows[index].Dataset).Distinct(), []),
        };
    }

    private string? ObjectionTo(PredictionColumn column, List<int> indexes)
    {
        if (column.Info.Provenance == Provenance.Suspect)
        {
            return "its equation is probably misread";
        }

        if (MissedBuoyancy.On(rows, indexes, column))
        {
            return MissedBuoyancy.Objection;
        }

        var failed = indexes.Count(index => !column.Answers(Quantity.Trim, index));
        return failed > 0 ? $"it finds no balance on {Words.Count(failed, "row")}" : null;
    }

    private SeriesSum Errors(PredictionColumn column, Quantity quantity, IEnumerable<int> indexes, Func<double, double, double> error) =>
        SeriesSum.Of(Tested(column, quantity, indexes).Select(index => error(column[quantity, index]!.Value, rows[index].Value(quantity))));

    private IEnumerable<int> Tested(PredictionColumn column, Quantity quantity, IEnumerable<int> indexes) =>
        indexes.Where(index => column.Answers(quantity, index) && !double.IsNaN(rows[index].Value(quantity)));
}
