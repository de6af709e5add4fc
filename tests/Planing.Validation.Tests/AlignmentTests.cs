using Planing.Validation.Boats;
using Planing.Validation.Scoring;
using Planing.Validation.Statistics;
using static Planing.Validation.Tests.Given;
using static Planing.Validation.Tests.StandInHull;

namespace Planing.Validation.Tests;

/// <summary>Correcting a theory by a hull's own runs.</summary>
public class AlignmentTests
{
    private static readonly BoatOptions ThreeRuns = new() { Align = [Runs(2.2, 3, 4)] };

    /// <summary>One value y, with prior variance k and covariance c, gives the mean c·y/(k + n²) and the variance k + n² − c²/(k + n²).</summary>
    [Theory]
    [InlineData(1, 1)]
    [InlineData(12, 144 / 14.0)]
    public void OneObservationGivesTheTextbookPosterior(double value, double inflation)
    {
        var (mean, deviation) = new GaussianProcess([new([0, 0], value)], new(3, 2, 1)).Predict([0.6, 0.8]);
        var covariance = 9 + 4 * (1 + Math.Sqrt(3)) * Math.Exp(-Math.Sqrt(3));
        Near.Equal(covariance * value / 14, mean, 1e-12);
        Near.Equal(Math.Sqrt(inflation * (14 - covariance * covariance / 14)), deviation, 1e-12);
    }

    /// <summary>n values at one point are one with the noise n²/n.</summary>
    [Fact]
    public void AveragingCloseObservationsLosesNothing()
    {
        var observations = Enumerable.Range(0, 400).Select(index => new Observation([0.51], index % 4)).ToList();
        Near.Equal(1.5 * 13 / (13 + 100.0 / 400), new GaussianProcess(observations, new(3, 2, 10)).Predict([0.51]).Mean, 1e-12);
    }

    /// <summary>Values of ±6 about a constant have three times the noise that is assumed.</summary>
    [Fact]
    public void NoiseBeyondWhatIsAssumedWidensTheInterval()
    {
        var observations = Enumerable.Range(0, 1000).Select(index => new Observation([index / 1000.0], index % 2 == 0 ? 6 : -6)).ToList();
        Near.Equal(6, new GaussianProcess(observations, new(3, 2, 2)).Predict([0.5]).Deviation, 0.02);
    }

    /// <summary>The errors are an independent script's, on Fridsma's two tables, except that of resistance at a held-out load, which is our own.</summary>
    [Theory]
    [InlineData(RunGroup.Run, Quantity.Trim, 43, 0.53, 0.25, 40)]
    [InlineData(RunGroup.Run, Quantity.Resistance, 42, 0.125, 0.082, 38)]
    [InlineData(RunGroup.Load, Quantity.Trim, 29, 0.41, 0.29, 27)]
    [InlineData(RunGroup.Load, Quantity.Resistance, 28, 0.123, 0.144, 23)]
    public void FridsmasRunsAreHeldOutAsIndependentlyWorked(RunGroup heldOut, Quantity quantity, int count, double before, double after, int covered)
    {
        var boats = ScoredRun.Of([Dataset.Load("fridsma-1969"), Dataset.Load("fridsma-1971")], [Savitsky]).Boats;
        var score = AlignmentTrial.Run(boats).Single(trial => (trial.Score.HeldOut, trial.Score.Quantity) == (heldOut, quantity)).Score;
        var digit = quantity == Quantity.Trim ? 0.005 : 0.0005;
        Assert.Equal(count, score.Count);
        Assert.Equal(before, score.RmsBefore, digit);
        Assert.Equal(after, score.Rms, digit);
        Assert.InRange(score.Covered, covered, count - 1);
    }

    [Fact]
    public void ThreeRunsRemoveTheHullsErrorAndNarrowTheInterval()
    {
        var models = Ask(Model, 3.4, ThreeRuns).Models;
        var (aligned, theory) = (models[0], models[1]);
        Assert.Equal(("savitsky+aligned", "savitsky", false), (aligned.Model.Id, theory.Model.Id, aligned.IsOutsideRuns));
        Assert.Equal(theory.Balance.Trim.Degrees - 1, aligned.Balance.Trim.Degrees, 0.02);
        Near.Equal(theory.Balance.Resistance + 0.04 * Model.Weight, aligned.Balance.Resistance, 0.005);
        Assert.InRange(aligned.ResistanceInterval!.Value.HalfWidth / aligned.Balance.Resistance, 0.04, 0.07);
        Assert.Equal((theory.Balance, theory.Balance.Flags, false), (aligned.Unaligned, aligned.Balance.Flags, aligned.IsAtUntestedTrim));
        Near.Equal(aligned.Balance.Resistance * Similarity.Speed(3.4, Model.Beam), aligned.Balance.Power, 1e-12);

        // At the runs' own scale they already hold the spray, so computing it changes next to nothing.
        Assert.InRange(aligned.SprayWouldAdd!.Value / theory.SprayWouldAdd!.Value, -0.2, 0.2);
    }

    [Fact]
    public void OneRunIsAcceptedAndSaysThatNothingChecksIt()
    {
        var study = BoatStudy.Run(Model, [Similarity.Speed(3, Model.Beam)], new() { Align = [Runs(3)] });
        Near.Equal(0.04 * Model.Weight, study.Speeds[0].Models[0].ResistanceCorrection, 0.02);
        Assert.Empty(study.HeldOut);
        Assert.Contains("nothing checks", study.ToString());
    }

    /// <summary>Froude's law: the same share of the weight at the same CV, on top of the ship's own, smaller friction.</summary>
    [Fact]
    public void AModelsCorrectionIsCarriedToFullSize()
    {
        var ship = Scaled(4) with { Allowance = 0.0004 };
        var (small, large) = (Ask(Model, 3, ThreeRuns).Models[0], Ask(ship, 3, ThreeRuns).Models[0]);
        Near.Equal(0.04, large.ResistanceCorrection / ship.Weight, 0.02);
        Near.Equal(-1, large.TrimCorrection, 0.02);
        Assert.True(large.Balance.Resistance / ship.Weight < 0.9 * small.Balance.Resistance / Model.Weight);
    }

    [Theory]
    [InlineData(1.5, 0.608, 2.05)]
    [InlineData(5.5, 0.608, 2.05)]
    [InlineData(3, 0.4, 2.05)]
    [InlineData(3, 0.608, 1.7)]
    public void OutsideTheRunsTheIntervalWidensButNotBeyondThatForANewHull(double cv, double load, double lcg)
    {
        var inside = Ask(Model, 3, ThreeRuns).Models[0];
        var boat = Scaled(Model.Beam, load, lcg);
        var outside = Ask(boat, cv, ThreeRuns).Models[0];
        Assert.True(outside.IsOutsideRuns);
        Assert.InRange(outside.TrimInterval!.Value.HalfWidth, 1.5 * inside.TrimInterval!.Value.HalfWidth, cv < 2 ? 2.1 : 1.51);
        Assert.True(outside.ResistanceInterval!.Value.HalfWidth / boat.Weight > 1.5 * inside.ResistanceInterval!.Value.HalfWidth / Model.Weight);
    }

    [Fact]
    public void WildRunsGiveTheWidthForANewHullAndNoMore()
    {
        var wild = Runs([(2.5, 2.05), (2.6, 2.05), (2.7, 2.05)], (cv, _) => cv == 2.6 ? (3, 0.2) : (-1, 0));
        var models = Ask(Model, 3.5, new() { Align = [wild] }).Models;
        Near.Equal(models[1].TrimInterval!.Value.HalfWidth, models[0].TrimInterval?.HalfWidth, 1e-3);
    }

    [Fact]
    public void RunsAreEvidenceWhereThereIsNoOther()
    {
        var advice = Ask(Model, 8, new() { Align = [Runs(7, 8, 9)] });
        Assert.True(advice is { Verdict: Verdict.Tie, Models: [{ TrimInterval: not null }, { TrimInterval: null }, ..] });
        Assert.True(Ask(Model, 8, ThreeRuns) is { Verdict: Verdict.NoEvidence, Models: [{ Unaligned: not null, TrimInterval: null }, ..] });
    }

    [Fact]
    public void WhatTheRunsDoNotMeasureIsNotCorrected()
    {
        var models = Ask(Model, 3, new() { Align = [Data("c_delta,lcg_b,cv,drag_weight\n0.608,2.05,3,0.2", Hull)] }).Models;
        Assert.Equal((models[1].Balance.Trim, models[1].TrimInterval), (models[0].Balance.Trim, models[0].TrimInterval));
        Near.Equal(0.2 * Model.Weight, models[0].Balance.Resistance, 0.005);
    }

    /// <summary>At CV 4 and this load, Day and Haag's limit is 5.6°. The theory has 3.6°.</summary>
    [Fact]
    public void PorpoisingIsJudgedOnTheAlignedTrim()
    {
        var steep = Runs([(3.5, 2.05), (4, 2.05), (4.5, 2.05)], (_, _) => (2.5, 0));
        var models = Ask(Model, 4, new() { Align = [steep] }).Models;
        Assert.Equal([true, false], models.Take(2).Select(model => model.Balance.Flags.HasFlag(BoatFlags.MayPorpoise)));
    }

    /// <summary>If its own runs reached a held-out loading, the error would be nearly none of the 1° by which the two differ.</summary>
    [Fact]
    public void AHeldOutLoadingHasNoPartInItsOwnCorrection()
    {
        var runs = Runs(from lcg in Enumerable.Range(0, 2) from cv in Enumerable.Range(0, 6) select (2.5 + 0.2 * cv, 1.6 + 0.6 * lcg), (_, lcg) => (lcg < 2 ? 1 : 0, 0));
        var trim = BoatStudy.Run(Model, [4], new() { Align = [runs] }).HeldOut.Where(score => score.Quantity == Quantity.Trim).ToList();
        Assert.Equal([(RunGroup.Run, 12), (RunGroup.Loading, 12)], trim.Select(score => (score.HeldOut, score.Count)));
        Assert.InRange(trim[0].Rms, 0, 0.1);
        Assert.InRange(trim[1].Rms, 0.8, 1);
    }

    [Theory]
    [InlineData(2000, false)]
    [InlineData(2100, true)]
    public void ManyRunsAllCountUpToTwoThousand(int count, bool isThinned)
    {
        var random = new Random(1);
        var cases = Enumerable.Range(0, count).Select(_ => (2 + 3 * random.NextDouble(), 1.7 + 0.6 * random.NextDouble()));
        var runs = Runs(cases, (cv, _) => (0.3 * cv - 1, 0.01 * cv + 0.004 * (random.NextDouble() - 0.5)));
        var study = BoatStudy.Run(Model, [Similarity.Speed(4, Model.Beam)], new() { Align = [runs] });
        Near.Equal(0.04 * Model.Weight, study.Speeds[0].Models[0].ResistanceCorrection, 0.02);
        Assert.Matches("aligned to 2,000 runs(.|\n)*a tenth of them at a time", study.ToString());
        Assert.Equal(isThinned, study.ToString().Contains("thinned to 2,000 of 2,100", StringComparison.Ordinal));
    }

    [Fact]
    public void RunsOfAnotherHullDrawAWarningThatSaysWhatDiffers()
    {
        static string Warnings(Boat boat) => string.Join('\n', BoatStudy.Run(boat, [Similarity.Speed(3, boat.Beam)], ThreeRuns).Warnings);

        var other = Scaled(2, load: 0.3, lcg: 1.3) with { Section = Section.Vee(Angle.FromDegrees(12)), Length = 7 };
        Assert.Contains("dead rise 20° against 12°; length over beam 5 against 3.5; load CΔ 0.608 against 0.3; LCG over beam 2.05 against 1.3", Warnings(other));
        Assert.DoesNotContain("differ", Warnings(Scaled(2, load: 0.5, lcg: 1.9) with { Section = Section.Vee(Angle.FromDegrees(18)), Length = 9 }));
    }

    [Fact]
    public void WithTabsTheIntervalAllowsThatTheyCostResistance()
    {
        var steep = Scaled(Model.Beam, lcg: 1.5);
        var tabbed = steep with { Tabs = new(0.04, 0.2, Angle.FromDegrees(5)) };
        var (bare, with) = (Ask(steep, 3, ThreeRuns).Models[0], Ask(tabbed, 3, ThreeRuns).Models[0]);
        Assert.True(with.Balance.Resistance < bare.Balance.Resistance && with.Balance.Trim.Degrees < bare.Balance.Trim.Degrees - 0.5);

        // The tabs lift 0.046·chord·angle·span·½ρV², and may cost three quarters of that share of the weight.
        var lifted = 0.046 * 0.04 * 5 * 0.2 * 1000 * Math.Pow(Similarity.Speed(3, Model.Beam), 2) / 2 / Model.Weight;
        Near.Equal(bare.ResistanceInterval!.Value.High * (1 + 0.75 * lifted), with.ResistanceInterval?.High, 1e-9);
        Near.Equal(double.Hypot(bare.TrimInterval!.Value.HalfWidth, 1.96 * 0.22), with.TrimInterval?.HalfWidth, 1e-9);
    }

    [Fact]
    public void ALargeErrorInTrimAtTheHumpLeavesTheTrimPositiveAtSpeed()
    {
        var flat = Runs([(2.2, 2.05)], (_, _) => (-3.2, 0));
        var models = Ask(Model, 7, new() { Align = [flat] }).Models;
        Assert.InRange(models[1].Balance.Trim.Degrees, 0, 2.1);
        Assert.InRange(models[0].Balance.Trim.Degrees, 0.1, 1);
    }

    [Fact]
    public void ACallerIsToldOfPropertiesAndNotOfOptions()
    {
        using var temp = new TempFolder();
        var runs = new BoatRuns(Scaled(2)).ToAlign(temp.Write("runs.csv", "Beam (m),Mass (kg),LCG (m),Speed (m/s),Trim (deg)\n0.2286,7.26,0.47,4,4\n"));
        Assert.DoesNotContain(runs[0].Notes, note => note.Text.Contains("center of gravity", StringComparison.Ordinal));
        foreach (var study in new[] { BoatStudy.Run(Scaled(2), [12]), BoatStudy.Run(Scaled(2), [12], new() { Align = runs }) })
        {
            Assert.DoesNotMatch("--[a-z]|planing models", $"{study.ToDetailedString()}{study.ToJson()}");
        }

        Assert.Throws<InputException>(() => BoatStudy.Run(Scaled(2), [12], new() { Align = runs, Trial = runs }));
    }

    /// <summary>Each reason quotes its own impossible LCG, so there are ten different reasons.</summary>
    [Fact]
    public void EveryUnusedRunIsNamedHoweverManyReasonsThereAre()
    {
        var offHull = string.Concat(Enumerable.Range(6, 10).Select(lcg => $"0.6,{lcg},3,4,0.15\n"));
        var warnings = BoatStudy.Run(Model, [4], new() { Align = [Data($"{Header}{offHull}0.6,2,3,4,0.15", Hull)] }).Warnings;
        Assert.Contains(warnings, warning => warning.Text.Contains("not aligned to row 9–10 either", StringComparison.Ordinal));
    }

    [Fact]
    public void RunsThatCannotCorrectAreNamed()
    {
        AssertRefused(() => Ask(Model, 3, new() { Align = [Dataset.Load("shuford-2")] }), "nothing to align to");
        var warnings = BoatStudy.Run(Model, [4], new() { Align = [Data($"{Header}0.6,2,0.5,1,0.02\n0.6,2,3,4,0.15", Hull)] }).Warnings;
        Assert.Contains(warnings, warning => warning.Text.Contains("not aligned to row 1", StringComparison.Ordinal));
    }
}
