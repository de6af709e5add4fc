using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>Balances a boat by each theory, and says where free-running tests of like hulls support the answers.</summary>
/// <param name="Evidence">The errors of the whole catalog, so that asking for one theory cannot make it the best.</param>
/// <param name="Models">The theories to ask.</param>
internal sealed record BoatAdviser(BoatEvidence Evidence, IReadOnlyList<IModel> Models)
{
    private const string TooSlow = "The boat is below CV 1, too slow to plane, and no planing theory applies. Raise the speed, or check its unit and the beam.";

    // How far beyond the rows' trims an answer is unflagged, and how far it has evidence at all, as factors.
    // The flatter a hull runs, the more of its drag is friction, and the less those rows say.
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

        var solved = Models.Select(model => new BoatSolver(model, Evidence).Solve(boat, speed)).ToLookup(answer => answer.Balance.IsBalanced);
        var theories = BestFirst(solved[true], Evidence.Rank(at.Regime));
        var like = Evidence.Like(at);
        var tanksHaveEvidence = theories.Count > 0 && AreEvidenceFor(like, theories[0]);
        var ranking = tanksHaveEvidence ? Evidence.Rank(at.Regime) : BoatRanking.None;
        var answers = theories.ConvertAll(answer => tanksHaveEvidence ? Judged(answer, ranking, like) : WithoutIntervals(answer));

        var firstBalances = theories.Exists(IsFirst);
        var hasEvidence = tanksHaveEvidence;
        if (firstBalances && Alignment is not null)
        {
            var (aligned, own) = (Solver.Solve(boat, speed), Alignment.RunsLike(at));
            hasEvidence |= AreEvidenceFor(own, aligned);
            var isUntested = !own.Concat(like).CoverTrim(aligned.Balance.Trim, TestedTrim);
            answers.Insert(0, hasEvidence ? aligned with { IsAtUntestedTrim = isUntested } : WithoutIntervals(aligned));
        }

        answers = answers.ConvertAll(answer => answer with { ShaftPower = answer.Balance.Power / Efficiency });
        return new(boat, speed)
        {
            Verdict = hasEvidence ? VerdictOf(ranking, firstBalances) : Verdict.NoEvidence,
            Ranking = ranking,
            Models = answers.AsReadOnly(),
            Answer = firstBalances ? answers[0] : null,
            Others = Spread(theories.FindAll(answer => !IsFirst(answer) && !answer.IgnoresBuoyancy)),
            Unbalanced = [.. solved[false].Select(answer => new NoBalance(answer.Model, answer.Balance.Reason))],
        };
    }

    private static bool AreEvidenceFor(List<BoatRow> likeRuns, BoatCandidate answer) => likeRuns.Count > 0 && likeRuns.CoverTrim(answer.Balance.Trim, FarthestTrim);

    private static int PlaceIn(BoatRanking ranking, ModelInfo model) => ranking.Records.TakeWhile(record => record.Model.Id != model.Id).Count();

    private static BoatCandidate WithoutIntervals(BoatCandidate answer) => answer with { TrimInterval = null, ResistanceInterval = null };

    private static (Interval, Interval)? Spread(List<BoatCandidate> answers)
    {
        Interval Of(Func<BoatCandidate, double> value) => new(answers.Min(value), answers.Max(value));

        return answers.Count == 0 ? null : (Of(answer => answer.Balance.Trim.Degrees), Of(answer => answer.Balance.Resistance));
    }

    private bool IsFirst(BoatCandidate answer) => answer.Model.Id == First.Info.Id;

    /// <summary>The theory that the curve follows, then the others by their rank, and last those that ignore buoyancy.</summary>
    private List<BoatCandidate> BestFirst(IEnumerable<BoatCandidate> answers, BoatRanking ranking) =>
        [.. answers.OrderByDescending(IsFirst).ThenBy(answer => answer.IgnoresBuoyancy).ThenBy(answer => PlaceIn(ranking, answer.Model))];

    private Verdict VerdictOf(BoatRanking ranking, bool firstBalances)
    {
        var firstIsRecommended = ranking.Verdict == Verdict.Recommended && ranking.Records[0].Model.Id == First.Info.Id;
        return firstBalances && firstIsRecommended ? Verdict.Recommended : Verdict.Tie;
    }

    private BoatCandidate Judged(BoatCandidate answer, BoatRanking ranking, List<BoatRow> like)
    {
        var record = ranking.Records.FirstOrDefault(record => record.Model.Id == answer.Model.Id);
        return answer with
        {
            Record = record,
            IsAtUntestedTrim = !like.CoverTrim(answer.Balance.Trim, TestedTrim),
            Ties = record is { Leads: true } && !IsFirst(answer),
        };
    }
}
