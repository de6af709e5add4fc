using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>Balances a boat by each theory, and says where free-running tests of like hulls support the answers.</summary>
/// <param name="Evidence">Of the whole catalog, so that asking for one theory cannot make it the best.</param>
/// <param name="Models">The theories to ask.</param>
internal sealed record BoatAdviser(BoatEvidence Evidence, IReadOnlyList<IModel> Models)
{
    private const string TooSlow = "The boat is below CV 1, too slow to plane, and no planing theory applies. Raise the speed, or check its unit and the beam.";

    // As factors on the trims of the rows. The flatter a hull runs, the more of its drag is friction, and the less those rows say.
    private const double TestedTrim = 1.5,
        FarthestTrim = 2;

    /// <summary>The theory that every speed follows: the leading one, or the best of those that were asked for.</summary>
    public IModel First { get; } = Models.MinBy(model => PlaceIn(Evidence.Overall, model.Info))!;

    public Alignment? Alignment { get; init; }

    public double? Efficiency { get; init; }

    /// <summary>Gives the answer that a curve follows.</summary>
    public BoatSolver Solver => new(First, Evidence, Alignment);

    public BoatAdvice Advise(Boat boat, double speed)
    {
        var at = BoatCase.Of(boat, speed);
        if (at.Regime == Status.Displacement)
        {
            return new(boat, speed) { Unbalanced = [.. Models.Select(model => new NoBalance(model.Info, TooSlow))] };
        }

        var regime = Evidence.Rank(at.Regime);
        var solved = Models.Select(model => new BoatSolver(model, Evidence).Solve(boat, speed)).ToLookup(answer => answer.Balance.IsBalanced);
        var ordered = solved[true].OrderBy(answer => (answer.Model.Id != First.Info.Id, answer.IgnoresBuoyancy, PlaceIn(regime, answer.Model))).ToList();
        var like = Evidence.Like(at);
        var hasEvidence = like.Count > 0 && ordered is [var first, ..] && like.Reach(first.Balance.Trim, FarthestTrim);
        var ranking = hasEvidence ? regime : BoatRanking.None;
        var answers = ordered.ConvertAll(answer => hasEvidence ? Judged(answer, ranking, like) : WithoutIntervals(answer));
        var firstBalances = answers.Exists(answer => answer.Model.Id == First.Info.Id);
        var others = Spread(answers.FindAll(answer => answer.Model.Id != First.Info.Id && !answer.IgnoresBuoyancy));
        if (firstBalances && Alignment is not null)
        {
            var aligned = Solver.Solve(boat, speed);
            var own = Alignment.RunsLike(at);
            hasEvidence |= own.Count > 0 && own.Reach(aligned.Balance.Trim, FarthestTrim);
            var isUntested = !own.Concat(like).Reach(aligned.Balance.Trim, TestedTrim);
            answers.Insert(0, hasEvidence ? aligned with { IsAtUntestedTrim = isUntested } : WithoutIntervals(aligned));
        }

        answers = answers.ConvertAll(answer => answer with { ShaftPower = answer.Balance.Power / Efficiency });
        var isSingledOut = firstBalances && ranking.Verdict == Verdict.Recommended && ranking.Records[0].Model.Id == First.Info.Id;
        var verdict = isSingledOut ? Verdict.Recommended : Verdict.Tie;
        return new(boat, speed)
        {
            Verdict = hasEvidence ? verdict : Verdict.NoEvidence,
            Ranking = ranking,
            Models = answers.AsReadOnly(),
            Answer = firstBalances ? answers[0] : null,
            Others = others,
            Unbalanced = [.. solved[false].Select(answer => new NoBalance(answer.Model, answer.Balance.Reason))],
        };
    }

    private static int PlaceIn(BoatRanking ranking, ModelInfo model) => ranking.Records.TakeWhile(record => record.Model.Id != model.Id).Count();

    private static BoatCandidate WithoutIntervals(BoatCandidate answer) => answer with { TrimInterval = null, ResistanceInterval = null };

    private static (Interval, Interval)? Spread(List<BoatCandidate> answers)
    {
        Interval Of(Func<BoatCandidate, double> value) => new(answers.Min(value), answers.Max(value));

        return answers.Count == 0 ? null : (Of(answer => answer.Balance.Trim.Degrees), Of(answer => answer.Balance.Resistance));
    }

    private BoatCandidate Judged(BoatCandidate answer, BoatRanking ranking, List<BoatRow> like)
    {
        var record = ranking.Records.FirstOrDefault(record => record.Model.Id == answer.Model.Id);
        return answer with
        {
            Record = record,
            IsAtUntestedTrim = !like.Reach(answer.Balance.Trim, TestedTrim),
            Ties = record is { Leads: true } && answer.Model.Id != First.Info.Id,
        };
    }
}
