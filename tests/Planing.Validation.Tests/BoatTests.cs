using Planing.Validation.Advice;
using Planing.Validation.Datasets;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>Free-running rows, from screening to the interval for a new hull. Rows typed here are stand-ins, for these tests only.</summary>
public class BoatTests
{
    private const string Header = "c_delta,lcg_b,cv,trim_deg,drag_weight\n";

    private static readonly Descriptor Hull = Descriptor.None with { DeadriseDeg = 20, Beam = "9 in", Viscosity = "1e-6 m2/s", LoaB = 5 };

    /// <summary>Fridsma's model A, which runs at CV 2.66.</summary>
    private static readonly Boat Model = new(
        0.608 * 1000 * 9.80665 * Math.Pow(0.2286, 3),
        0.2286,
        Section.Vee(Angle.FromDegrees(20)),
        2.05 * 0.2286,
        0.294 * 0.2286
    )
    {
        Density = 1000,
        Viscosity = 1e-6,
        Allowance = 0,
        HorizontalThrust = true,
    };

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

    /// <summary>Mean errors of 0.3, −0.4 and 0 take t = 3.182. The scatter is √(0.02/1), with t = 12.706 for its one degree of freedom.</summary>
    [Fact]
    public void TheIntervalHoldsTheDifferenceBetweenExperimentsAtTheirOwnFreedom()
    {
        ExperimentErrors[] three = [new("a", SeriesSum.Of([0.2, 0.4]), 1), new("b", SeriesSum.Of([-0.4]), 1), new("c", SeriesSum.Of([0]), 1)];
        Near.Equal(double.Hypot(3.182 * Math.Sqrt(0.25 / 3), 12.706 * Math.Sqrt(0.02)), HullSpread.Of(three, [])?.HalfWidth, 1e-3);

        // A lone experiment that agrees by luck does not make the interval narrow.
        Near.Equal(3.182 * Math.Sqrt(0.25 / 3), HullSpread.Of(three[2..], three)?.HalfWidth, 1e-3);
        Assert.Null(HullSpread.Of([], three));
    }

    [Fact]
    public void AHeldOutExperimentHasNoPartInItsOwnInterval()
    {
        static HullTrial Trial(double trim)
        {
            Dataset[] datasets = [Dataset.Load("fridsma-1969"), Dataset.Load("shoemaker-29"), Data($"{Header}0.6,2,3,{trim},0.15", Hull)];
            var trials = HullTrial.Run(ScoredRun.Of(datasets, [ModelCatalog.Get("savitsky")]).Boats);
            return trials.Single(trial => trial is { Experiment: "runs", Quantity: Quantity.Trim, Model: HullTrial.FirstChoice });
        }

        Assert.Equal((1, 0), (Trial(4).Covered, Trial(12).Covered));
        Assert.Equal(Trial(4).HalfWidth, Trial(12).HalfWidth);
    }

    /// <summary>He measured 4° and a resistance of 0.158 of the weight.</summary>
    [Fact]
    public void ABoatAmongTheDataGetsIntervalsAndATheoryThatKnowsBuoyancy()
    {
        var advice = BoatStudy.Run(Model, [Similarity.Speed(2.66, Model.Beam)]).Speeds[0];
        Assert.NotEqual(Verdict.NoEvidence, advice.Verdict);
        Assert.True(advice.Models[0].TrimInterval!.Value.Contains(4) && advice.Models[0].ResistanceInterval!.Value.Contains(0.158 * Model.Weight));
        Assert.Equal(
            ["calibrated", "shuford"],
            advice.Models.TakeLast(2).Where(model => model is { IgnoresBuoyancy: true, Ties: false }).Select(model => model.Model.Id).Order()
        );
    }

    [Fact]
    public void OwnRunsMakeEvidenceWhereThereWasNoneAndCopiesMakeNone()
    {
        static BoatAdvice Ask(double cv, params Dataset[] own) => BoatStudy.Run(Model, [Similarity.Speed(cv, Model.Beam)], new() { Evidence = own }).Speeds[0];

        Assert.Equal(Verdict.NoEvidence, Ask(8).Verdict);
        Assert.All(Ask(8).Models, model => Assert.True(model is { TrimInterval: null, ResistanceInterval: null }));

        var fast = Ask(8, Data($"{Header}0.6,2,7,2,0.4\n0.6,2,8,1.7,0.5\n0.6,2,9,1.5,0.6", Hull));
        Assert.True(fast is { RowCount: >= 3, Verdict: not Verdict.NoEvidence, Models: [{ TrimInterval: not null }, ..] });

        var copy = Data(File.ReadAllText(Repository.Path("data/fridsma-1969/measurements.csv")), Hull with { DeadriseDeg = null, LoaB = null });
        Assert.Equal(Ask(3).RowCount, Ask(3, copy).RowCount);
    }
}
