using Planing.Validation.Advice;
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
            At(4, 3, 40, cv: 2),
            At(12, 3, cv: 2),
            At(12, 3) with
            {
                Section = Section.Flat with { Planform = Planform.Triangular },
            },
            At(45, 3),
            At(12, 14, cv: 30),
            At(24, 4, 65),
            At(1, 3),
            At(4, 8, 20, cv: 2),
        ];
        Assert.All(far.Select(condition => new Adviser(Lift).Advise([condition])), advice =>
        {
            Assert.Equal(Verdict.NoEvidence, advice.Verdict);
            Assert.All(advice.Models, model =>
                Assert.True(model is { Interval: null, InRange: true, Model.Provenance: not Provenance.Suspect })
            );
        });
        Assert.Equal(Verdict.NoEvidence, new Adviser(Lift).Advise([At(12, 3), At(1, 3)]).Verdict);
    }

    [Fact]
    public void OneSeriesCannotSeparateCloseRivals() => Assert.Equal(Verdict.Tie, new Adviser(Lift).Advise([At(37, 3, 0)]).Verdict);

    [Theory]
    [InlineData(20, true)]
    [InlineData(30, false)]
    public void TheCalibratedModelIsSupportedOnlyAtADeadriseThatTestedIt(double deadrise, bool isSupported)
    {
        var advice = Recommendation.Run([At(18, 3, deadrise)]).CenterOfPressure;
        Assert.Equal(isSupported, advice.Models.Where((model, place) => place == 0 || model.Ties).Any(model => model.Model.Id == "calibrated"));
    }

    [Fact]
    public void ASuspectModelIsNeverRecommendedThoughItFitsExactly()
    {
        Assert.DoesNotContain(
            "farshing",
            AdviseOnRowsFrom("farshing", cv: 99).Models.Where((model, place) => place == 0 || model.Ties).Select(model => model.Model.Id)
        );
    }

    /// <summary>Bollay's formula is for far longer plates than these.</summary>
    [Fact]
    public void EvidenceNearbyOutranksAStatedRange()
    {
        var best = AdviseOnRowsFrom("bollay", cv: 99).Models[0];
        Assert.Equal(("bollay", false), (best.Model.Id, best.InRange));
        Assert.Contains("outside its stated range", best.Reason);
    }

    [Fact]
    public void ATheoryThatIgnoresBuoyancyIsNotRecommendedThoughItFitsExactly()
    {
        var advice = AdviseOnRowsFrom("shuford");
        Assert.Contains(advice.Models, model => model is { Model.Id: "shuford", Rms: < 1e-9, Ties: false } && model.Reason.Contains("ignores buoyancy"));
        Assert.Matches("savitsky|sedov|brown-1971|shuford-buoyant|zarnick", advice.Models[0].Model.Id);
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
        var trial = AdviserTrial.BySeries(Lift, Lift.Points.Where(point => point.Status != Status.Airfoil).Select(point => point.Series).Distinct());
        Assert.InRange(trial.SameTankCoverage!.Value, 0.90, 0.98);
        Assert.True(trial.Advised > 0.7 * trial.Rows && trial.Rms < trial.Savitsky && trial.Coverage >= trial.SameTankCoverage);
    }

    /// <summary>Synthetic tanks that follow Shuford, but for an offset of each one's own.</summary>
    [Fact]
    public void AnIntervalWidensWithTheDifferenceBetweenExperiments()
    {
        static IEnumerable<Point> Tank(string id, double trim, double offset)
        {
            var rows = Enumerable.Range(2, 3).Select(length => $"{trim},40,{length},{ShufordLift(At(trim, length)) / (1 + offset)}");
            return Screen.Run(Data(string.Join('\n', ["trim,cv,lm_b,cl_area", .. rows]), id: id));
        }

        var evidence = Evidence.Of([.. Tank("near", 6, 0), .. Tank("high", 30, 0.06), .. Tank("low", 30, -0.03)], BundledRun.Models.Take(1), Quantity.Lift);
        var best = new Adviser(evidence).Advise([At(6, 3, cv: 40)]).Models[0];

        // Nearby, t is 4.303 on the floor of 1.2 %; between the three tanks it is 3.182.
        Near.Equal(double.Hypot(4.303 * 0.012, 3.182 * Math.Sqrt(0.0045 / 3)), Math.Log(best.Interval!.Value.High / best.Value), 1e-3);
        Assert.Equal((9, 6), AdviserTrial.ByExperiment(evidence, ["near", "high", "low"]) is var trial ? (trial.Rows, trial.Advised) : default);
    }

    [Fact]
    public void AMapChangesColorOnlyWhereAnotherTheoryIsClearlyBetter()
    {
        var map = RegimeMap.Of(Lift, SectionKey.Of(Section.Flat));
        var adviser = new Adviser(Lift, holdOut: true);
        var others = map.Cells.Where(cell => cell.Best.Model.Id != "shuford").ToList();
        Assert.InRange(others.Count, 0, map.Cells.Count / 10);
        Assert.All(
            others,
            cell => Assert.DoesNotContain(adviser.Leaders(At(cell.TrimDeg, cell.LengthBeam, cv: map.Cv)), leader => leader.Model.Id == "shuford")
        );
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
        AssertRefused(() => LiftingSurface.Size(duty, aspectRatio, 2), "Ask for at most");
    }

    /// <summary>Synthetic runs, slow unless said otherwise, that follow one model exactly, added to the bundled evidence.</summary>
    private static QuantityAdvice AdviseOnRowsFrom(string model, double cv = 2)
    {
        var lines = Enumerable
            .Range(0, 6)
            .Select(run => At(4 + run / 3, 2 + run % 3, cv: cv))
            .Select(c => $"{c.Trim.Degrees},{cv},{c.LengthBeam},{ModelCatalog.Get(model).Predict(c)!.Value.Lift}");
        var own = Screen.Run(Data(string.Join('\n', ["trim,cv,lm_b,cl_area", .. lines])));
        return new Adviser(
            Evidence.Of([.. BundledRun.Points.Where(point => point.Dataset.Id != "brown-1971-10"), .. own], BundledRun.Models, Quantity.Lift)
        ).Advise([At(4.5, 3, cv: cv)]);
    }
}
