using static Planing.Models.Tests.Cases;

namespace Planing.Models.Tests;

/// <summary>Which sections each model answers for, and where its source says that it holds.</summary>
public class RangeTests
{
    private static readonly string[] ShufordsFamily = ["shuford", "shuford-buoyant", "shuford-wagner"];

    private static readonly Section Flared = new() { Deadrise = Angle.FromDegrees(16), Chine = ChineShape.Flared };

    /// <summary>Each row is on a limit: the model is in range there, and out of it a step further.</summary>
    [Theory]
    [InlineData("shuford", 30, 4, 0, 20, "trim+")]
    [InlineData("shuford", 20, 3, 50, 20, "deadrise+ length-")]
    [InlineData("shuford", 20, 2, 40, 20, "deadrise+")]
    [InlineData("shuford", 15, 3.749, 0, 10, "length+ cv-")] // CLvol = λ/400, and 0.009375 is allowed.
    [InlineData("shuford-1954", 15, 3.749, 0, 10, "length+ cv-")]
    [InlineData("shuford-wagner", 30, 4, 25, 20, "trim+ deadrise+")]
    [InlineData("vee-drag", 30, 4, 20, 20, "trim+")]
    [InlineData("shuford-buoyant", 8, 4, 0, 3, "trim- cv-")]
    [InlineData("shuford-buoyant", 30, 3, 50, 3, "trim+ length- deadrise+")]
    [InlineData("savitsky", 15, 4, 0, 13, "trim+ length+ cv+")]
    [InlineData("savitsky", 2, 4, 0, 0.6, "trim- cv-")]
    [InlineData("korvin-savitsky-lehman", 12, 5, 10, 10, "trim+ length+")]
    [InlineData("korvin-savitsky-lehman", 12, 0.5, 10, 10, "length-")]
    [InlineData("sottorf", 12, 5, 0, 10, "trim+ length+")]
    [InlineData("farshing", 30, 4, 0, 10, "trim+")]
    [InlineData("farshing-divided", 2, 4, 0, 10, "trim-")]
    [InlineData("sedov", 8, 0.401, 0, 10, "length-")]
    [InlineData("korvin", 10, 2, 0, 10, "trim+")]
    [InlineData("bollay", 10, 20, 0, 10, "length-")]
    [InlineData("wagner-2d", 10, 0.05, 0, 10, "length+")]
    [InlineData("wagner", 10, 0.333, 0, 10, "trim+ length+")]
    [InlineData("perry-lifting-line", 10, 0.333, 0, 10, "trim+ length+")]
    [InlineData("wadlin-christopher", 10, 8, 0, 10, "length+")]
    [InlineData("wadlin-christopher", 10, 0.1, 0, 10, "length-")]
    [InlineData("prandtl", 10, 1.0 / 3, 0, 10, "trim+ length+")]
    [InlineData("airfoil-crossflow", 10, 20, 0, 10, "length-")]
    [InlineData("wadlin-christopher-submerged", 10, 8, 0, 10, "length+")]
    [InlineData("wadlin-christopher-submerged", 10, 0.1, 0, 10, "length-")]
    public void AModelIsFlaggedJustBeyondItsStatedLimit(string id, double trim, double length, double deadrise, double cv, string steps)
    {
        var model = ModelCatalog.Get(id);
        bool InRange(string step)
        {
            double Moved(string name, double value) => step.StartsWith(name, StringComparison.Ordinal) ? value * (step[^1] == '+' ? 1.01 : 0.99) : value;
            var condition = At(Moved("trim", trim), Moved("length", length), Moved("deadrise", deadrise), Moved("cv", cv));
            return (model.Predict(condition) ?? model.Predict(condition with { Flow = Flow.Airfoil }))!.Value.InRange;
        }

        Assert.True(InRange("none"));
        Assert.All(steps.Split(' '), step => Assert.False(InRange(step)));
    }

    [Theory]
    [InlineData("wagner", 1.0 / 3)]
    [InlineData("perry-lifting-line", 1.0 / 3)]
    [InlineData("sedov", 0.4)]
    public void AStrictLimitIsItselfOutOfRange(string id, double length) => Assert.False(Predict(id, At(5, length)).InRange);

    [Fact]
    public void AChineOfNoLengthIsDry()
    {
        var condition = At(12, 1, 20, cv: 20) with { ChineLength = 0, KeelLength = 2 };
        Assert.True(PurePlaning.ChinesAreDry(condition));
        Assert.False(Predict("shuford", condition).InRange);
    }

    [Fact]
    public void TheoriesOfAirfoilsAnswerOnlyForAFlatOneInOpenFluid()
    {
        var wing = At(5, 0.25) with { Flow = Flow.Airfoil };
        Assert.Equal(["weinig", "prandtl", "airfoil-crossflow", "wadlin-christopher-submerged"], Answering(wing));
        Assert.Equal(["wadlin-christopher-submerged"], Answering(wing with { Flow = Flow.Submerged, Depth = 1 }));
        Assert.Empty(Answering(wing with { Flow = Flow.Submerged }));
        Assert.Empty(Answering(At(5, 0.25, 10) with { Flow = Flow.Airfoil }));
    }

    [Theory]
    [InlineData(16, true)]
    [InlineData(16.1, false)]
    public void ATriangleIsInRangeUpTo16Degrees(double trim, bool inRange) =>
        Assert.Equal(inRange, Predict("shuford", At(trim, 2) with { Section = new() { Planform = Planform.Triangular } }).InRange);

    [Theory]
    [InlineData(30, true)]
    [InlineData(30.1, false)]
    public void DihedralIsInRangeUpTo30Degrees(double dihedral, bool inRange)
    {
        var foil = At(5, 0.25) with { Flow = Flow.Submerged, Depth = 1, Dihedral = Angle.FromDegrees(dihedral) };
        Assert.Equal(inRange, Predict("wadlin-christopher-submerged", foil).InRange);
    }

    [Fact]
    public void WithoutASpeedOnlyTheoriesOfGravityAreSilent()
    {
        var still = At(12, 3) with { SpeedCoefficient = null };
        Assert.Equal(["shuford-buoyant", "savitsky", "brown-1971", "zarnick", "zarnick-garme", "sedov"], Answering(At(12, 3)).Except(Answering(still)));
        Assert.True(Predict("shuford", still).InRange);
        Assert.Null(PurePlaning.Buoyancy(still));
    }

    [Fact]
    public void OnlyShufordAnswersForATriangleAndOnlyIfItIsFlat()
    {
        var triangle = new Section { Planform = Planform.Triangular };
        Assert.Equal(ShufordsFamily, Answering(At(12, 3) with { Section = triangle }));
        Assert.Empty(Answering(At(12, 3) with { Section = triangle with { Deadrise = Angle.FromDegrees(10) } }));
    }

    [Fact]
    public void OnlyShufordAndCreweAnswerForChineFlare()
    {
        var flared = At(12, 3) with { Section = Flared };
        Assert.Equal([.. ShufordsFamily, "crewe"], Answering(flared));
        Assert.Equal(Lift("shuford", flared with { Section = At(12, 3, 16).Section with { Crossflow = 1.6 } }), Lift("shuford", flared));
        Assert.Empty(Answering(flared with { Section = Flared with { Chine = ChineShape.Strips } }));

        // The basic dead rise of 20° takes a ninth from Crewe's linear term.
        var linear = Math.Sin(Math.PI / 7.5) / 2 * 8 / Math.PI / (1 + Math.Sqrt(37));
        Near.Equal(Lift("crewe", At(12, 3)) - linear / 9, Lift("crewe", flared), 1e-12);
    }

    [Theory]
    [InlineData(16, null, 1.6)]
    [InlineData(16, 20.0, 1.6)]
    [InlineData(16, 25.0, null)]
    [InlineData(10, 20.0, null)]
    [InlineData(20, null, null)]
    public void TheFlaresCoefficientIsOnlyForTheSectionItWasMeasuredOn(double effective, double? basic, double? crossflow)
    {
        var section = Flared with
        {
            Deadrise = Angle.FromDegrees(effective),
            BasicDeadrise = basic is null ? null : Angle.FromDegrees(basic.Value),
        };
        Assert.Equal(crossflow, section.KnownCrossflow);
        Assert.Equal(1.5, (section with { Crossflow = 1.5 }).KnownCrossflow);
    }

    [Theory]
    [InlineData(Flow.Planing, ChineShape.Sharp)]
    [InlineData(Flow.Planing, ChineShape.Flared)]
    [InlineData(Flow.Airfoil, ChineShape.Sharp)]
    [InlineData(Flow.Submerged, ChineShape.Sharp)]
    public void OnlyTheTheoryOfFoilsAnswersForCamber(Flow flow, ChineShape chine)
    {
        var section = (chine == ChineShape.Flared ? Flared : Section.Flat) with { ZeroLiftAngle = Angle.FromDegrees(-30) };
        string[] expected = flow == Flow.Planing ? [] : ["wadlin-christopher-submerged"];
        Assert.Equal(expected, Answering(At(5, 0.25) with { Section = section, Flow = flow, Depth = 1 }));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(-31)]
    [InlineData(double.NaN)]
    public void AnImpossibleZeroLiftAngleIsRefused(double degrees) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Section { ZeroLiftAngle = Angle.FromDegrees(degrees) });

    private static IEnumerable<string> Answering(Condition condition) =>
        ModelCatalog.All.Where(model => model.Predict(condition) is not null).Select(model => model.Info.Id);
}
