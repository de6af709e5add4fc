using Planing.Models.Theories;
using Planing.Validation.Advice;
using Planing.Validation.Fitting;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

public class AdviceTests
{
    private static readonly Evidence Lift = Evidence.Of(BundledRun.Points, BundledRun.Models, Quantity.Lift);

    [Fact]
    public void AmongTheDataTheShufordFamilyWinsWithAnInterval()
    {
        var advice = new Adviser(Lift).Advise([At(18, 4, 20)]);
        Assert.NotEqual(Verdict.NoEvidence, advice.Verdict);
        Assert.Matches("shuford|calibrated", advice.Models[0].Model.Id);

        // Table II has 0.160 at lm/b 3.93.
        Assert.InRange(0.160, advice.Models[0].Interval!.Value.Low, advice.Models[0].Interval!.Value.High);
        Assert.All(advice.Models, model => Assert.NotEmpty(model.Reason));
    }

    [Fact]
    public void FarFromTheDataThereIsNoEvidenceAndNoInterval()
    {
        Condition[] far =
        [
            At(4, 3, 10, cv: 2),
            At(12, 3, cv: 2),
            At(12, 3) with
            {
                Section = Section.Flat with { Planform = Planform.Triangular },
            },
            At(45, 3),
            At(12, 14, cv: 30),
            At(24, 4, 65),
            At(3, 3),
            At(4, 8, 20, cv: 5.5),
        ];
        Assert.All(far.Select(condition => new Adviser(Lift).Advise([condition])), advice =>
        {
            Assert.Equal(Verdict.NoEvidence, advice.Verdict);
            Assert.All(advice.Models, model =>
                Assert.True(model is { Interval: null, InRange: true, Model.Provenance: not Provenance.Suspect })
            );
        });
        Assert.Equal(Verdict.NoEvidence, new Adviser(Lift).Advise([At(12, 3), At(3, 3)]).Verdict);
    }

    [Fact]
    public void OneSeriesCannotSeparateCloseRivals() => Assert.Equal(Verdict.Tie, new Adviser(Lift).Advise([At(38, 3, 40)]).Verdict);

    [Fact]
    public void ASuspectModelIsNeverRecommendedThoughItFitsExactly()
    {
        Assert.DoesNotContain(
            "farshing",
            AdviseOnRowsFrom("farshing").Models.Where((model, place) => place == 0 || model.Ties).Select(model => model.Model.Id)
        );
        Assert.Equal(
            "bollay",
            AdviseOnRowsFrom("bollay")
                .Models.Single(model => model.Rms < 1e-9 && model.Reason.StartsWith("outside", StringComparison.Ordinal))
                .Model.Id
        );
    }

    [Fact]
    public void UsersOwnRowsMakeEvidenceWhereThereWasNone()
    {
        var advice = AdviseOnRowsFrom("savitsky");
        Assert.Equal((Verdict.Recommended, "savitsky", 6), (advice.Verdict, advice.Models[0].Model.Id, advice.Rows.Count));
    }

    [Fact]
    public void IntervalsHoldForSeriesThatTheAdviserHasNotSeen()
    {
        var trial = AdviserTrial.Run(
            Lift,
            Lift.Points.Where(point => point.Status != Status.Airfoil).Select(point => point.Series).Distinct()
        )!;
        Assert.InRange(trial.Coverage, 0.90, 0.98);
        Assert.True(trial.Advised > 0.7 * trial.Rows && trial.Rms < trial.Savitsky);
    }

    [Fact]
    public void TheShippedCalibrationIsWhatTheSearchGives()
    {
        var shipped = new Calibrated();
        foreach (var (calibration, correction) in new[] { (Calibration.Lift, shipped.Lift), (Calibration.Center, shipped.Center) })
        {
            var chosen = FormSearch.Choose(FormSearch.Run(calibration)).Best;
            Assert.Equal(chosen.Terms, correction.Terms);
            Assert.Equal(chosen.Coefficients.Select(value => value.Digits()), correction.Coefficients.Select(value => value.Digits()));
        }
    }

    [Fact]
    public void CalibratedIsScoredWithoutEachRowsOwnSeries()
    {
        var column = BundledRun.Columns.Single(column => column.Info.Id == "calibrated");
        var shipped = new Calibrated();
        Assert.DoesNotContain(Calibration.TrainingRows, point => point.Dataset.Id == CalibrationScore.IndependentTest);
        foreach (var series in Calibration.TrainingRows.Select(point => point.Series).Distinct())
        {
            var others = Calibration.TrainingRows.Where(point => point.Series != series).ToList();
            var blind = new Calibrated(
                new Calibration(Quantity.Lift, others).Without()(shipped.Lift.Terms),
                new Calibration(Quantity.CenterOfPressure, others).Without()(shipped.Center.Terms)
            );
            foreach (var (index, point) in BundledRun.Points.Index().Where(entry => entry.Item.IsScored && entry.Item.Series == series))
            {
                Near.Equal(blind.Predict(point.Condition)!.Value.Lift, column[Quantity.Lift, index], 1e-12);
                Near.Equal(blind.Predict(point.Condition)!.Value.CenterOfPressure!.Value, column[Quantity.CenterOfPressure, index], 1e-12);
            }
        }
    }

    [Fact]
    public void CalibratedBeatsShufordWithSeriesHeldOut()
    {
        var scores = CalibrationScore.All();
        Assert.True(scores[0].Calibrated.All.Rms < scores[0].Shuford.All.Rms);
        Assert.True(scores[1].Calibrated.All.Rms <= 0.03 && scores[1].Gain!.Value.Low > 0);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(3)]
    public void TheSizedSurfaceCarriesItsWeightAtTheBestRatio(double aspectRatio)
    {
        var duty = new Duty(30_000, 20, Angle.FromDegrees(15)) { Density = 1025, Viscosity = 1.2e-6 };
        var best = LiftingSurface.Size(duty, aspectRatio, null);
        Near.Equal(30_000, ShufordLift(best.Condition) * 1025 / 2 * 400 * best.Span * best.MeanLength, 1e-9);
        Assert.True(LiftingSurface.Size(duty, aspectRatio, best.Lift * 1.02).LiftDragRatio < best.LiftDragRatio);
        Assert.True(LiftingSurface.Size(duty, aspectRatio, best.Lift * 0.98).LiftDragRatio < best.LiftDragRatio);
        AssertRefused(() => LiftingSurface.Size(duty, aspectRatio, 2), "the most is");
    }

    /// <summary>Synthetic slow runs that follow one model exactly, added to the bundled evidence.</summary>
    private static QuantityAdvice AdviseOnRowsFrom(string model)
    {
        var lines = Enumerable
            .Range(0, 6)
            .Select(run => At(4 + run / 3, 2 + run % 3, cv: 2))
            .Select(c => $"{c.Trim.Degrees},2,{c.LengthBeam},{ModelCatalog.Get(model).Predict(c)!.Value.Lift}");
        var own = Screen.Run(Data(string.Join('\n', ["trim,cv,lm_b,cl_area", .. lines])));
        return new Adviser(Evidence.Of([.. BundledRun.Points, .. own], BundledRun.Models, Quantity.Lift)).Advise([At(4.5, 3, cv: 2)]);
    }
}
