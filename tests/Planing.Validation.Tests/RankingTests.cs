using Planing.Validation.Predicting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;

namespace Planing.Validation.Tests;

/// <summary>Made-up models on ten rows that each measure 1. Every row is a series of its own.</summary>
[Trait("Part", "Gate")]
public class RankingTests
{
    private const int Rows = 10;

    private readonly Sample _sample = new([.. Enumerable.Range(1, Rows).Select(row => new MeasuredOne(row))], [.. Enumerable.Range(0, Rows)], Quantity.Lift);

    [Fact]
    public void TheSimplestOfTheTiedLeadsAndTheRestFollowByError()
    {
        var ranking = Rank(
            Model("worst", 0.2),
            Model("beaten", 0.1),
            Model("close", 0.034, constants: 2),
            Model("least", 0.03, constants: 3),
            Model("simple", 0.032, constants: 1)
        );
        Assert.Equal(["simple", "close", "least", "beaten", "worst"], Ids(ranking.Standings));
        Assert.Equal([true, true, true, false, false], ranking.Standings.Select(standing => standing.Ties));
        Assert.Equal(["least", "close"], Ids(ranking.Tied));
        Assert.Equal(("simple", "beaten", Rows, Rows), (ranking.Leader.Model.Id, ranking.FirstBeaten!.Model.Id, ranking.Rows, ranking.Series));
    }

    [Fact]
    public void TheGapIsMeasuredFromTheLeastError()
    {
        var standings = Rank(Model("least", 0.03), Model("beaten", -0.1)).Standings;
        Assert.Equal((0, null), (standings[0].Behind, standings[0].BehindInterval));
        Assert.Equal(0.07, standings[1].Behind, 1e-9);
        Assert.Equal(0.07, standings[1].BehindInterval!.Value.Low, 1e-6);
    }

    [Fact]
    public void AModelThatRepeatsAnothersNumbersIsNotListedAsATie()
    {
        var ranking = Rank(Model("variant", 0.03 - 1e-14, constants: 2), Model("theory", 0.03, constants: 1));
        Assert.Equal(["theory"], Ids(ranking.Distinct));
        Assert.Empty(ranking.Tied);
        Assert.Null(ranking.FirstBeaten);
    }

    [Fact]
    public void AModelThatMayNotLeadComesLastThoughItsErrorIsLeast()
    {
        var dry = Model("dry", 0.01) with { MissesBuoyancy = true };
        var ranking = Rank(dry, Model("suspect", 0.02, provenance: Provenance.Suspect), Model("sound", 0.1), Model("poor", 0.3));
        Assert.Equal(["sound", "poor", "dry", "suspect"], Ids(ranking.Standings));
        Assert.Equal(["sound"], Ids(ranking.Standings.Where(standing => standing.Ties)));
        Assert.Equal(["dry"], Ids(ranking.Standings.Where(standing => standing.MissesBuoyancy)));

        // If no model may lead, the first still does not count as beaten.
        Assert.Null(Rank(dry).FirstBeaten);
    }

    [Fact]
    public void AnErrorOfNaNComesLast() => Assert.Equal(["poor", "broken"], Ids(Rank(Model("broken", double.NaN), Model("poor", 5)).Standings));

    [Fact]
    public void ModelsAreRankedOnCommonRowsWhileFourFifthsRemain()
    {
        var ranking = Rank(
            Model("seven", 0.01, skips: [0, 1, 2]),
            Model("other-eight", 0.01, skips: [8, 9]),
            Model("eight", 0.3, skips: [0, 1]),
            Model("nine", 0.2, skips: [0]),
            Model("all", 0.1)
        );
        Assert.Equal(["all", "nine", "eight"], Ids(ranking.Standings));
        Assert.All(ranking.Standings, standing => Assert.Equal(8, standing.Score.All.Count));
        Assert.Equal(
            [("other-eight", 8, "all", 8), ("seven", 7, "all", 7)],
            ranking.Unranked.Select(other => (other.Score.Model.Id, other.Score.All.Count, other.Leader.Model.Id, other.Leader.All.Count))
        );
    }

    [Fact]
    public void AModelThatSharesNoRowWithTheLeaderIsNotComparedWithIt()
    {
        var ranking = Rank(Model("first-six", 0.1, skips: [6, 7, 8, 9]), Model("last-four", 0.01, skips: [0, 1, 2, 3, 4, 5]));
        Assert.Equal(["first-six"], Ids(ranking.Standings));
        Assert.Empty(ranking.Unranked);
    }

    [Fact]
    public void AModelThatFindsNoBalanceIsRankedOnlyIfEveryModelFails()
    {
        var frail = Model("frail", 0.01, skips: [0], fails: true);
        var ranking = Rank(frail, Model("sound", 0.1));
        Assert.Equal(["sound"], Ids(ranking.Standings));
        Assert.Equal((Rows, "frail"), (ranking.Rows, ranking.Unranked.Single().Score.Model.Id));
        Assert.Equal(["frail"], Ids(Rank(frail).Standings));
    }

    [Fact]
    public void ThereIsNoRankingIfNoModelAnswers() => Assert.Null(Ranking.Of(_sample, [Model("silent", 0, skips: [.. Enumerable.Range(0, Rows)])]));

    private static IEnumerable<string> Ids(IEnumerable<Standing> standings) => standings.Select(standing => standing.Model.Id);

    private Ranking Rank(params ScoredColumn[] models) => Ranking.Of(_sample, models)!;

    /// <summary>A model with the same error on every row, except the rows that it skips or fails on.</summary>
    private ScoredColumn Model(string id, double error, int constants = 1, Provenance provenance = Provenance.AsPrinted, int[]? skips = null, bool fails = false)
    {
        var column = new PredictionColumn(new(id, id) { Provenance = provenance, Constants = constants }, null, Rows);
        for (var row = 0; row < Rows; row++)
        {
            if (skips is null || !skips.Contains(row))
            {
                column.Set(Quantity.Lift, row, 1 + error, inRange: true);
            }
            else if (fails)
            {
                column.SetFailed(row);
            }
        }

        return new(column, _sample.Score(column));
    }

    private sealed record MeasuredOne(int Row) : IMeasuredRow
    {
        /// <summary>It is asked for only to tell whether a model was fitted to the row, and these columns have no model.</summary>
        public Dataset Dataset => null!;

        public Status Status => Status.Pure;

        public bool IsScored => true;

        public object SeriesKey => Row;

        public double Value(Quantity quantity) => 1;

        public double UncertaintyOf(Quantity quantity) => double.NaN;
    }
}
