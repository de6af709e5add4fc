using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Scoring;
using Planing.Validation.Statistics;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

public class ScoringTests
{
    [Fact]
    public void StatisticsFollowTheirDefinitions()
    {
        var stats = ErrorStats.Of([0.04, -0.02]) + ErrorStats.Of([0.10]);
        Assert.Equal((3, 0.10, 2 / 3.0), (stats.Count, stats.Largest, stats.WithinFivePercent));
        Near.Equal(0.04, stats.Bias, 1e-12);
        Near.Equal(Math.Sqrt(0.004), stats.Rms, 1e-12);
        Near.Equal(0.16 / 3, stats.MeanAbsolute, 1e-12);
    }

    /// <summary>r = 0 and 0.2, so r̄ = 0.1 and u² = 0.02. A stated 0.5 is capped at u/√2 = 0.1.</summary>
    [Theory]
    [InlineData(0.06, 0.06)]
    [InlineData(0.5, 0.1)]
    public void ScatterIsSplitBetweenTankAndModel(double stated, double tank)
    {
        var stats = new ErrorStats();
        stats.Add(0, stated);
        stats.Add(Math.Exp(0.2) - 1, stated);
        Near.Equal(tank, stats.TankScatter, 1e-9);
        Near.Equal(Math.Sqrt(0.02 - tank * tank), stats.ModelScatter, 1e-9);
        Near.Equal(Math.Exp(0.1 + 0.01 - tank * tank), stats.BiasFactor, 1e-9);
    }

    [Fact]
    public void ANegativePredictionIsScoredButHasNoLogStatistics()
    {
        var stats = ErrorStats.Of([-1.5, 0.5]);
        Assert.Equal((-0.5, null), (stats.Bias, stats.ModelScatter));
    }

    [Fact]
    public void StatedAccuraciesPropagateAsFiniteDifferencesDo()
    {
        var condition = At(12, 3, 20);
        var lift = ShufordLift(condition);
        var speed = 18 * Math.Sqrt(9.80665 * 0.1);
        var accuracy = Accuracy.Parse(
            new Dictionary<string, string>
            {
                ["lift"] = "2 N",
                ["trim"] = "0.01",
                ["speed"] = "0.1%",
                ["length"] = "0.1 mm",
            }
        )!;
        double[] parts =
        [
            2 / (lift * 500 * speed * speed * 0.03),
            ShufordLift(At(12.01, 3, 20)) / lift - 1,
            0.002,
            ShufordLift(At(12, 3.001, 20)) * 3.001 / (lift * 3) - 1,
        ];
        var uncertainty = accuracy.Lift(condition, lift, 0.1, 1000);
        Near.Equal(parts[1] / Math.Sqrt(3), uncertainty.Shared, 1e-3);
        Near.Equal(Math.Sqrt(parts.Sum(part => part * part) / 3), uncertainty.Total, 1e-3);
    }

    [Fact]
    public void ModelsAreRankedOnCommonRowsAndTiesAreTold()
    {
        // Synthetic: ten trims that all measure 1. "skips" would win on its own rows by leaving out the hard one.
        var dataset = Data(
            Flat with
            {
                Cv = 99,
                AspectRatio = 1,
            },
            (Field.Trim, [.. Enumerable.Range(1, 10).Select(trim => (double)trim)], 0),
            (Field.ClArea, [.. Enumerable.Repeat(1.0, 10)], 3)
        );
        IModel[] models =
        [
            new Formula("best", c => c.Trim.Degrees == 10 ? 2 : 1.02),
            new Formula("mixed", c => c.Trim.Degrees % 2 == 0 ? 1 : 1.03),
            new Formula("skips", c => c.Trim.Degrees == 10 ? null : 1.05),
            new Formula("diverges", c => c.Trim.Degrees == 1 ? 3 : 1),
            new Formula("few", c => c.Trim.Degrees < 3 ? 1 : null),
        ];
        var ranking = ScoredRun.Of([dataset], models).BySection.Single().Ranking;
        Assert.Equal(9, ranking.Rows);
        Assert.Equal(["best", "mixed", "skips", "diverges"], ranking.Standings.Select(standing => standing.Model.Id));
        Assert.Equal(["mixed"], ranking.Tied.Select(standing => standing.Model.Id));
        Assert.Equal(("few", 2), (ranking.Unranked.Single().Score.Model.Id, ranking.Unranked.Single().Leader.All.Count));
    }

    [Fact]
    public void ShufordScoresAsIndependentlyWorkedOnTheUncorrectedRows()
    {
        var rows = Fitting.Calibration.TrainingRows.Where(point =>
            point.Has(Quantity.Lift)
            && !point.Dataset.Errata.Any(erratum => erratum.Row == point.Row && erratum.Column is "cl_area" or "cl_beam" or "lm_b")
        );
        var stats = ErrorStats.Of(rows.Select(point => ShufordLift(point.Condition) / point.Measured.Lift - 1));
        Assert.Equal(0.024, stats.Rms, 0.001);
        Assert.Equal(-0.001, stats.Bias, 0.002);
    }

    [Theory]
    [InlineData("shuford-2", "shuford", Quantity.Lift, Basis.InSample)]
    [InlineData("shuford-2", "calibrated", Quantity.Lift, Basis.InSample)]
    [InlineData("shuford-2", "calibrated", Quantity.CenterOfPressure, Basis.HeldOut)]
    [InlineData("shuford-2", "savitsky", Quantity.Lift, Basis.Independent)]
    [InlineData("chambliss-boyd-20", "shuford", Quantity.Lift, Basis.InSample)]
    [InlineData("chambliss-boyd-20", "calibrated", Quantity.CenterOfPressure, Basis.InSample)]
    [InlineData("brown-1971-10", "shuford", Quantity.Lift, Basis.Independent)]
    [InlineData("brown-1971-10", "brown-1971", Quantity.Lift, Basis.InSample)]
    public void AScoreSaysWhetherItIsInSample(string dataset, string model, Quantity quantity, Basis basis) =>
        Assert.Equal(basis, BundledRun.Scores.First(score => (score.Dataset, score.Model, score.Quantity) == (dataset, model, quantity)).Basis);

    [Fact]
    public void ARenamedCopyIsStillInSample()
    {
        static Basis Of(Dataset dataset) => ScoredRun.Of([dataset], [ModelCatalog.Get("shuford")]).Scores[0].Basis;

        Assert.Equal(Basis.InSample, Of(Data(File.ReadAllText(Repository.Path("data/shuford-1d/measurements.csv")), id: "mine")));
        Assert.Equal(Basis.InSample, Of(Dataset.FromMeasurements("mine", Dataset.Load("chambliss-boyd-20").Measurements.Skip(8))));
        Assert.Equal(Basis.Independent, Of(Data("trim,cv,lm_b,cl_area\n8,18,1.3,0.1195")));

        // A stand-in row, under the descriptor of a download.
        var pinned = Dataset.Load("weinstein-kapryan").Descriptor.Download;
        Assert.Equal(Basis.InSample, Of(Data("trim,cv,lm_b,cl_area\n8,18,1.3,0.1195", Flat with { Download = pinned })));
    }

    [Fact]
    public void ARenamedCopyIsNoNewExperiment()
    {
        var original = Dataset.Load("fridsma-1969");
        var copy = Data(File.ReadAllText(Repository.Path("data/fridsma-1969/measurements.csv")), original.Descriptor with { Experiment = null }, id: "mine");
        var run = Pipeline.Run([original, copy], [ModelCatalog.Get("savitsky")]);
        Assert.Equal("fridsma", Screening.KnownRuns.Experiment(copy));
        Assert.Equal(["fridsma"], run.Scored.Boats.Rows.Select(row => row.Series.Experiment).Distinct());
        Assert.Contains(run.Warnings, warning => warning.Text.Contains("copies of runs in the bundled dataset fridsma-1969"));
    }

    /// <summary>An independent script gives a bias of +1.1 % and an RMS of 1.5 %.</summary>
    [Fact]
    public void RowsWithoutBuoyancyTestTheLimitAtInfiniteSpeed()
    {
        Score Of(string model) => BundledRun.Scores.Single(score => score.Dataset == "brown-1971-10" && score.Model == model);

        Assert.Equal((9, Status.Pure), (Of("shuford").Count, Of("shuford").Status));
        Assert.Equal(0.011, Of("shuford").Bias, 0.0005);
        Assert.Equal(0.015, Of("shuford").Rms, 0.0005);
        Assert.Equal(Of("shuford").Rms, Of("shuford-buoyant").Rms);
    }

    [Theory]
    [InlineData("trim from 8°", 0.01)]
    [InlineData("trim below 8°", -0.18)]
    public void DragIsScoredApartAtLowTrim(string band, double bias)
    {
        var group = BundledRun.BySection.Single(group => group.Name == $"all sharp chines, {band}" && group.Status == Status.Pure);
        Assert.Equal(bias, group.Scores.Single(score => score.Model.Id == "shuford").All.Bias, 0.01);
    }

    [Fact]
    public void TheSimplestPublishedTheoryLeadsATieThoughAnotherErrsLess()
    {
        var ranking = BundledRun.BySection.Single(group => group is { Name: "20° V, sharp chines", Status: Status.Pure, Quantity: Quantity.Lift }).Ranking;
        Assert.Equal("shuford", ranking.Leader.Model.Id);
        Assert.Contains(ranking.Tied, tie => tie.Score.All.Rms < ranking.Leader.Score.All.Rms);
    }

    [Fact]
    public void ATheoryThatIgnoresBuoyancyNeverLeadsWhereItMatters()
    {
        // Synthetic slow runs that follow Shuford exactly.
        var rows = Enumerable.Range(2, 4).Select(length => $"6,2,{length},{ShufordLift(At(6, length))}");
        var ranking = ScoredRun.Of([Data(string.Join('\n', ["trim,cv,lm_b,cl_area", .. rows]))], ModelCatalog.All).BySection.Single().Ranking;
        Assert.False(ranking.Leader.MissesBuoyancy);
        Assert.Contains(ranking.Standings, standing => standing is { Model.Id: "shuford", MissesBuoyancy: true, Ties: false, Score.All.Rms: < 1e-9 });
    }

    [Fact]
    public void PerryMeasuredUsesTheLoadedAirfoilsUpToStall()
    {
        // Synthetic wings, the first of which stalls above 20°.
        var wings = Data(
            "alpha,AR,CL\n5,0.5,0.1\n20,0.5,0.6\n25,0.5,0.4\n5,1,0.2\n25,1,0.9",
            Descriptor.None with
            {
                Flow = Flow.Airfoil,
            },
            id: "wings"
        );
        var run = Pipeline.Run([Data("trim,cv,lm_b,cl_area\n12,18,1.5,0.17\n22,18,1.5,0.3\n12,18,3,0.13"), wings], ModelCatalog.All);
        Assert.Equal(1, run.Scores.Single(score => score.Model == "perry-measured").Count);
        Assert.Contains("1 row past the lift peak", run.Warnings.Single().Text);
        Assert.Equal([5, 4, 1], run.Rankings.Where(board => board.Status == Status.Airfoil).Select(board => board.RowCount));
    }

    [Fact]
    public void PredictionsFromAFileAreScoredAndGapsAreNamed()
    {
        var run = WithPredictions("dataset;row;cfd;cl_beam.sheet\nruns;1;0,13145;0,154155\nruns;2;0,09207;\nruns;9;1;1\nother;1;1;1");
        Near.Equal(0.1, run.Scores.Single(score => score.Model == "cfd").Rms, 1e-9);
        Assert.Equal(0, run.Scores.Single(score => score.Model == "sheet").Rms, 1e-9);
        Assert.Contains(run.Warnings, warning =>
            warning.EndsWith("unknown, and not scored: runs row 9; other row 1", StringComparison.Ordinal)
        );
        Assert.Contains(run.Warnings, warning => warning.EndsWith("'cfd' is missing for runs rows 3–6", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("dataset,row,shuford\nruns,1,0.1", "a built-in model")]
    [InlineData("dataset,row,cfd\nruns,1,0.1\nruns,1,0.2", "line 3")]
    [InlineData("dataset,row,cfd\nruns,1,O.1", "line 2, column 3")]
    [InlineData("dataset,row,cfd\nother,1,0.1", "no line names a row")]
    [InlineData("dataset,cfd\nruns,0.1", "no column 'row'")]
    public void ABadPredictionsFileIsRefused(string text, string message) => AssertRefused(() => WithPredictions(text), message);

    private static ScoredRun WithPredictions(string text) =>
        ScoredRun.Of([Data(Clean)], ModelCatalog.All, Text(text, "cfd.csv"));
}
