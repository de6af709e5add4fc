using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>Each job through the public entry points alone.</summary>
public sealed class LibraryTests : IDisposable
{
    private static readonly LoadOptions FlatPlate = new() { Deadrise = Angle.FromDegrees(0) };

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void RowsInMemoryAreReadBackAndScoredLikeTheirFile()
    {
        var file = Dataset.Load(_temp.Write("runs.csv", Clean), FlatPlate);
        Measurement[] rows =
        [
            .. Runs.Select(run => new Measurement
            {
                Trim = Angle.FromDegrees(run[0]),
                Deadrise = default(Angle),
                SpeedCoefficient = run[1],
                LengthBeam = run[2],
                Lift = run[3],
            }),
        ];
        var memory = Dataset.FromMeasurements("runs", rows);
        Assert.Equal(rows, file.Measurements);
        Assert.Equal(rows, memory.Measurements);
        Assert.Equal(
            Pipeline.Run([file], ModelCatalog.All).Scores.Select(score => score.Rms),
            Pipeline.Run([memory], ModelCatalog.All).Scores.Select(score => score.Rms)
        );
        AssertRefused(() => Dataset.FromMeasurements("none", []), "no row holds a value");
    }

    [Fact]
    public void ADamagedFileIsWarnedOfByEveryJob()
    {
        var scan = Dataset.Load(
            _temp.Write("scan.csv", File.ReadAllText(Repository.Path("data/shuford-1a/measurements.csv"))),
            FlatPlate with
            {
                Beam = "4 in",
            }
        );
        JobResult[] results = [Pipeline.Run([scan], ModelCatalog.All), ChineFit.Run([scan]), Recommendation.Run([At(12, 3)], [scan])];
        Assert.All(results, result =>
        {
            Assert.Contains(result.Warnings, warning => warning.Text.Contains("filled downward"));
            Assert.Contains(result.Warnings, warning => warning.Text.Contains("look wrong and have not been corrected"));
        });
        Assert.Contains(DataCheck.Run([scan]).Findings["scan"], finding => finding is { Row: 5, Errata: [{ Corrected: "0.582" }] });
    }

    [Theory]
    [InlineData("calibrated")]
    [InlineData("perry-measured")]
    [InlineData("shuford")]
    public void AModelIsTheSameBehindAWrapper(string id)
    {
        var model = ModelCatalog.Get(id);
        var wrapper = new Formula(model.Info with { Id = "wrapped" }, condition => model.Predict(condition));
        Dataset[] datasets = [Dataset.Load("shuford-2"), Dataset.Load("lamar-aspect-1"), Data("trim,cv,lm_b,cl_area\n12,18,1,0.22")];
        var scores = Pipeline.Run(datasets, [model, wrapper]).Scores.ToLookup(score => score.Model, score => (score.Dataset, score.Rms, score.Basis));
        Assert.NotEmpty(scores[id]);
        Assert.Equal(scores[id], scores["wrapped"]);
    }

    [Fact]
    public void TheCalibratedModelIsKnownByItsAnswersUnderAnyDescription()
    {
        var wrapper = new Formula(new("wrapped", "Another name"), condition => ModelCatalog.Get("calibrated").Predict(condition));
        var scores = Pipeline
            .Run([Dataset.Load("shuford-2")], [wrapper])
            .Scores.Where(score => score.Status == Status.Pure)
            .ToDictionary(score => score.Quantity, score => score.Basis);
        Assert.Equal((Basis.InSample, Basis.HeldOut), (scores[Quantity.Lift], scores[Quantity.CenterOfPressure]));
    }

    [Fact]
    public void AnImpossibleQuestionIsAnInputError()
    {
        var slow = new Condition(Angle.FromDegrees(8), 3, Section.Flat);
        var duty = new Duty(1e4, 20, default);
        Action[] questions =
        [
            () => Forecast.Run(default),
            () => Forecast.Run(slow),
            () => Forecast.Run(slow with { SpeedCoefficient = 12, Section = Section.Flat with { Crossflow = -3 } }),
            () => Recommendation.Run([slow with { SpeedCoefficient = double.NaN }]),
            () => SurfaceSizing.Run(duty, 2, lift: -1),
            () => SurfaceSizing.Run(duty with { Density = double.NaN }, 2),
        ];
        Assert.All(questions, question => Assert.Throws<InputException>(question));
    }

    [Fact]
    public void ATableOfConditionsTakesTheScaleThatItLacksFromTheOptions()
    {
        var options = new PredictOptions { Models = [ModelCatalog.Get("shuford")], Beam = 0.1, Density = 1000, Viscosity = 1e-6 };
        var alone = Forecast.Run(new Condition(Angle.FromDegrees(12), 1, Section.Flat) { SpeedCoefficient = 18 }, options).Models[0];
        var inTable = ForecastTable.Run(Data("trim,cv,lm_b,cl_area\n12,18,1,0.22"), options).Rows.Single()[0];
        Assert.Equal((alone.LiftForce!.Value, alone.Prediction.Drag!.Value), (inTable.LiftForce, inTable.Prediction.Drag));
    }

    [Fact]
    public void ARunShowsItsRankingsAndEachScoresInterval()
    {
        var run = Pipeline.Run([Dataset.Load("shuford-1a")], [ModelCatalog.Get("savitsky"), ModelCatalog.Get("shuford")]);
        Assert.Equal(
            [("shuford", Basis.InSample, false), ("savitsky", Basis.Independent, false)],
            run.Rankings[0].Entries.Select(entry => (entry.Model, entry.Basis, entry.Ties))
        );
        Assert.InRange(run.Scores[0].Rms, run.Scores[0].RmsInterval!.Value.Low, run.Scores[0].RmsInterval!.Value.High);
    }

    [Fact]
    public void ASavedFitPredictsAndIsGated()
    {
        Dataset[] rounded = [Dataset.Load("shuford-1e")];
        var fit = ChineFit.Run(rounded);
        fit.Save(_temp["chine.json"]);
        var chines = ChineFamily.Load(_temp["chine.json"]);
        var answer = Forecast.Run(At(15, 4), new() { Chines = chines, Models = [ModelCatalog.Get("shuford")] }).Models.Single();
        Near.Equal(ShufordLift(At(15, 4), fit.Crossflow), answer.Prediction.Lift, 1e-6);
        Near.Equal(ShufordLift(At(15, 4), fit.Interval!.Value.Low), answer.LiftInterval?.Low, 1e-6);

        var options = new RunOptions { Models = [ModelCatalog.Get("shuford")] };
        Pipeline.RunWith(rounded, options).WriteReport(_temp["baseline"]);
        var drift = DriftCheck.Run(Pipeline.RunWith(rounded, options with { Chines = chines }), _temp["baseline"]);
        Assert.Contains(drift.Changes, change => change is { Kind: ChangeKind.DataChanged, Column: "crossflow" });
    }

    [Fact]
    public void ACopyOfARunIsNoMoreEvidence()
    {
        static int Rows(params Dataset[] own) => Recommendation.Run([At(18, 4, 20)], own).Lift.RowCount;

        var copy = Dataset.FromMeasurements("copy", Dataset.Load("shuford-2").Measurements);

        // A stand-in row, for this test only.
        Dataset Fresh(string id) => Data("trim,deadrise,cv,lm_b,cl_area\n18,20,18,4.1,0.158", id: id);

        Assert.Equal(Rows(), Rows(copy));
        Assert.Equal(Rows() + 1, Rows(Fresh("one"), Fresh("two")));
    }
}
