using MathNet.Numerics;
using Planing.Models.Theories;

namespace Planing.Models.Tests;

public class PlatePressureTests
{
    private static readonly PlatePressure AtTen = new(Angle.FromDegrees(10));

    /// <summary>Worked apart from this code.</summary>
    [Fact]
    public void TheFiguresAtTenDegreesMatchAnIndependentEvaluation()
    {
        var force = Integral(AtTen, AtTen.Planing);
        Assert.Equal(0.41896, force, 5e-6);
        Assert.Equal(0.6859, Integral(AtTen, place => place * AtTen.Planing(place)) / force, 5e-5);
        Assert.Equal(0.9653, AtTen.StagnationPoint, 5e-5);
        Assert.Equal(0.01833, AtTen.SprayThickness, 5e-6);
    }

    /// <summary>The second is a balance of momentum: the drag N·sin τ turns the spray, of thickness δ, through 180° − τ.</summary>
    [Fact]
    public void ThePressureIntegratesToEquation26AndToTheMomentumOfTheSpray() =>
        Cases.Trim.ForAll(
            degrees =>
            {
                var trim = Angle.FromDegrees(degrees);
                var plate = new PlatePressure(trim);
                var force = Integral(plate, plate.Planing);
                Near.Equal(2 * Math.PI * Wagner2D.LiftRatio(trim) * Math.Tan(trim.Radians), force, 1e-6);
                Near.Equal(2 * plate.SprayThickness * (1 + Math.Cos(trim.Radians)), force * Math.Sin(trim.Radians), 1e-6);
            },
            count: 20
        );

    [Fact]
    public void ThePressureIsNoneAtBothEndsAndFullAtTheStagnationPoint()
    {
        Assert.Equal(0, AtTen.Planing(0), 1e-9);
        Assert.Equal(1, AtTen.Planing(AtTen.StagnationPoint), 1e-9);
        Assert.Equal(0, AtTen.Planing(1e6), 1e-9);
        Assert.Equal(1, AtTen.Airfoil(AtTen.AirfoilStagnationPoint), 1e-9);
    }

    /// <summary>Perry integrates the airfoil's pressure up to where it vanishes, which is at cos²(τ/2).</summary>
    [Fact]
    public void TheAirfoilsPressureIntegratesToEquation35()
    {
        var τ = double.DegreesToRadians(10);
        var ratio = (Math.Sin(τ) * (1 + 2 * Math.Log(Math.Sin(τ / 2))) + (Math.PI - τ) * Math.Cos(τ)) / (2 * Math.PI);
        Near.Equal(2 * Math.PI * ratio * Math.Sin(τ), Integrate.DoubleExponential(AtTen.Airfoil, 0, Math.Pow(Math.Cos(τ / 2), 2)), 1e-6);
    }

    [Fact]
    public void AnImpossibleTrimOrPlaceIsRefused() =>
        Assert.All<Func<object>>(
            [
                () => new PlatePressure(default),
                () => new PlatePressure(Angle.FromDegrees(90)),
                () => AtTen.Planing(-0.1),
                () => AtTen.Planing(double.NaN),
                () => AtTen.Airfoil(1.1),
            ],
            call => Assert.Throws<ArgumentOutOfRangeException>(call)
        );

    private static double Integral(PlatePressure plate, Func<double, double> integrand) =>
        Integrate.DoubleExponential(integrand, 0, plate.StagnationPoint, 1e-10)
        + Integrate.DoubleExponential(integrand, plate.StagnationPoint, 1 + 20 * plate.SprayThickness, 1e-10);
}
