namespace Planing.Models.Tests;

public class RootTests
{
    /// <summary>The secant alone overshoots on an arctangent, further each time.</summary>
    [Theory]
    [InlineData(1, 0)]
    [InlineData(1, 90)]
    [InlineData(-1, 90)]
    public void ARootIsFoundWhereTheSecantAloneWouldDiverge(int sign, double guess)
    {
        var function = new Traced(x => sign * Math.Atan(5 * (x - 37)), []);
        Assert.True(Root.Find(ref function, 0, 100, guess, sign * 0.01));
        Assert.Equal(37, function.Tried[^1], 1e-12);
        Assert.InRange(function.Tried.Count, 2, 25);
        Assert.All(function.Tried, x => Assert.InRange(x, 0, 100));
    }

    [Theory]
    [InlineData(200, 100)]
    [InlineData(-200, 0)]
    public void WithoutARootTheSearchEndsAtTheNearerLimit(double root, double limit)
    {
        var function = new Traced(x => x - root, []);
        Assert.False(Root.Find(ref function, 0, 100, 50, 1));
        Assert.Equal([50, limit], function.Tried);
    }

    private readonly record struct Traced(Func<double, double> Function, List<double> Tried) : IFunction
    {
        public double At(double x)
        {
            Tried.Add(x);
            return Math.Abs(Function(x)) < 1e-12 ? 0 : Function(x);
        }
    }
}
