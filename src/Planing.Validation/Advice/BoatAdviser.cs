using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Advice;

/// <summary>Balances a boat by each theory, and judges the answers on free-running tests of like hulls.</summary>
/// <param name="evidence">With or without spray, as the boat is.</param>
/// <param name="models">The theories to ask.</param>
internal sealed class BoatAdviser(BoatEvidence evidence, IReadOnlyList<IModel> models)
{
    private const string TooSlow = "The boat is below CV 1, too slow to plane, and no planing theory applies. Raise the speed, or check its unit and the beam.";

    /// <summary>The normal 95 % factor.</summary>
    private const double NearbyFactor = 1.96;

    // As factors on the trims of the rows. The flatter a hull runs, the more of its drag is friction, and the less those rows say.
    private const double TestedTrim = 1.5,
        FarthestTrim = 2;

    public BoatAdvice Advise(Boat boat, double speed)
    {
        var at = BoatCase.Of(boat, speed);
        if (at.Regime == Status.Displacement)
        {
            return new(speed, at, BoatRanking.None, []) { Unbalanced = [.. models.Select(model => (model.Info, TooSlow))] };
        }

        var answers = models.Select(model => Solve(model, boat, speed)).ToDictionary(answer => answer.Model.Id);
        var ranking = evidence.Rank(at, column => Objection(answers.GetValueOrDefault(column.Model!.Info.Id)));
        if (!ranking.Records.Any(record => record.Leads && ranking.Reaches(answers[record.Model.Id].Balance.Trim, FarthestTrim)))
        {
            ranking = BoatRanking.None;
        }

        var balanced = answers.Values.Where(answer => answer.Balance.IsBalanced).Select(answer => Judge(answer, ranking, at.Regime));
        var first = ranking.Records.Count > 0 ? ranking.Records[0] : null;
        return new(speed, at, ranking, InOrder(balanced, first is null ? evidence.Rank(at.Regime) : ranking))
        {
            Unbalanced =
            [
                .. answers
                    .Values.Where(answer => !answer.Balance.IsBalanced)
                    .Select(answer => (answer.Model, Balance.Explain(answer.Balance.Failure))),
            ],
            TrimSpread = Spread(first, at.Regime, Quantity.Trim),
            ResistanceSpread = Spread(first, at.Regime, Quantity.Resistance),
        };
    }

    private static BoatCandidate Solve(IModel model, in Boat boat, double speed)
    {
        var balance = Balance.Solve(model, boat, speed);
        if (!balance.IsBalanced)
        {
            return new(model.Info, balance);
        }

        var condition = BoatCase.Of(boat, speed).At(balance.Trim, balance.LengthBeam);
        return new(model.Info, balance) { IgnoresBuoyancy = model.MissesBuoyancy(condition, Quantity.Lift) };
    }

    private static string? Objection(BoatCandidate? answer) =>
        answer switch
        {
            null or { Balance.IsBalanced: false } => "it finds no balance",
            { IgnoresBuoyancy: true } => MissedBuoyancy.Objection,
            _ => null,
        };

    /// <param name="candidates">The theories that find a balance.</param>
    /// <param name="ranking">On the like hulls; without any, on the whole regime.</param>
    private static IEnumerable<BoatCandidate> InOrder(IEnumerable<BoatCandidate> candidates, BoatRanking ranking)
    {
        var ranked = ranking.Records.Select(record => record.Model.Id).ToList();
        return candidates
            .OrderBy(candidate => candidate.IgnoresBuoyancy)
            .ThenBy(candidate => ranked.Contains(candidate.Model.Id) ? ranked.IndexOf(candidate.Model.Id) : ranked.Count);
    }

    private BoatCandidate Judge(BoatCandidate answer, BoatRanking ranking, Status regime)
    {
        if (ranking.Records.FirstOrDefault(record => record.Model.Id == answer.Model.Id) is not { } record)
        {
            return answer;
        }

        return answer with
        {
            Record = record,
            IsAtUntestedTrim = !ranking.Reaches(answer.Balance.Trim, TestedTrim),
            Ties = record.Leads && record != ranking.Records[0],
            TrimInterval = Spread(record, regime, Quantity.Trim)?.Around(Quantity.Trim, answer.Balance.Trim.Degrees),
            ResistanceInterval = Spread(record, regime, Quantity.Resistance)?.Around(Quantity.Resistance, answer.Balance.Resistance),
        };
    }

    /// <summary>Null unless rows nearby measure the quantity. It is never narrower than their own errors call for.</summary>
    private HullSpread? Spread(BoatRecord? record, Status regime, Quantity quantity)
    {
        var nearby = quantity == Quantity.Trim ? record?.TrimRms : record?.ResistanceRms;
        if (nearby is not (>= 0 and < double.PositiveInfinity) || evidence.Spread(record!.Column, regime, quantity) is not { } pooled)
        {
            return null;
        }

        return pooled with { HalfWidth = Math.Max(pooled.HalfWidth, NearbyFactor * nearby.Value) };
    }
}
