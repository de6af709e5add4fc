using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Statistics;

namespace Planing.Validation.Advice;

/// <summary>Picks the theory with the least error on the measured rows near a condition. That evidence outranks a stated range.</summary>
/// <param name="evidence">The rows and the models' errors on them.</param>
/// <param name="holdOut">Whether to predict with the calibrated model as it is scored, rather than as it is shipped.</param>
internal sealed class Adviser(Evidence evidence, bool holdOut = false)
{
    /// <summary>No interval is built on a smaller RMS: a few rows can agree by luck.</summary>
    private const double LeastRms = 0.012;

    /// <summary>In degrees. A fitted correction is trusted only this close to a dead rise that has tested it.</summary>
    private const double SameDeadrise = 2.5;

    private readonly List<BoundModel> _models = [.. evidence.Models.Select(model => holdOut ? model : model with { Data = model.Data.WithoutRefits })];

    /// <summary>The models that tie for the least error, the one to use first; none without evidence.</summary>
    public List<Candidate> Leaders(in Condition condition)
    {
        var near = evidence.Near(condition);
        var flow = condition.Flow;
        return near.Length == 0 ? [] : Leaders(Candidates([condition], near)).ConvertAll(candidate => WithInterval(candidate, flow));
    }

    /// <param name="conditions">One condition, or the middle of a range and then points that span it. All must have evidence.</param>
    public QuantityAdvice Advise(IReadOnlyList<Condition> conditions)
    {
        var each = conditions.Select(condition => evidence.Near(condition)).ToList();
        var covered = each.Count(rows => rows.Length > 0);
        int[] near = covered == conditions.Count ? [.. each.SelectMany(rows => rows).Distinct().Order()] : [];
        var candidates = Candidates(conditions, near);
        var leaders = near.Length > 0 ? Leaders(candidates) : [];
        if (leaders.Count == 0)
        {
            return new(evidence.Quantity, Verdict.NoEvidence, Untested(conditions), []) { Covered = covered };
        }

        var rows = Array.ConvertAll(near, index => evidence.Points[index]);
        List<Candidate> judged = [];
        foreach (var candidate in leaders.Union(candidates))
        {
            var basis = Bases.Of(
                _models[candidate.Index],
                evidence.Quantity,
                rows.Select(row => row.Dataset).Distinct(),
                rows.Select(row => row.Series).Distinct()
            );
            judged.Add(Judge(WithInterval(candidate, conditions[0].Flow), leaders) with { Basis = basis });
        }

        return new(evidence.Quantity, judged.Exists(candidate => candidate.Ties) ? Verdict.Tie : Verdict.Recommended, judged, rows)
        {
            Covered = covered,
            Nearest = rows.MinBy(row => Neighborhood.Distance(row.Condition, conditions[0])),
            Spread = evidence.Spread(conditions[0].Flow),
        };
    }

    /// <summary>Of those that tie, one inside its stated range comes before one outside it.</summary>
    private List<Candidate> Leaders(List<Candidate> candidates)
    {
        var eligible = candidates.FindAll(candidate => candidate.Objection is null);
        var tied = Ties.Leaders(eligible, evidence.Quantity, candidate => candidate.Model, candidate => candidate.Sums);
        return [.. tied.OrderBy(candidate => !candidate.InRange)];
    }

    private static Candidate Judge(Candidate candidate, List<Candidate> leaders)
    {
        var (ties, reason) = Standing(candidate, leaders);
        var range = candidate.InRange ? "" : "; it is outside its stated range here";
        return candidate with { Ties = ties, Reason = reason + range };
    }

    private static (bool Ties, string Reason) Standing(Candidate candidate, List<Candidate> leaders)
    {
        if (candidate.Objection is { } objection)
        {
            return (false, objection);
        }

        var behind = candidate.Rms - leaders.Min(leader => leader.Rms);
        var gap = behind == 0 ? "it has the least error" : $"it is {(100 * behind).Fixed(1)} percentage points behind";
        var place = leaders.FindIndex(leader => leader.Index == candidate.Index);
        if (place < 0)
        {
            return (false, $"{gap}, and {Math.Abs(candidate.Bias).Percent()} too {(candidate.Bias < 0 ? "low" : "high")} on average");
        }

        if (leaders.Take(place).FirstOrDefault(leader => leader.Rms == candidate.Rms && leader.Value == candidate.Value) is { } twin)
        {
            return (false, $"it gives the same values as {twin.Model.Id} here");
        }

        if (place == 0)
        {
            var among = candidate.InRange && leaders.Exists(leader => !leader.InRange) ? "theories in range" : "theories";
            return (false, behind == 0 ? gap : $"it is the simplest of the {among} that tie for the least error");
        }

        return (true, behind == 0 ? "it ties, and has the least error" : $"{gap}, which counts as a tie");
    }

    /// <summary>The models whose stated range covers the case. One that ignores buoyancy where it matters comes last.</summary>
    private IEnumerable<Candidate> Untested(IReadOnlyList<Condition> conditions) =>
        from candidate in Candidates(conditions, [])
        where candidate.InRange && candidate.Model.Provenance != Provenance.Suspect
        let ignoresBuoyancy = MissesBuoyancy(_models[candidate.Index], conditions)
        orderby ignoresBuoyancy, candidate.Index
        select candidate with { Reason = ignoresBuoyancy ? "untested here, and it ignores buoyancy" : "untested here" };

    private bool MissesBuoyancy(BoundModel model, IReadOnlyList<Condition> conditions) =>
        conditions.Any(condition => model.MissesBuoyancy(condition, evidence.Quantity));

    /// <summary>The models that predict every condition, by error. Those that may not be recommended come last.</summary>
    private List<Candidate> Candidates(IReadOnlyList<Condition> conditions, int[] near)
    {
        var series = near.GroupBy(row => evidence.Points[row].Series).Select(rows => rows.ToArray()).ToArray();
        List<Candidate> candidates = [];
        foreach (var (index, model) in _models.Index())
        {
            if (Predict(index, conditions) is { } candidate)
            {
                var sums = Array.ConvertAll(series, rows => SumOf(evidence.Errors[index], rows));
                var total = SeriesSum.Total(sums);
                candidate = candidate with { Sums = sums, Count = total.Count, Rms = total.Rms, Bias = total.Bias };
                var objection = Objection(candidate, near.Length, MissesBuoyancy(model, conditions)) ?? UnseenDeadrise(model, conditions, near);
                candidates.Add(candidate with { Objection = objection });
            }
        }

        return [.. candidates.OrderBy(candidate => candidate.Objection is not null).ThenBy(candidate => Ranking.SortKey(candidate.Rms))];
    }

    private static SeriesSum SumOf(double?[] errors, int[] rows)
    {
        var sum = default(SeriesSum);
        foreach (var row in rows)
        {
            sum = errors[row] is { } error ? sum.Add(error) : sum;
        }

        return sum;
    }

    private static string? Objection(Candidate candidate, int rows, bool missesBuoyancy) =>
        candidate switch
        {
            { Model.Provenance: Provenance.Suspect } => "suspect: its equation is probably misread, so it is never recommended",
            { Value: not (> 0 and < double.PositiveInfinity) } => "its prediction here is not physical",
            _ when missesBuoyancy => MissedBuoyancy.Objection,
            _ when candidate.Count < rows => "it does not predict all of the runs nearby",
            _ when !double.IsFinite(candidate.Rms) => "it fails on some of the runs nearby",
            _ => null,
        };

    private string? UnseenDeadrise(BoundModel model, IReadOnlyList<Condition> conditions, int[] near)
    {
        bool IsTested(Condition condition) =>
            near.Any(row => Math.Abs(evidence.Points[row].Condition.Section.Deadrise.Degrees - condition.Section.Deadrise.Degrees) <= SameDeadrise);

        var isFitted = evidence.Quantity == Quantity.CenterOfPressure && model.IsRefitted();
        if (isFitted && !conditions.All(IsTested))
        {
            return "no run nearby has this dead rise, and its fitted correction helps only at dead rises that were tested";
        }

        return null;
    }

    /// <summary>Null unless the model answers every condition.</summary>
    private Candidate? Predict(int index, IReadOnlyList<Condition> conditions)
    {
        List<double> values = [];
        var inRange = true;
        foreach (var condition in conditions)
        {
            if (_models[index].Predict(condition) is not { } prediction || prediction.Of(evidence.Quantity) is not { } value)
            {
                return null;
            }

            values.Add(value);
            inRange &= prediction.InRange;
        }

        return new(index, _models[index].Info) { Value = values[0], Extent = new(values.Min(), values.Max()), InRange = inRange };
    }

    /// <summary>
    /// The interval has two parts: the RMS error on the nearby rows, and the difference between experiments. The rows of a
    /// series partly share their errors, so the degrees of freedom are the geometric mean of the counts of series and rows.
    /// </summary>
    private Candidate WithInterval(Candidate candidate, Flow flow)
    {
        if (candidate.Count < Neighborhood.LeastRows || !(candidate.Value > 0))
        {
            return candidate;
        }

        Interval? Around(double halfWidth) =>
            double.IsFinite(Math.Exp(halfWidth)) ? new(candidate.Value / Math.Exp(halfWidth), candidate.Value * Math.Exp(halfWidth)) : null;

        var freedom = Math.Round(Math.Sqrt((double)candidate.Sums.Length * candidate.Count));
        var nearby = Student.Quantile95(freedom) * Math.Max(candidate.Rms, LeastRms);
        return candidate with { Interval = Around(double.Hypot(nearby, evidence.Spread(flow).HalfWidth)), SameTankInterval = Around(nearby) };
    }
}
