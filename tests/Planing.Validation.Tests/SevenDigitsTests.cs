using System.Text;
using CsCheck;
using Planing.Validation.Results;

namespace Planing.Validation.Tests;

/// <summary>The runtime's own G7 is the reference.</summary>
public class SevenDigitsTests
{
    [Fact]
    public void AnyNumberIsPrintedAsG7Does() =>
        Gen.Select(Seeded.Between(-9, 9), Gen.Bool).ForAll(pair => AssertSame((pair.Item2 ? 1 : -1) * Math.Pow(10, pair.Item1)), 50_000);

    [Fact]
    public void SoIsOneThatIsShortOrHalfwayBetweenTwo() =>
        Gen.Select(Gen.Int[1, 9_999_999], Gen.Int[0, 12]).ForAll(
            pair =>
            {
                AssertSame(pair.Item1 % 1000 / Math.Pow(10, pair.Item2));
                AssertSameAround((pair.Item1 + 0.5) / Math.Pow(10, pair.Item2));
            },
            20_000
        );

    [Fact]
    public void SoAreTheEdges()
    {
        foreach (var power in Enumerable.Range(-7, 17).Select(exponent => Math.Pow(10, exponent)))
        {
            Array.ForEach([1, 0.99999994, 0.99999995, 0.99999996, 1.0000005], factor => AssertSameAround(factor * power));
        }

        Array.ForEach([0, -0.0, double.NaN, double.PositiveInfinity, double.NegativeInfinity, double.MinValue, -double.Epsilon], AssertSame);
    }

    private static void AssertSameAround(double value) => Array.ForEach([Math.BitDecrement(value), value, Math.BitIncrement(value), -value], AssertSame);

    private static void AssertSame(double value) =>
        Assert.Equal(value.Digits(7), Encoding.ASCII.GetString(SevenDigits.Format(value, new byte[SevenDigits.MostBytes])));
}
