using Planing.Validation.Boats;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;
using Planing.Validation.Statistics;
using static Planing.Validation.Tests.Given;
using static Planing.Validation.Tests.StandInHull;

namespace Planing.Validation.Tests;

/// <summary>The leading theory, the evidence for a boat, and the interval for a new hull.</summary>
public class NewHullTests
{
    private static readonly Boat Runabout = new(Si.Force("3 t"), 2.2, Section.Vee(Angle.FromDegrees(18)), 2.8, 0.6);

    /// <summary>Each experiment's runs are those of the named theory, so that it is the better there.</summary>
    [Theory]
    [InlineData("brown-1971 brown-1971", "savitsky", Verdict.Tie)]
    [InlineData("brown-1971 brown-1971 savitsky", "savitsky", Verdict.Tie)]
    [InlineData("brown-1971 brown-1971 brown-1971", "brown-1971", Verdict.Recommended)]
    [InlineData("savitsky savitsky savitsky", "savitsky", Verdict.Recommended)]
    [InlineData("savitsky savitsky", "savitsky", Verdict.Tie)]
    public void SavitskyLeadsUnlessAnotherIsBetterInEachOfThreeExperiments(string truths, string leader, Verdict verdict)
    {
        Dataset Experiment(string truth, int index)
        {
            // Each tank has its own speeds, or its runs would be copies.
            var lines = Enumerable.Range(3, 2).Select(whole => whole + 0.1 * index).Select(cv =>
            {
                var exact = Balance.Solve(ModelCatalog.Get(truth), Model with { ForcesThroughCenter = true }, Similarity.Speed(cv, Model.Beam));
                return $"0.608,2.05,{cv},{exact.Trim.Degrees:F4},{exact.Resistance / Model.Weight:F5}\n";
            });
            return Data(Header + string.Concat(lines), Hull, id: $"tank-{index}");
        }

        var run = ScoredRun.Of([.. truths.Split(' ').Select(Experiment)], [Savitsky, ModelCatalog.Get("brown-1971")]);
        var ranking = BoatFindings.Of(run.Boats)!.Regimes.Single().Ranking;
        Assert.Equal((leader, verdict), (ranking.Records[0].Model.Id, ranking.Verdict));
    }

    [Fact]
    public void OneTheoryLeadsTheReportAndAWholeCurve()
    {
        var findings = BoatFindings.Of(BundledRun.Boats)!;
        Assert.All(findings.Regimes, regime => Assert.Equal(("savitsky", Verdict.Tie), (regime.Ranking.Records[0].Model.Id, regime.Ranking.Verdict)));
        Assert.All(BoatStudy.Run(Runabout, [5, 7, 9, 12, 16, 20, 30]).Speeds, speed => Assert.Equal("savitsky", speed.Models[0].Model.Id));

        // Shoemaker's two rows are in-sample, and are all that Brown's theory loses on.
        Assert.Equal(["shoemaker-29", "shoemaker-29"], findings.Overall.Rows.Except(findings.Independent!.Rows).Select(row => row.Dataset.Id));
        Assert.Contains(findings.BetterWhenIndependent, model => model.Id == "brown-1971");
    }

    [Theory]
    [InlineData("savitsky")]
    [InlineData("brown-1971")]
    [InlineData("shuford")]
    public void NamingATheoryDoesNotRecommendIt(string id)
    {
        var advice = Ask(Model, 2.66, new() { Models = [ModelCatalog.Get(id)] });
        Assert.Equal((id, Verdict.Tie), (advice.Models.Single().Model.Id, advice.Verdict));
    }

    /// <summary>
    /// With the cited −0.6° and −1.4°, the planing means are 0.5, −0.6 and −1.4: their mean is −0.5, and their variance 1.82/2.
    /// The hump's, −0.3 and −2.3, add 2 to those squares and 1 to the freedom.
    /// </summary>
    [Fact]
    public void TheErrorIsAMeanAPartForTheHullAndAPartWithinIt()
    {
        static HullErrors[] Errors(Status regime, params double[] errors) =>
            [new("a", regime, HasSpray: false, SeriesSum.Of(errors)), new("a", regime, HasSpray: true, SeriesSum.Of(errors))];

        var error = HullError.Of(Quantity.Trim, [.. Errors(Status.Planing, 0.3, 0.7), .. Errors(Status.Hump, -0.4, -0.2)]);
        var planing = 1.96 * Math.Sqrt(0.91 * 4 / 3 + 0.08);
        var hump = 1.96 * Math.Sqrt(3.82 / 3 * 3 / 2 + 0.02);
        (double Cv, double Mean, double HalfWidth)[] expected = [(2, -0.5, planing), (5, -0.5, planing), (1.5, -1.3, hump), (1.75, -0.9, (planing + hump) / 2)];
        foreach (var (cv, mean, halfWidth) in expected)
        {
            Near.Equal(10 + mean - halfWidth, error.Around(cv, 10, 10)?.Low, 1e-9);
            Near.Equal(10 + mean + halfWidth, error.Around(cv, 10, 10)?.High, 1e-9);
        }

        Assert.Null(HullError.Of(Quantity.Trim, Errors(Status.Planing, 0.3)).Around(3, 10, 10));
    }

    /// <summary>The expected values are an independent script's: Fridsma's mean errors with spray, and the RMS errors on his two tables.</summary>
    [Fact]
    public void FridsmasErrorsAreAsIndependentlyWorked()
    {
        var hulls = BoatFindings.Of(BundledRun.Boats)!.Hulls;
        double Mean(Quantity quantity) => hulls[quantity].Single(hull => hull is { Hull: "fridsma", Regime: Status.Planing, HasSpray: true }).Errors.Bias;

        Assert.Equal(-0.3, Mean(Quantity.Trim), 0.05);
        Assert.Equal(0.95, Math.Exp(Mean(Quantity.Resistance)), 0.01);

        var tables = ScoredRun.Of([Dataset.Load("fridsma-1969"), Dataset.Load("fridsma-1971")], [Savitsky]);
        var planing = BoatFindings.Of(tables.Boats)!.Regimes[0].Ranking;
        Assert.Equal((30, Verdict.Tie), (planing.Rows.Count, planing.Verdict));
        Assert.Equal(0.58, planing.Records[0].TrimRms, 0.005);
        Assert.Equal(0.091, planing.Records[0].ResistanceRms, 0.0005);
    }

    [Fact]
    public void TheSpreadIsOfTheOtherTheoriesThatAllowForBuoyancy()
    {
        var advice = Ask(Runabout, 2.5, new() { Efficiency = 0.5 });
        var others = advice.Models.Skip(1).Where(model => !model.IgnoresBuoyancy).Select(model => model.Balance.Resistance).ToList();
        Assert.Equal(new Interval(others.Min(), others.Max()), advice.Others?.Resistance);
        Assert.Equal(2 * advice.Models[0].Balance.Power, advice.Models[0].ShaftPower);
        Assert.Equal(["brown-1971", "shuford-buoyant", "zarnick-garme"], advice.Models.Where(model => model.Ties).Select(model => model.Model.Id).Order());
    }

    [Fact]
    public void TwoLikeRunsAreNoEvidence()
    {
        var advice = Ask(Model, 8.5, new() { Evidence = [Data($"{Header}0.6,2,8,1.7,0.5\n0.6,2,9,1.5,0.6", Hull)] });
        Assert.Equal((Verdict.NoEvidence, 0), (advice.Verdict, advice.RowCount));
    }

    [Fact]
    public void TheIntervalIsContinuousInSpeedAndLeansUpward()
    {
        var speeds = Enumerable.Range(0, 250).Select(step => Similarity.Speed(1.2 + 0.01 * step, Runabout.Beam));
        var answers = BoatStudy.Run(Runabout, speeds).Speeds.Select(speed => speed.Models[0]).ToList();
        foreach (var (slower, faster) in answers.Zip(answers.Skip(1)))
        {
            var (low, high) = faster.ResistanceInterval!.Value;
            Near.Equal(slower.ResistanceInterval!.Value.Low, low, 0.015);
            Near.Equal(slower.ResistanceInterval!.Value.High, high, 0.015);
            Assert.Equal(slower.TrimInterval!.Value.Low, faster.TrimInterval!.Value.Low, 0.05);
            Assert.InRange(high / low, 2, 2.6);
            Assert.True(high / faster.Balance.Resistance > faster.Balance.Resistance / low);
        }
    }

    [Fact]
    public void TheIntervalAllowsForSprayWhetherOrNotItIsComputed()
    {
        var (without, with) = (Ask(Runabout, 4).Models[0], Ask(Runabout with { Spray = true }, 4).Models[0]);
        Assert.Equal(with.ResistanceInterval, without.ResistanceInterval);
        Near.Equal(with.Balance.Resistance - without.Balance.Resistance, without.SprayWouldAdd, 1e-9);
        Assert.Null(with.SprayWouldAdd);
    }

    /// <summary>Spray is a larger share of the resistance at the higher speed, and only the upper limit follows it.</summary>
    [Fact]
    public void TheLowerLimitLeavesSprayOutAndTheUpperIncludesIt()
    {
        var (slow, fast) = (Ask(Runabout, 2.5).Models[0], Ask(Runabout, 4.5).Models[0]);
        double WithSpray(BoatCandidate answer) => answer.Balance.Resistance + answer.SprayWouldAdd!.Value;

        Assert.True(WithSpray(fast) / fast.Balance.Resistance > 1.1 * WithSpray(slow) / slow.Balance.Resistance);
        Near.Equal(slow.ResistanceInterval!.Value.Low / slow.Balance.Resistance, fast.ResistanceInterval?.Low / fast.Balance.Resistance, 1e-9);
        Near.Equal(slow.ResistanceInterval!.Value.High / WithSpray(slow), fast.ResistanceInterval?.High / WithSpray(fast), 1e-9);
    }

    [Fact]
    public void TheAirsDragMovesTheIntervalAndDoesNotWidenIt()
    {
        var (bare, windy) = (Ask(Runabout, 4).Models[0], Ask(Runabout with { Windage = 6 }, 4).Models[0]);
        Near.Equal(bare.ResistanceInterval!.Value.Low + windy.Balance.Drag.Air, windy.ResistanceInterval?.Low, 0.002);
        Near.Equal(bare.ResistanceInterval!.Value.High + windy.Balance.Drag.Air, windy.ResistanceInterval?.High, 0.002);
    }

    [Fact]
    public void AHeldOutExperimentHasNoPartInItsOwnInterval()
    {
        static HullTrial Trial(double trim)
        {
            Dataset[] datasets = [Dataset.Load("fridsma-1969"), Dataset.Load("shoemaker-29"), Data($"{Header}0.6,2,3,{trim},0.15", Hull)];
            var trials = HullTrial.Run(ScoredRun.Of(datasets, [Savitsky]).Boats);
            return trials.Single(trial => trial is { Experiment: "runs", Quantity: Quantity.Trim, Model: HullTrial.FirstChoice });
        }

        Assert.Equal((1, 0), (Trial(4).Covered, Trial(12).Covered));
        Assert.Equal(Trial(4).HalfWidth, Trial(12).HalfWidth);
    }

    /// <summary>He measured 4° and a resistance of 0.158 of the weight.</summary>
    [Fact]
    public void ABoatAmongTheDataGetsIntervalsAndATheoryThatKnowsBuoyancy()
    {
        var advice = Ask(Model, 2.66);
        Assert.NotEqual(Verdict.NoEvidence, advice.Verdict);
        Assert.True(advice.Models[0].TrimInterval!.Value.Contains(4) && advice.Models[0].ResistanceInterval!.Value.Contains(0.158 * Model.Weight));
        Assert.Equal(
            ["calibrated", "shuford"],
            advice.Models.TakeLast(2).Where(model => model is { IgnoresBuoyancy: true, Ties: false }).Select(model => model.Model.Id).Order()
        );
    }

    [Theory]
    [InlineData(3, 0.6, 2, 20, true)]
    [InlineData(4.4, 0.6, 2, 20, true)]
    [InlineData(4.6, 0.6, 2, 20, false)]
    [InlineData(3, 1.45, 2, 20, true)]
    [InlineData(3, 1.55, 2, 20, false)]
    [InlineData(3, 0.23, 2, 20, false)]
    [InlineData(3, 0.6, 3.1, 20, true)]
    [InlineData(3, 0.6, 3.3, 20, false)]
    [InlineData(3, 0.6, 2, 29, true)]
    [InlineData(3, 0.6, 2, 31, false)]
    public void ARunIsLikeABoatWithinTheStatedReach(double cv, double load, double lcg, double deadrise, bool isLike)
    {
        var row = BoatScreen.Run(Data($"{Header}0.6,2,3,4,0.15", Hull)).Single();
        Assert.Equal(isLike, row.IsLike(new BoatCase(Section.Vee(Angle.FromDegrees(deadrise)), cv, load, lcg)));
    }

    [Fact]
    public void OwnRunsMakeEvidenceWhereThereWasNoneAndCopiesMakeNone()
    {
        Assert.Equal(Verdict.NoEvidence, Ask(Model, 8).Verdict);
        Assert.All(Ask(Model, 8).Models, model => Assert.True(model is { TrimInterval: null, ResistanceInterval: null }));
        Assert.Equal(Verdict.NoEvidence, Ask(Scaled(1, load: 2.5), 3).Verdict);

        var fast = Ask(Model, 8, new() { Evidence = [Data($"{Header}0.6,2,7,2,0.4\n0.6,2,8,1.7,0.5\n0.6,2,9,1.5,0.6", Hull)] });
        Assert.True(fast is { RowCount: >= 3, Verdict: not Verdict.NoEvidence, Models: [{ TrimInterval: not null }, ..] });

        var copy = Data(File.ReadAllText(Repository.Path("data/fridsma-1969/measurements.csv")), Hull with { DeadriseDeg = null, LoaB = null });
        Assert.Equal(Ask(Model, 3).RowCount, Ask(Model, 3, new() { Evidence = [copy] }).RowCount);
    }

    [Fact]
    public void ACallerIsWarnedOfWhatTheToolRefuses()
    {
        static string Warning(Boat boat) => BoatStudy.Run(boat, [15]).Warnings.Single().Text;

        Assert.StartsWith("viscosity is 0.00119", Warning(Runabout with { Viscosity = 1.19e-3 }));
        Assert.StartsWith("allowance is 0.04", Warning(Runabout with { Allowance = 0.04 }));
        Assert.Empty(BoatStudy.Run(Runabout, [15]).Warnings);
        Assert.Throws<ArgumentNullException>("speeds", () => BoatStudy.Run(Runabout, null!));
        Assert.Throws<ArgumentException>(() => BoatStudy.Run(Runabout, [15], new() { Models = [Savitsky, Savitsky] }));
        Assert.Contains("BoatOptions.Efficiency", Assert.Throws<InputException>(() => BoatStudy.AtPower(Runabout, 1e5, new())).Message);
    }

    [Fact]
    public void ACallerIsToldWhyATheoryFindsNoBalance()
    {
        var failure = Ask(Model, 3, new() { Models = [ModelCatalog.Get("schnitzer"), Savitsky] }).Unbalanced.Single();
        Assert.Equal("schnitzer", failure.Model.Id);
        Assert.Contains("no center of pressure", failure.Reason);
    }

    [Fact]
    public void ATiedTheoryInsideItsRangeIsAdvisedBeforeOneOutsideIt()
    {
        // By simplicity alone, Shuford's would come first.
        var models = Recommendation.Run([At(4, 3, 20, 3.5)], models: [ModelCatalog.Get("shuford-buoyant"), Savitsky]).Lift.Models;
        Assert.Equal([("savitsky", true, false), ("shuford-buoyant", false, true)], models.Select(model => (model.Model.Id, model.InRange, model.Ties)));
    }
}
