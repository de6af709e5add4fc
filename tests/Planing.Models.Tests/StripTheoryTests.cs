using CsCheck;
using static Planing.Models.Tests.Cases;

namespace Planing.Models.Tests;

public class StripTheoryTests
{
    /// <summary>
    /// Worked apart from this code, as sums over 20,000 strips. The chines are dry at λ 0.5; at λ 1 the still surface has not
    /// reached them; and at CV 0.6 the transom factor falls within a fiftieth of the length.
    /// </summary>
    [Theory]
    [InlineData("zarnick", 4, 3, 20, 3, 0.0952072, 0.6402449)]
    [InlineData("zarnick", 12, 2, 0, 15, 0.2426894, 0.8193980)]
    [InlineData("zarnick", 4, 0.5, 20, 3, 0.0386442, 0.8689359)]
    [InlineData("zarnick", 4, 1, 20, 3, 0.0621228, 0.6916316)]
    [InlineData("zarnick", 30, 8, 40, 25, 1.6499652, 0.5827918)]
    [InlineData("zarnick-garme", 4, 3, 20, 3, 0.1108775, 0.6613840)]
    [InlineData("zarnick-garme", 12, 2, 0, 15, 0.1549510, 0.9144203)]
    [InlineData("zarnick-garme", 4, 0.5, 20, 3, 0.0257176, 1.1371723)]
    [InlineData("zarnick-garme", 4, 1, 20, 3, 0.0534659, 0.7735706)]
    [InlineData("zarnick-garme", 5, 9, 10, 0.6, 18.806264, 0.3344110)]
    [InlineData("zarnick-garme", 6, 4, 0, 1, 1.7276434, 0.3833163)]
    [InlineData("zarnick-garme", 30, 8, 40, 25, 1.2616910, 0.6915810)]
    public void LiftAndCenterMatchAnIndependentSum(string model, double trim, double length, double deadrise, double cv, double onBeam, double center)
    {
        var prediction = Predict(model, At(trim, length, deadrise, cv));
        Near.Equal(onBeam, prediction.Lift * length, 1e-4);
        Near.Equal(center, prediction.CenterOfPressure!.Value, 1e-4);
        Assert.True(prediction.InRange);
    }

    /// <summary>On a flat plate the crossflow has a closed form, since ∫ tanh(k·x′) is ln cosh(k·λ)/k. The buoyancy is summed in fine strips.</summary>
    [Fact]
    public void TheQuadratureHoldsAtAnySpeed() =>
        Gen.Select(Trim, Length, Seeded.Between(0.3, 25))
            .ForAll(
                c =>
                {
                    const int strips = 5000;
                    var (trim, λ, cv) = c;
                    var (sin, cos) = Math.SinCos(double.DegreesToRadians(trim));
                    var k = 2.5 / (0.34 * cv);
                    var force = sin * cos * Math.PI / 8 * Math.Tanh(k * λ) + sin * sin / 2 * Math.Log(Math.Cosh(k * λ)) / k;
                    var volume = λ * Enumerable.Range(0, strips).Select(i => λ * (i + 0.5) / strips).Average(x => x * sin / cos * Math.Tanh(k * (λ - x)));
                    Near.Equal(2 * (cos * force + volume / (cv * cv)) / λ, Lift("zarnick-garme", At(trim, λ, 0, cv)), 1e-4);
                },
                count: 50
            );

    [Theory]
    [InlineData("zarnick")]
    [InlineData("zarnick-garme")]
    public void AVeeTendsToTheFlatPlate(string model)
    {
        var (flat, vee) = (Predict(model, At(6, 2, 0, 3)), Predict(model, At(6, 2, 1e-6, 3)));
        Near.Equal(flat.Lift, vee.Lift, 1e-6);
        Near.Equal(flat.CenterOfPressure!.Value, vee.CenterOfPressure!.Value, 1e-6);
    }

    [Fact]
    public void AtInfiniteSpeedZarnickLosesOnlyBuoyancyAndGarmeLosesAll()
    {
        var fastest = At(6, 2, 10, double.PositiveInfinity);
        Near.Equal(Lift("zarnick", At(6, 2, 10, 1e6)), Lift("zarnick", fastest), 1e-9);
        Assert.Equal(new Prediction(0, InRange: false), Predict("zarnick-garme", fastest));
    }

    [Theory]
    [InlineData("zarnick")]
    [InlineData("zarnick-garme")]
    public void ThereIsNoNumberWithoutASpeedOrForAFlaredChine(string id)
    {
        var (model, vee) = (ModelCatalog.Get(id), At(6, 2, 16));
        Assert.Null(model.Predict(vee with { SpeedCoefficient = null }));
        Assert.Null(model.Predict(vee with { Section = vee.Section with { Chine = ChineShape.Flared } }));
    }
}
