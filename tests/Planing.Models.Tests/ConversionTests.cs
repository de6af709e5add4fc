using static Planing.Models.Tests.Cases;

namespace Planing.Models.Tests;

public class ConversionTests
{
    [Fact]
    public void AnAngleIsTheSameInEitherUnit()
    {
        Assert.Equal(30, Angle.FromRadians(Math.PI / 6).Degrees, 1e-12);
        Assert.Equal("12.346°", Angle.FromDegrees(12.3456).ToString());
    }

    [Theory]
    [InlineData(Planform.Rectangular, 3)]
    [InlineData(Planform.Triangular, 1.5)]
    public void ATriangleHasHalfTheAreaOfItsRectangle(Planform planform, double area) =>
        Assert.Equal(area, (At(8, 3) with { Section = new() { Planform = planform } }).AreaOverBeamSquared);

    /// <summary>Shuford's 60 ft/s on a beam of 4 in is CV 18.3.</summary>
    [Fact]
    public void SpeedAndItsCoefficientConvertBothWays()
    {
        Assert.Equal(18.321, Similarity.SpeedCoefficient(18.288, 0.1016), 0.001);
        Assert.Equal(18.288, Similarity.Speed(18.321, 0.1016), 0.001);
        Assert.Equal(6e6, Similarity.Reynolds(3, 4, 2e-6), 1e-6);
    }
}
