using Planing.Validation.Boats;

namespace Planing.Validation.Tests;

/// <summary>
/// The errors in <see cref="OtherTanks"/> are constants, found with the predictions below. If one of these tests fails, the balance
/// has changed: compute those errors again from the published runs, and only then update the predictions here.
/// </summary>
public class CitedHullTests
{
    private const double Foot = 0.3048;

    private static readonly Boat GayloAndRoske = InTank(Si.Force("47 lb"), Foot, 20, Si.Length("25.5 in"), Si.Length("5.28 in")) with { HorizontalThrust = true };
    private static readonly Boat Generic = InTank(995.81, 0.6274, 17.2, 0.8439, 0.1379) with { HorizontalThrust = true };

    [Theory]
    [InlineData(8, 3.365, 17.81, 18.08)]
    [InlineData(12, 4.335, 25.73, 26.13)]
    [InlineData(17, 4.769, 33.01, 33.64)]
    public void OurPredictionForGayloAndRoskesHullHasNotMoved(double feetPerSecond, double trim, double resistance, double withSpray) =>
        AssertPredicts(GayloAndRoske, feetPerSecond * Foot, trim, resistance, withSpray);

    [Fact]
    public void OurPredictionForTheGenericHullHasNotMoved() => AssertPredicts(Generic, 12.24, 2.736, 206.5, 242.3);

    /// <summary>A hull's resistance is its cited ratio times our prediction. The ratio with spray must lead to the same resistance.</summary>
    [Theory]
    [InlineData("Generic Prismatic Planing Hull", Status.Planing, 12.24)]
    [InlineData("Gaylo and Roske", Status.Planing, 14 * Foot)]
    [InlineData("Gaylo and Roske", Status.Hump, 10 * Foot)]
    public void TheIntervalHoldsEachCitedHullWithoutBeingTooWide(string name, Status regime, double speed)
    {
        var cited = OtherTanks.Hulls.Single(hull => (hull.Name, hull.Regime) == (name, regime));
        var answer = BoatStudy.Run(name == "Gaylo and Roske" ? GayloAndRoske : Generic, [speed]).Speeds[0].Models[0];
        var (resistance, (low, high)) = (answer.Balance.Resistance, answer.ResistanceInterval!.Value);
        Near.Equal(cited.Ratio * resistance, cited.RatioWithSpray * (resistance + answer.SprayWouldAdd), 0.01);
        Assert.InRange(cited.Ratio * resistance, low, high);
        Assert.True(answer.TrimInterval!.Value.Contains(answer.Balance.Trim.Degrees + cited.TrimDeg));
        Assert.InRange(high / low, 1, 2.7);
    }

    private static Boat InTank(double weight, double beam, double deadrise, double lcg, double vcg) =>
        new(weight, beam, Section.Vee(Angle.FromDegrees(deadrise)), lcg, vcg) { Density = 1000, Viscosity = 1e-6, Allowance = 0 };

    private static void AssertPredicts(Boat boat, double speed, double trim, double resistance, double withSpray)
    {
        var plain = Balance.Solve(StandInHull.Savitsky, boat, speed);
        Assert.Equal(trim, plain.Trim.Degrees, 0.002);
        Near.Equal(resistance, plain.Resistance, 0.001);
        Near.Equal(withSpray, Balance.Solve(StandInHull.Savitsky, boat with { Spray = true }, speed).Resistance, 0.001);
    }
}
