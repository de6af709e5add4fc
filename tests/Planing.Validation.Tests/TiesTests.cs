using Planing.Validation.Scoring;
using Planing.Validation.Statistics;

namespace Planing.Validation.Tests;

/// <summary>Each limit of the rule for ties, from both sides. The errors are made up, one to a series.</summary>
[Trait("Part", "Gate")]
public class TiesTests
{
    /// <summary>The rival is worse by the same amount in every series, so the interval of the gap excludes zero.</summary>
    [Theory]
    [InlineData(0.04, 0.0449, true)]
    [InlineData(0.04, 0.0451, false)]
    [InlineData(0, 0.005, false)]
    public void ASteadyGapIsATieOnlyBelowHalfAPoint(double least, double rival, bool ties) =>
        Assert.Equal(ties, Ties.Hold(Even(rival, 8), Even(least, 8)));

    /// <summary>One series of sixteen holds all of the rival's error, so its RMS is a quarter of that, and the interval includes zero.</summary>
    [Theory]
    [InlineData(1.99, true)]
    [InlineData(2, false)]
    [InlineData(2.01, false)]
    public void AGapThatMayBeChanceIsATieOnlyBelowTwiceTheLeastError(double ratio, bool ties)
    {
        const double least = 0.0625;
        SeriesSum[] rival = [.. Even(4 * ratio * least, 1), .. Even(0, 15)];
        Assert.True(SeriesIntervals.Behind(rival, Even(least, 16))!.Value.Low < 0);
        Assert.Equal(ties, Ties.Hold(rival, Even(least, 16)));
    }

    [Theory]
    [InlineData(0.01, 0.0299, true)]
    [InlineData(0.01, 0.0301, false)]
    [InlineData(0, 0.02, false)]
    [InlineData(0.25, 0.374, true)]
    [InlineData(0.25, 0.375, false)]
    public void OnFewSeriesATieIsWithinTwoPointsOrHalfAgain(double least, double rival, bool ties) =>
        Assert.Equal(ties, Ties.Hold(Even(rival, 4), Even(least, 4)));

    [Fact]
    public void TheSimplestPublishedTheoryIsNamedFirst()
    {
        ModelInfo[] byError =
        [
            Model("user's", Provenance.UserSupplied, constants: 1),
            Model("uncounted", Provenance.AsPrinted, constants: 0),
            Model("fitted", Provenance.Fitted, constants: 1),
            Model("rebuilt", Provenance.Reconstructed, constants: 1),
            Model("complex", Provenance.AsPrinted, constants: 3),
            Model("savitsky", Provenance.AsPrinted, constants: 2),
            Model("shuford", Provenance.AsPrinted, constants: 2),
        ];
        Assert.Equal(
            ["shuford", "savitsky", "complex", "rebuilt", "user's", "uncounted", "fitted"],
            Ties.Leaders(byError, Quantity.Lift, model => model, _ => Even(0.03, 8)).Select(model => model.Id)
        );
    }

    [Fact]
    public void TheLeadersAreTheFirstModelAndThoseThatTieWithIt()
    {
        static List<double> Leaders(params double[] errors) => Ties.Leaders(errors, Quantity.Lift, _ => new("any", "any"), error => Even(error, 8));

        Assert.Equal([0.03, 0.034], Leaders(0.03, 0.034, 0.038));
        Assert.Equal([double.NaN], Leaders(double.NaN, double.NaN));
        Assert.Empty(Leaders());
    }

    private static SeriesSum[] Even(double error, int series) => [.. Enumerable.Repeat(SeriesSum.Of([error]), series)];

    private static ModelInfo Model(string id, Provenance provenance, int constants) => new(id, id) { Provenance = provenance, Constants = constants };
}
