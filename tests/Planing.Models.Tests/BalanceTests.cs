using MathNet.Numerics.RootFinding;
using static System.Math;
using static Planing.Models.Tests.Boats;

namespace Planing.Models.Tests;

public class BalanceTests
{
    private static readonly IModel Savitsky = ModelCatalog.Get("savitsky");

    public static TheoryData<string> Balancing => ["savitsky", "brown-1971", "shuford", "shuford-buoyant", "calibrated"];

    public static TheoryData<string> StripTheories => ["zarnick", "zarnick-garme"];

    /// <summary>These values and the next are an independent script's, and hold to its last digit.</summary>
    [Fact]
    public void SavitskysExampleMatchesAnIndependentSolution()
    {
        var result = Balance.Solve(Savitsky, Savitskys.Boat, Savitskys.Speed);
        Assert.Equal(2.242, result.Trim.Degrees, 0.0005);
        Assert.Equal(3.439, result.LengthBeam, 0.0005);
        Assert.Equal(8790, result.Resistance / Pound, 0.5);
        Near.Equal(8790 * 67.5 * Pound * Foot, result.Power, 1e-4);
        Assert.True(result.InRange);
    }

    [Theory]
    [InlineData("savitsky", 4.385, 3.754, 0.1571)]
    [InlineData("brown-1971", 4.004, 3.864, 0.1526)]
    public void FridsmasRowMatchesAnIndependentSolution(string model, double trim, double length, double resistance)
    {
        var result = Balance.Solve(ModelCatalog.Get(model), Fridsmas.Boat, Fridsmas.Speed);
        Assert.Equal(trim, result.Trim.Degrees, 0.0005);
        Assert.Equal(length, result.LengthBeam, 0.0005);
        Assert.Equal(resistance, result.Resistance / Fridsmas.Boat.Weight, 0.00005);
    }

    [Theory]
    [MemberData(nameof(Balancing))]
    public void APlausibleBoatClosesOrHasATrueReason(string id)
    {
        const int count = 1000;
        var (balanced, evaluations) = (0, 0);
        Plausible.ForAll(
            c =>
            {
                var model = OwnModel.Around(id);
                var result = Balance.Solve(model, c.Boat, c.Speed);
                Assert.InRange(model.Evaluations, 1, 150);
                evaluations += model.Evaluations;
                if (result.IsBalanced)
                {
                    balanced++;
                    AssertCloses(model, c.Boat, c.Speed, result);
                    return;
                }

                Assert.Contains(result.Failure, new[] { BalanceFailure.TooSlow, BalanceFailure.TooLight });
                AssertNoTrimCarries(model, c.Boat, c.Speed, sign: result.Failure == BalanceFailure.TooSlow ? -1 : 1);
            },
            count
        );
        Assert.InRange(balanced, 0.7 * count, count);
        Assert.InRange(evaluations, count, 30 * count);
    }

    /// <summary>At low trim their keel is long however short the mean length, so the moment may not close, and the search can lose its way.</summary>
    [Theory]
    [MemberData(nameof(StripTheories))]
    public void AStripTheoryClosesOrHasATrueReasonOnAllButAFewBoats(string id)
    {
        var missed = 0;
        Plausible.ForAll(
            c =>
            {
                var model = OwnModel.Around(id);
                var result = Balance.Solve(model, c.Boat, c.Speed);
                Assert.InRange(model.Evaluations, 1, 150);
                if (result.IsBalanced)
                {
                    AssertCloses(model, c.Boat, c.Speed, result);
                }
                else if (result.Failure is BalanceFailure.TooSlow or BalanceFailure.TooLight)
                {
                    AssertNoTrimCarries(model, c.Boat, c.Speed, sign: result.Failure == BalanceFailure.TooSlow ? -1 : 1);
                }
                else
                {
                    missed++;
                }
            },
            count: 1000
        );
        Assert.InRange(missed, 0, 5);
    }

    [Theory]
    [MemberData(nameof(Balancing))]
    [MemberData(nameof(StripTheories))]
    public void ABalanceAllocatesNothing(string id)
    {
        var (model, boat) = (ModelCatalog.Get(id), Fridsmas.Boat with { Spray = true });
        Balance.Solve(model, boat, Fridsmas.Speed);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var result = Balance.Solve(model, boat with { Weight = 60 }, Fridsmas.Speed);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.True(result.IsBalanced);
    }

    [Theory]
    [InlineData("brown", 1)]
    [InlineData("perry", 7)]
    public void AModelWithNoCenterOfPressureIsLeftAtOnce(string id, int evaluations)
    {
        var model = OwnModel.Around(id);
        var result = Balance.Solve(model, Fridsmas.Boat, Fridsmas.Speed);
        Assert.Equal((BalanceFailure.NoAnswer, evaluations), (result.Failure, model.Evaluations));
        Assert.All(
            [result.Trim.Degrees, result.LengthBeam, result.KeelLength, result.ChineLength, result.Resistance, result.Power],
            value => Assert.Equal(double.NaN, value)
        );
    }

    [Fact]
    public void AModelThatAnswersOnlyNearTheBalanceIsSolved()
    {
        var table = new OwnModel(condition => condition.Trim.Degrees is >= 3 and <= 9 ? Savitsky.Predict(condition) : null);
        Assert.Equal(4.385, Balance.Solve(table, Fridsmas.Boat, Fridsmas.Speed).Trim.Degrees, 0.0005);
        Assert.Equal(BalanceFailure.NoAnswer, Balance.Solve(table, Savitskys.Boat, Savitskys.Speed).Failure);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void ALiftThatIsNoNumberAtTheBalanceIsNoAnswer(double lift) =>
        Assert.Equal(BalanceFailure.NoAnswer, SolveWithLift(trim => trim is > 4.5 and < 7 ? lift : trim / 5).Failure);

    [Theory]
    [InlineData(3, 20)]
    [InlineData(1.5, 6)]
    public void OfTwoBalancesTheStableOneIsGivenAndFlagged(double first, double second)
    {
        var result = SolveWithLift(trim => 1 - (trim - first) * (trim - second) / 100);
        Assert.Equal(first, result.Trim.Degrees, 1e-6);
        Assert.True(result.Flags.HasFlag(BoatFlags.TwoBalances));

        var reversed = SolveWithLift(trim => 1 + (trim - first) * (trim - second) / 100);
        Assert.Equal(second, reversed.Trim.Degrees, 1e-6);
        Assert.True(reversed.Flags.HasFlag(BoatFlags.TwoBalances));
    }

    [Theory]
    [InlineData(0.6)]
    [InlineData(4)]
    [InlineData(34)]
    public void ASingleBalanceIsFoundAtAnyTrimAndNotFlagged(double balance)
    {
        var result = SolveWithLift(trim => Pow(trim / balance, 3));
        Assert.Equal(balance, result.Trim.Degrees, 1e-6);
        Assert.False(result.Flags.HasFlag(BoatFlags.TwoBalances));
    }

    [Fact]
    public void ALoneUnstableBalanceIsRefused() => Assert.Equal(BalanceFailure.Unstable, SolveWithLift(trim => 5 / trim).Failure);

    [Fact]
    public void AJumpIsNeverPassedOffAsABalance()
    {
        Assert.Equal(BalanceFailure.NotConverged, SolveWithLift(trim => trim < 5 ? 0.9 : 1.1).Failure);

        var jumpy = new OwnModel(condition =>
            Savitsky.Predict(condition)!.Value with { CenterOfPressure = condition.LengthBeam < 3.5 ? 0.5 : 0.7 }
        );
        Assert.Equal(BalanceFailure.NotConverged, Balance.Solve(jumpy, Fridsmas.Boat, Fridsmas.Speed).Failure);
        Assert.Equal(150, jumpy.Evaluations);
    }

    [Theory]
    [InlineData(0.6, 0.5, BalanceFailure.TooSlow)]
    [InlineData(0.01, 10, BalanceFailure.TooLight)]
    public void AWeightThatNoTrimMatchesIsNamed(double load, double cv, BalanceFailure failure)
    {
        var boat = Of(load, 0, 2) with { ForcesThroughCenter = true };
        Assert.Equal(failure, Balance.Solve(ModelCatalog.Get("shuford"), boat, SpeedAt(boat, cv)).Failure);
    }

    [Fact]
    public void AThrustLineFarAboveTheHullLeavesTheMomentOpen() =>
        Assert.Equal(BalanceFailure.MomentOpen, Balance.Solve(Savitsky, Fridsmas.Boat with { TowHeight = 50 }, Fridsmas.Speed).Failure);

    /// <summary>The weight is carried at 5°, but the center of pressure never gets as far forward as the center of gravity.</summary>
    [Fact]
    public void ForcesThatCloseWithoutTheMomentAreNoBalance() =>
        Assert.Equal(BalanceFailure.MomentOpen, SolveWithLift(trim => trim / 5, center: 0.01).Failure);

    /// <summary>At 35° and λ 0.1, Savitsky's mean bottom pressure would pass the stagnation pressure.</summary>
    [Fact]
    public void FlowThatIsBroughtToRestHasNoFriction() =>
        Assert.Equal(0, new BottomFriction(Angle.FromDegrees(35), Section.Flat, 1e7, 0.0004, spray: false).OnBeam(0.1));

    [Fact]
    public void EachFailureHasItsOwnSentenceAndARemedy()
    {
        var failures = Enum.GetValues<BalanceFailure>();
        Assert.Distinct(failures.Select(Balance.Explain));
        Assert.All(failures.Skip(1), failure => Assert.Matches(@"\. (Choose|Raise|Lower|Check|Change) .*\.$", Balance.Explain(failure)));
    }

    /// <summary>Solves with a made-up model, whose lift is the given multiple of the weight at a trim in degrees.</summary>
    private static BalanceResult SolveWithLift(Func<double, double> share, double center = 0.75)
    {
        var boat = Of(0.5, 0, 2) with { Viscosity = 1e-6, ForcesThroughCenter = true };

        // With the thrust along the keel, the lift needed is W·cos²τ; and at CV 4, W is 2·CΔ/CV² on beam.
        var model = new OwnModel(c => new(share(c.Trim.Degrees) * Pow(Cos(c.Trim.Radians), 2) / 16 / c.LengthBeam, CenterOfPressure: center));
        return Balance.Solve(model, boat, SpeedAt(boat, 4));
    }

    private static void AssertCloses(IModel model, Boat boat, double speed, BalanceResult result)
    {
        var (force, moment, resistance, inRange) = Residuals(model, boat, speed, result.Trim.Degrees, result.LengthBeam);
        Assert.Equal(0, force / boat.Weight, 1e-8);
        Assert.Equal(0, moment / (boat.Weight * boat.Beam), 1e-8);
        Near.Equal(resistance, result.Resistance, 1e-8);
        Assert.Equal(inRange, result.InRange);

        var half = Tan(boat.Section.Deadrise.Radians) / (2 * PI * Tan(result.Trim.Radians));
        Assert.Equal(result.LengthBeam + half, result.KeelLength, 1e-9);
        Assert.Equal(Max(result.LengthBeam - half, 0), result.ChineLength, 1e-9);
    }

    /// <summary>On a finer grid of trims than the solver's, closes the moment with the weight carried, and weighs the lift there.</summary>
    private static void AssertNoTrimCarries(IModel model, Boat boat, double speed, int sign)
    {
        for (var trim = 0.5; trim <= 35; trim *= 1.25)
        {
            if (Brent.TryFindRoot(λ => Residuals(model, boat, speed, trim, λ, carried: true).Moment, 0.3, 30, 1e-6, 100, out var length))
            {
                Assert.Equal(sign, Sign(Residuals(model, boat, speed, trim, length).Force));
            }
        }
    }

    /// <summary>Savitsky's equations in SI, vertical and horizontal as he has them. They share no code with the solver.</summary>
    private static (double Force, double Moment, double Resistance, bool InRange) Residuals(
        IModel model,
        Boat boat,
        double v,
        double trim,
        double λ,
        bool carried = false
    )
    {
        var (τ, β, b) = (trim * PI / 180, boat.Section.Deadrise.Radians, boat.Beam);
        var ε = boat.HorizontalThrust ? -τ : boat.ThrustAngle.Radians;
        var prediction = model.Predict(new(Angle.FromDegrees(trim), λ, boat.Section) { SpeedCoefficient = v / Sqrt(G * b) })!.Value;
        var lift = prediction.Lift * boat.Density / 2 * v * v * λ * b * b;
        var friction = Friction(boat, v, trim, λ);
        var normal = carried ? (boat.Weight * Cos(τ + ε) - friction * Sin(ε)) / Cos(ε) : lift / Cos(τ);
        var resistance = normal * Sin(τ) + friction * Cos(τ);
        var thrust = resistance / Cos(τ + ε);
        var moment = normal * (boat.Lcg - prediction.CenterOfPressure!.Value * λ * b);
        if (!boat.ForcesThroughCenter)
        {
            moment += friction * (boat.Vcg - b / 4 * Tan(β)) + thrust * boat.TowHeight * Cos(ε);
        }

        return (lift + thrust * Sin(τ + ε) - friction * Sin(τ) - boat.Weight, moment, resistance, prediction.InRange);
    }

    private static double Friction(Boat boat, double v, double trim, double λ)
    {
        var (τ, β, b) = (trim * PI / 180, boat.Section.Deadrise.Radians, boat.Beam);
        var dynamic = 0.012 * Sqrt(λ) * Pow(trim, 1.1);
        var vm = v * Sqrt(Max(1e-6, 1 - (dynamic - 0.0065 * boat.Section.Deadrise.Degrees * Pow(dynamic, 0.6)) / (λ * Cos(τ))));
        var cf = Brent.FindRoot(c => 0.242 / Sqrt(c) - Log10(vm * λ * b / boat.Viscosity * c), 1e-4, 1, 1e-14);
        var friction = boat.Density / 2 * vm * vm * λ * b * b * (cf + boat.Allowance) / Cos(β);
        if (!boat.Spray || β == 0)
        {
            return friction;
        }

        var α = Atan(PI / 2 * Tan(τ) / Tan(β));
        var re = v * b / (4 * Sin(2 * α) * Cos(β) * boat.Viscosity);
        var cs = re < 1.5e6 ? 1.328 / Sqrt(re) : 0.074 / Pow(re, 0.2) - 4800 / re;
        return friction + boat.Density / 2 * v * v * b * b * Max(0, Cos(2 * α / Cos(β))) / (4 * Sin(2 * α) * Cos(β)) * cs;
    }
}
