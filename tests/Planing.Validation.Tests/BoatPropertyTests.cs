using System.Text;
using CsCheck;
using Planing.Validation.Advice;
using Planing.Validation.Boats;
using Planing.Validation.Datasets;
using Planing.Validation.Screening;
using static Planing.Tests.Seeded;
using static Planing.Validation.Tests.StandInHull;

namespace Planing.Validation.Tests;

/// <summary>Every answer must be physically possible, for any boat, options and runs. The runs here are computed, and none is a measurement.</summary>
public class BoatPropertyTests
{
    private const double Efficiency = 0.55;

    private static readonly BoatEvidence Evidence = BoatEvidence.Of(new EvidencePool([], ModelCatalog.All, default));

    private static readonly string[] Theories = ["savitsky", "savitsky", "brown-1971", "shuford-buoyant"];

    private static readonly Gen<Boat> Hulls = Gen.Select(
        Between(0.3, 6),
        Between(0.12, 1.1),
        Between(3, 28),
        Between(0.7, 2.4),
        Between(0.15, 0.45),
        (beam, load, deadrise, lcg, vcg) => new Boat(load * 1026 * 9.80665 * Math.Pow(beam, 3), beam, Section.Vee(Angle.FromDegrees(deadrise)), lcg * beam, vcg * beam)
    );

    /// <summary>Each option is on in about half of the boats.</summary>
    private static readonly Gen<Boat> Boats = Gen.Select(Hulls, Gen.Bool.Array[8], Between(0, 1).Array[6], WithOptions);

    private static readonly Gen<Case> Cases = Gen.Select(
        Boats,
        Gen.Enum<Source>(),
        Gen.Select(Between(1.05, 7), Between(-3, 2), Between(-0.9, 0.7), Between(0.8, 1.25), (cv, trim, ratio, loading) => new Run(cv, trim, ratio, loading)).Array[1, 5],
        Gen.Int[0, 3].Select(index => Theories[index]),
        (boat, source, runs, model) => new Case(boat, source, runs, model)
    );

    public enum Source
    {
        None,
        Tank,
        TankTrimOnly,
        TankResistanceOnly,
        SeaTrial,
    }

    /// <summary>A run's errors against the theory, in degrees and as a logarithm, and its weight over the boat's.</summary>
    private sealed record Run(double Cv, double TrimError, double LogRatio, double Loading);

    private sealed record Case(Boat Boat, Source Source, Run[] Runs, string Model);

    [Fact]
    public void EveryValueIsPositiveAndFiniteAndLiesInsideItsInterval()
    {
        var checkedAnswers = 0;
        Cases.ForAll(
            each =>
            {
                var adviser = AdviserFor(each);
                foreach (var answer in Enumerable.Range(0, 9).SelectMany(step => adviser.Advise(each.Boat, SpeedAt(each, 1.01 + step)).Models))
                {
                    var balance = answer.Balance;
                    double[] values = [balance.Trim.Degrees, balance.Resistance, balance.Power, balance.LengthBeam, answer.ShaftPower!.Value];
                    Assert.All(values, value => Assert.True(value is > 0 and < double.PositiveInfinity));
                    AssertStrictlyInside(balance.Trim.Degrees, answer.TrimInterval);
                    AssertStrictlyInside(balance.Resistance, answer.ResistanceInterval);
                    checkedAnswers += answer.Unaligned is not null && answer.TrimInterval is not null ? 1 : 0;
                }
            },
            count: 200
        );
        Assert.InRange(checkedAnswers, 400, int.MaxValue);
    }

    [Fact]
    public void ResistanceIsAtLeastThePressureDragAtTheTrimShownUnlessARunIsLower()
    {
        var atTheLimit = 0;
        Cases.ForAll(
            each =>
            {
                // With a horizontal thrust and no tabs, the pressure drag is W·tan τ less a little for friction's lift.
                var level = each with { Boat = each.Boat with { HorizontalThrust = true, Tabs = null } };
                var adviser = AdviserFor(level);
                double Pressure(BalanceResult balance) => level.Boat.Weight * Math.Tan(balance.Trim.Radians);

                if (adviser.Alignment is null || adviser.Alignment.Runs.Any(run => !IsAbovePressureDrag(run)))
                {
                    return;
                }

                foreach (var balance in Curve(adviser, level, 1.01, 8, 15).Select(answer => answer.Balance).Where(balance => balance.IsBalanced))
                {
                    Assert.True(balance.Resistance >= Pressure(balance) * (1 - 1e-9));
                    atTheLimit += balance.Resistance < 1.02 * Pressure(balance) ? 1 : 0;
                }
            },
            count: 200
        );
        Assert.InRange(atTheLimit, 10, int.MaxValue);
    }

    /// <summary>Where the theory's own balance moves smoothly, so must the answer and its limits, across CV 2 too.</summary>
    [Fact]
    public void CurvesAreContinuous() =>
        Cases.ForAll(
            each =>
            {
                var adviser = AdviserFor(each);
                var curve = Curve(adviser, each, 1.4, 5, 320);
                foreach (var (slower, faster) in curve.Zip(curve.Skip(1)).Where(pair => pair.First.Balance.IsBalanced && pair.Second.Balance.IsBalanced))
                {
                    Near.Equal(slower.Balance.Resistance, faster.Balance.Resistance, 0.04);
                    Near.Equal(slower.ResistanceInterval!.Value.Low, faster.ResistanceInterval?.Low, 0.04);
                    Near.Equal(slower.ResistanceInterval!.Value.High, faster.ResistanceInterval?.High, 0.04);
                    Assert.Equal(slower.Balance.Trim.Degrees, faster.Balance.Trim.Degrees, 0.25);
                    Assert.Equal(slower.TrimInterval!.Value.Low, faster.TrimInterval!.Value.Low, 0.25);
                    Assert.Equal(slower.TrimInterval!.Value.High, faster.TrimInterval!.Value.High, 0.25);
                }
            },
            count: 40
        );

    [Fact]
    public void MorePowerNeverLowersTheTopSpeedWhichLiesInsideItsInterval()
    {
        var planing = 0;
        Cases.ForAll(
            each =>
            {
                var (adviser, previous) = (AdviserFor(each), 0.0);
                for (var step = 0; step < 12; step++)
                {
                    var power = each.Boat.Weight * SpeedAt(each, 1) * 0.2 * Math.Pow(1.3, step);
                    if (TopSpeed.Of(adviser, each.Boat, power, Efficiency) is not { } top)
                    {
                        previous = double.PositiveInfinity;
                        continue;
                    }

                    var speed = double.IsNaN(top.At.Speed) ? 0 : top.At.Speed;
                    Assert.True(speed >= previous);
                    Assert.True(top.Limits is not var (low, high) || (low < speed && speed < high));
                    Assert.False(!top.Planes && power > top.PowerToPlane * (1 + 1e-9));
                    (previous, planing) = (speed, planing + (top.Planes ? 1 : 0));
                }
            },
            count: 40
        );
        Assert.InRange(planing, 100, int.MaxValue);
    }

    [Fact]
    public void TheBestLcgAndItsRivalHaveEvidenceAndNoFlagThatRulesThemOut()
    {
        var chosen = 0;
        Gen.Select(Cases, Between(1.2, 5))
            .ForAll(
                pair =>
                {
                    var (boat, adviser) = (pair.Item1.Boat with { Length = 4 * pair.Item1.Boat.Beam }, AdviserFor(pair.Item1));
                    var entries = Enumerable.Range(0, 7).Select(step => adviser.Advise(boat with { Lcg = (0.7 + 0.3 * step) * boat.Beam }, SpeedAt(pair.Item1, pair.Item2)));
                    var choice = LcgChoice.Of([.. entries], adviser.Solver);
                    foreach (var entry in choice.Compared)
                    {
                        var balance = entry.Models[0].Balance;
                        Assert.True(entry.Verdict != Verdict.NoEvidence && balance.InRange);
                        Assert.Equal(BoatFlags.None, balance.Flags & (BoatFlags.BowWet | BoatFlags.ChinesDry | BoatFlags.MayPorpoise));
                    }

                    Assert.InRange(choice.Gain, 0, 1);
                    chosen += choice.Best is null ? 0 : 1;
                },
                count: 100
            );
        Assert.InRange(chosen, 30, 99);
    }

    /// <summary>The trial's power rises smoothly with speed, but at another rate than the theory's.</summary>
    [Fact]
    public void ATrialsOwnPowerGivesItsOwnSpeedWhateverTheEfficiency()
    {
        var tried = 0;
        Gen.Select(Boats, Between(0.35, 0.8), Between(1.2, 2.8), Gen.Int[1, 8])
            .ForAll(
                each =>
                {
                    var (boat, efficiency, exponent, count) = each;
                    var fastest = Similarity.Speed(4, boat.Beam);
                    var theory = Balance.Solve(Savitsky, boat, fastest);

                    // Where the theory's power hardly rises with speed, as on a hump, a power does not fix a speed.
                    if (!(Balance.Solve(Savitsky, boat, 0.9 * fastest).Power < 0.95 * theory.Power))
                    {
                        return;
                    }

                    var runs = Enumerable.Range(0, count).Select(step => fastest * (1 - 0.07 * step)).Select(speed => (Speed: speed, Power: 2.2 * theory.Power * Math.Pow(speed / fastest, exponent)));
                    using var temp = new TempFolder();
                    var file = temp.Write("trial.csv", $"Speed (m/s),Power (W)\n{string.Concat(runs.Select(run => $"{run.Speed},{run.Power}\n"))}");
                    var own = SeaTrial.Screen(new BoatRuns(boat).AsTrial(file), boat, efficiency);
                    var adviser = new BoatAdviser(Evidence, [Savitsky]) { Alignment = new(Savitsky, own, boat, Evidence) };
                    foreach (var run in runs.Where((_, index) => adviser.Alignment.Runs.Any(used => used.Row.Row == index + 1)))
                    {
                        Near.Equal(run.Speed, TopSpeed.Of(adviser, boat, run.Power, efficiency)?.At.Speed, 0.02);
                        tried++;
                    }
                },
                count: 150
            );
        Assert.InRange(tried, 100, int.MaxValue);
    }

    private static Boat WithOptions(Boat boat, bool[] has, double[] share) =>
        boat with
        {
            Spray = has[0],
            Windage = has[1] ? 1.5 * share[0] * boat.Beam * boat.Beam : 0,
            AirDragCoefficient = 0.4 + share[0],
            Tabs = has[2] ? new(0.1 * boat.Beam, (0.1 + 0.5 * share[1]) * boat.Beam, Angle.FromDegrees(8 * share[2])) : null,
            HorizontalThrust = has[3],
            ThrustAngle = Angle.FromDegrees(has[4] ? 14 * share[3] - 2 : 0),
            TowHeight = has[5] ? (0.1 - 0.4 * share[4]) * boat.Beam : 0,
            Length = has[6] ? boat.Lcg * (2 + share[5]) : null,
            Allowance = has[7] ? 0.0004 : 0,
            Density = has[7] ? 1026 : 1000,
            Viscosity = has[7] ? 1.189e-6 : 1e-6,
        };

    private static double SpeedAt(Case each, double cv) => Similarity.Speed(cv, each.Boat.Beam);

    private static List<BoatCandidate> Curve(BoatAdviser adviser, Case each, double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(step => adviser.Solver.Solve(each.Boat, SpeedAt(each, from * Math.Pow(to / from, step / (count - 1.0)))))];

    private static bool IsAbovePressureDrag(RunError run)
    {
        var trim = double.IsNaN(run.TrimDeg) ? run.Theory.Trim.Degrees : run.TrimDeg;
        return !(run.Row.DragWeight < 1.05 * Math.Tan(double.DegreesToRadians(trim)));
    }

    private static void AssertStrictlyInside(double value, Interval? interval)
    {
        if (interval is var (low, high))
        {
            Assert.True(low > 0 && low < value && value < high && double.IsFinite(high), $"{value} is not inside {interval}.");
        }
    }

    /// <summary>Tank runs are of a model with a beam of 0.3 m, and a sea trial is of the boat itself.</summary>
    private static BoatAdviser AdviserFor(Case each)
    {
        var model = ModelCatalog.Get(each.Model);
        var adviser = new BoatAdviser(Evidence, [model]) { Efficiency = Efficiency };
        var isTrial = each.Source == Source.SeaTrial;
        var tested = isTrial ? each.Boat : each.Boat.ScaledTo(0.3, 1000) with { Viscosity = 1e-6, Allowance = 0, Windage = 0, Tabs = null, Spray = false };
        var lines = new StringBuilder();
        foreach (var run in each.Runs.Where(_ => each.Source != Source.None))
        {
            var loaded = tested with { Weight = run.Loading * tested.Weight };
            var (speed, at) = (Similarity.Speed(run.Cv, tested.Beam), BoatCase.Of(loaded, 1));
            if (Balance.Solve(model, loaded, speed) is { IsBalanced: true } theory)
            {
                var trim = each.Source == Source.TankResistanceOnly ? "" : $"{Math.Max(0.3, theory.Trim.Degrees + run.TrimError):F4}";
                var drag = each.Source == Source.TankTrimOnly ? "" : $"{Math.Min(0.95, theory.Resistance / loaded.Weight * Math.Exp(run.LogRatio)):F6}";
                lines.Append(null, $"{at.Load:F5},{at.LcgBeam:F5},{run.Cv:F5},{trim},{drag}\n");
            }
        }

        if (lines.Length == 0)
        {
            return adviser;
        }

        var hull = Descriptor.None with { DeadriseDeg = tested.Section.Deadrise.Degrees, Beam = $"{tested.Beam} m", Viscosity = "1e-6 m2/s" };
        Dataset[] runs = [Given.Data(Header + lines, hull)];
        var own = isTrial ? SeaTrial.Screen(runs, each.Boat, Efficiency) : OwnRuns.FromTank(runs, each.Boat, default);
        return adviser with { Alignment = new(model, own, each.Boat, Evidence) };
    }
}
