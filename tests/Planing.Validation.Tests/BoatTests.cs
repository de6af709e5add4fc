using Planing.Validation.Results;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;
using static Planing.Validation.Tests.Given;
using static Planing.Validation.Tests.StandInHull;

namespace Planing.Validation.Tests;

/// <summary>Free-running rows, from screening to their scores. Rows typed here are stand-ins, for these tests only.</summary>
public class BoatTests
{
    /// <summary>The expected values are an independent script's, on Fridsma's two tables.</summary>
    [Theory]
    [InlineData("savitsky", Status.Planing, 30, 0.31, 0.58, 29, 0.019, 0.091)]
    [InlineData("brown-1971", Status.Planing, 30, -0.23, 0.43, 29, -0.029, 0.085)]
    [InlineData("savitsky", Status.Hump, 13, -0.20, 0.37, 13, -0.15, 0.18)]
    [InlineData("brown-1971", Status.Hump, 13, -0.02, 0.21, 13, -0.12, 0.15)]
    public void FridsmasTablesScoreAsIndependentlyWorked(string model, Status regime, int trims, double trimBias, double trimRms, int drags, double dragBias, double dragRms)
    {
        var boats = ScoredRun.Of([Dataset.Load("fridsma-1969"), Dataset.Load("fridsma-1971")], [ModelCatalog.Get(model)]).Boats;
        ModelScore Of(Quantity quantity) => boats.ByExperiment.Single(group => group.Status == regime && group.Quantity == quantity).Scores[0];

        var (trim, drag, digit) = (Of(Quantity.Trim), Of(Quantity.Resistance).All, regime == Status.Hump ? 0.005 : 0.0005);
        Assert.Equal((trims, drags), (trim.All.Count, drag.Count));
        Assert.Equal(trimBias, trim.Differences.Bias, 0.005);
        Assert.Equal(trimRms, trim.Differences.Rms, 0.005);
        Assert.Equal(dragBias, drag.Bias, digit);
        Assert.Equal(dragRms, drag.Rms, digit);
    }

    [Fact]
    public void FridsmasSetsAreOneExperimentAndHisNearRepeatsOneSeries()
    {
        HullSeries Of(string id, int row) => BundledRun.Boats.Rows.Single(boat => boat.Dataset.Id == id && boat.Row == row).Series;

        Assert.Equal((55, 3), (BundledRun.Boats.Rows.Length, BundledRun.Boats.Rows.DistinctBy(row => row.Series.Experiment).Count()));
        Assert.Equal(Of("fridsma-1969", 1), Of("fridsma-1971", 9));
        Assert.NotEqual(Of("fridsma-1969", 1), Of("fridsma-1969", 9));
        Assert.DoesNotContain(DatasetFit.All(BundledRun), fit => BoatScreen.For(fit.Dataset) is not null);
    }

    [Theory]
    [InlineData("0.6,2,2,4,0.15", Status.Planing, "from CV 2")]
    [InlineData("0.6,2,1,4,0.15", Status.Hump, "below 2")]
    [InlineData("0.6,2,0.5,-0.2,0.02", Status.Displacement, "below CV 1")]
    [InlineData("0.6,2,1.2,-0.2,0.1", Status.Hump, "trim_deg is -0.2")]
    [InlineData("0.6,5.5,3,4,0.15", Status.Quarantined, "aft of the bow")]
    [InlineData("-,2,3,4,0.15", Status.Quarantined, "no c_delta")]
    [InlineData("0.6,2,3,-,-", Status.Quarantined, "no trim_deg")]
    public void EveryRowGetsARegimeOrAReason(string row, Status status, string reason)
    {
        var point = Screen.Run(Data($"{Header}0.6,2,3,4,0.15\n{row}", Hull))[1];
        Assert.Equal(status, point.Status);
        Assert.Contains(reason, point.Reason);
    }

    [Fact]
    public void ARowWithAWettedLengthIsScoredBothWays() =>
        Assert.Equal(
            [(Status.Buoyant, Quantity.Lift), (Status.Planing, Quantity.Trim), (Status.Planing, Quantity.WettedLength)],
            BundledRun
                .Scores.Where(score => score is { Dataset: "fridsma-figure-11", Model: "savitsky", Count: 7 })
                .Select(score => (score.Status, score.Quantity))
        );

    [Fact]
    public void ATheoryThatFindsNoBalanceHasFailedAndIsNotRanked()
    {
        var savitsky = ModelCatalog.Get("savitsky");
        var frail = new Formula(
            new("frail", "frail"),
            condition => savitsky.Predict(condition) is { } answer && condition.SpeedCoefficient > 2.5 ? answer : new(1e-6, true, 0.7)
        );
        var rows = string.Concat(Enumerable.Range(0, 10).Select(row => $"0.6,2,{2.4 + 0.2 * row},4,0.15\n"));
        var trim = ScoredRun.Of([Data(Header + rows, Hull)], [frail, savitsky]).Boats.ByDataset[0];
        Assert.Equal((9, 1), (trim.Scores[0].All.Count, trim.Scores[0].Failed));
        Assert.Equal((10, "savitsky", "frail"), (trim.Ranking.Rows, trim.Ranking.Standings.Single().Model.Id, trim.Ranking.Unranked.Single().Score.Model.Id));
    }

    [Fact]
    public void UsersPredictionsAreScoredOnFreeRunningRows()
    {
        var predictions = Text("dataset,row,trim_deg.cfd,drag_weight.cfd\nruns,1,9,9\nruns,2,4.4,0.12", "cfd.csv");
        var run = ScoredRun.Of([Data($"{Header}0.6,2,0.5,1,0.02\n0.6,2,3,4,0.15", Hull)], [], predictions);
        Assert.Equal([(Quantity.Trim, 0.1), (Quantity.Resistance, -0.2)], run.Scores.Select(score => (score.Quantity, Math.Round(score.Bias, 9))));
    }
}
