using static Planing.Models.Tests.Boats;

namespace Planing.Models.Tests;

/// <summary>Air and trim tabs in the balance, and where the drag goes.</summary>
public class WholeBoatTests
{
    private const double Speed = 18;

    private static readonly IModel Savitsky = ModelCatalog.Get("savitsky");
    private static readonly Boat Bare = Of(0.3, 18, 1.3) with { ThrustAngle = Angle.FromDegrees(8), TowHeight = -0.4, Spray = true };
    private static readonly TrimTabs Tabs = new(0.25, 0.8, Angle.FromDegrees(4));

    /// <summary>The forces are summed here along the horizontal and the vertical, and the solver's along the keel.</summary>
    [Fact]
    public void ForcesAndMomentCloseWithAirAndTabs()
    {
        var boat = Bare with { Windage = 3, AirDragCoefficient = 0.9, Tabs = Tabs };
        var result = Balance.Solve(Savitsky, boat, Speed);
        var (τ, ε, b, q) = (result.Trim.Radians, boat.ThrustAngle.Radians, boat.Beam, boat.Density * Speed * Speed / 2);
        var hull = Savitsky.Predict(new(result.Trim, result.LengthBeam, boat.Section) { SpeedCoefficient = Speed / Math.Sqrt(G * b) })!.Value;
        var lift = hull.Lift * q * result.LengthBeam * b * b;
        var tabLift = 0.046 * 0.25 * 4 * 0.8 * q;
        var friction = (result.Drag.Friction + result.Drag.Spray) / Math.Cos(τ);
        var thrust = result.Resistance / Math.Cos(τ + ε);

        Near.Equal(0.5 * 1.225 * Speed * Speed * 3 * 0.9, result.Drag.Air, 1e-12);
        Near.Equal(tabLift * Math.Tan(τ) + 0.0052 * tabLift * (result.Trim.Degrees + 4), result.Drag.Tabs, 1e-12);
        Near.Equal(lift * Math.Tan(τ), result.Drag.Pressure, 1e-7);
        Near.Equal(lift * Math.Tan(τ) + friction * Math.Cos(τ) + result.Drag.Air + result.Drag.Tabs, result.Resistance, 1e-7);
        Near.Equal(boat.Weight, lift + tabLift + thrust * Math.Sin(τ + ε) - friction * Math.Sin(τ), 1e-7);

        // From the true transom. The tabs lengthen the bottom by σ·LF, and lift 0.6·b + LF·(1 − σ) ahead of their own trailing edge.
        var σ = 0.8 / b;
        var center = hull.CenterOfPressure!.Value * result.LengthBeam * b - σ * 0.25;
        var tabCenter = 0.6 * b + 0.25 * (1 - σ) - 0.25;
        var bowDown =
            lift / Math.Cos(τ) * (boat.Lcg - center)
            + tabLift * Math.Cos(τ) * (boat.Lcg - tabCenter)
            + friction * (boat.Vcg - b / 4 * Math.Tan(boat.Section.Deadrise.Radians))
            + thrust * boat.TowHeight * Math.Cos(ε);
        Assert.Equal(0, bowDown / (boat.Weight * b), 1e-7);
    }

    /// <summary>The expected values are an independent script's.</summary>
    [Fact]
    public void TabsSaveLittleBecauseTheWeightThatTheyCarryStillHasPressureDrag()
    {
        var bare = new Boat(3000 * G, 2.2, Section.Vee(Angle.FromDegrees(18)), 2.8, 0.6);
        const double speed = 20 * 1852.0 / 3600;
        var tabbed = Balance.Solve(Savitsky, bare with { Tabs = new(0.25, 1.2, Angle.FromDegrees(10)) }, speed);
        Assert.Equal(4055, tabbed.Resistance, 1.0);
        Assert.Equal(2.96, tabbed.Trim.Degrees, 0.01);
        Assert.Equal(0.036, 1 - tabbed.Resistance / Balance.Solve(Savitsky, bare, speed).Resistance, 0.001);
    }

    [Fact]
    public void SprayHasItsOwnPartOfTheDrag()
    {
        var (with, without) = (Balance.Solve(Savitsky, Bare, Speed), Balance.Solve(Savitsky, Bare with { Spray = false }, Speed));
        Assert.Equal((0, 0, 0), (without.Drag.Spray, with.Drag.Air, with.Drag.Tabs));
        Near.Equal(with.Resistance - without.Resistance, with.Drag.Spray, 0.05);
    }

    /// <summary>The wetted length is about 3.7 m, so a tenth of it is 0.37 m.</summary>
    [Theory]
    [InlineData(0.25, 4, 4, false)]
    [InlineData(0.1, 16, 4, true)]
    [InlineData(0.6, 1, 4, true)]
    [InlineData(0.25, 4, 1.9, true)]
    [InlineData(0.1, 1, 7.1, true)]
    public void TabsAreFlaggedOutsideTheirRange(double chord, double angle, double cv, bool isFlagged)
    {
        var result = Balance.Solve(Savitsky, Bare with { Tabs = new(chord, 0.4, Angle.FromDegrees(angle)) }, SpeedAt(Bare, cv));
        Assert.Equal((true, isFlagged), (result.IsBalanced, result.Flags.HasFlag(BoatFlags.TabsOutOfRange)));
    }

    /// <summary>At β 10° and x 0.13 the limit is 76.92·0.0169 + 8.867·0.13 + 0.128 = 2.581°. Here x is 0.1.</summary>
    [Theory]
    [InlineData(2.59, BoatFlags.MayPorpoise)]
    [InlineData(2.57, BoatFlags.PorpoisingUnknown)]
    public void ATrimAboveTheLastKnownLimitMayPorpoiseAtLighterLoads(double trim, BoatFlags flags) =>
        Assert.Equal(flags, RunningLimits.Porpoising(Angle.FromDegrees(trim), Section.Vee(Angle.FromDegrees(10)), liftOnBeam: 0.02));

    [Fact]
    public void ImpossibleAirAndTabsAreRefused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Bare with { Windage = -1 });
        Assert.Throws<ArgumentOutOfRangeException>(() => Bare with { AirDragCoefficient = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => Bare with { Tabs = new(0.2, 2.1, default) });
        Assert.Throws<ArgumentOutOfRangeException>(() => Bare with { Tabs = default(TrimTabs) });
        Assert.Throws<ArgumentOutOfRangeException>(() => new TrimTabs(0, 1, default));
        Assert.Throws<ArgumentOutOfRangeException>(() => new TrimTabs(0.2, 1, Angle.FromDegrees(-1)));
    }

    [Fact]
    public void AFailureGivesItsReason() => Assert.Contains("no center of pressure", Balance.Solve(ModelCatalog.Get("schnitzer"), Bare, Speed).Reason);
}
