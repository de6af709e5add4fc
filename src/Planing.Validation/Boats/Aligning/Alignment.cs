using MathNet.Numerics.Statistics;
using Planing.Validation.Screening;

namespace Planing.Validation.Boats;

/// <summary>A theory corrected for one boat by the tank runs or the sea trial of its hull.</summary>
internal sealed class Alignment
{
    public const string Suffix = "+aligned";

    private const int MostRuns = 2000;

    /// <summary>Below this Reynolds number on the wetted length, the flow under a model may be partly laminar.</summary>
    private const double TurbulentFrom = 1.5e6;

    private readonly HullCorrection _withoutSpray;
    private readonly HullCorrection _withSpray;

    /// <exception cref="InputException">The theory finds a balance on none of the runs.</exception>
    public Alignment(IModel model, OwnRuns own, Boat boat, BoatEvidence evidence)
    {
        Own = own;
        (var kept, ThinningNote) = Thinning.Thin(own.Rows, MostRuns);
        var withoutSpray = RunError.Of(model, kept, boat with { Spray = false });
        var withSpray = RunError.Of(model, kept, boat with { Spray = true });
        Runs = boat.Spray ? withSpray : withoutSpray;

        ReportUnbalanced([.. kept.Except(Runs.Select(run => run.Row))], model, boat);
        foreach (var runs in Runs.Where(run => double.IsFinite(run.Resistance)).GroupBy(run => run.Row.Dataset))
        {
            WarnOfLaminarFlow(runs);
            WarnIfFarOff(runs, model, boat);
        }

        (_withoutSpray, _withSpray) = (new(withoutSpray, own.IsSeaTrial), new(withSpray, own.IsSeaTrial));
        WarnOfTooLittleResistance(CorrectionFor(boat).RunsBelowPressureDrag);
        if (own.IsSeaTrial)
        {
            WarnOfContradictions(boat);
        }

        Scores = [.. AlignmentScore.All(Runs, own.IsSeaTrial, evidence.ErrorsOf(model))];
    }

    public OwnRuns Own { get; }

    /// <summary>The runs on which the theory finds a balance, carried to the boat.</summary>
    public IReadOnlyList<RunError> Runs { get; }

    /// <summary>Words for the user if some runs were left out to save time; otherwise empty.</summary>
    public string ThinningNote { get; }

    public IReadOnlyList<AlignmentScore> Scores { get; }

    public List<Message> Warnings { get; } = [];

    /// <summary>The quantities that no run measures.</summary>
    public IEnumerable<Quantity> Uncorrected => BoatEvidence.Judged.Where(quantity => Runs.All(run => double.IsNaN(run.Measured(quantity))));

    private string WhatToCheck =>
        Own.IsSeaTrial ? "the units, the weight, the efficiency, and that the power is that of all engines" : "the units, the weight and the size";

    public List<BoatRow> RunsLike(BoatCase at) => [.. Runs.Select(run => run.Row).Where(row => row.IsLike(at))];

    public Estimate Correct(BalanceResult theory, Boat boat, BoatCase at) => CorrectionFor(boat).Apply(theory, at, boat.Weight);

    /// <summary>Whether the boat lies among the runs in speed, center of gravity and load.</summary>
    public bool Surrounds(BoatCase at) => Spans(at, each => each.Cv) && Spans(at, each => each.LcgBeam) && Spans(at, each => each.Load);

    private HullCorrection CorrectionFor(Boat boat) => boat.Spray ? _withSpray : _withoutSpray;

    private bool Spans(BoatCase at, Func<BoatCase, double> value)
    {
        var (least, greatest) = (Runs.Min(run => value(run.Row.Case)), Runs.Max(run => value(run.Row.Case)));
        return BoatCase.AreSame(value(at), Math.Clamp(value(at), least, greatest));
    }

    private void ReportUnbalanced(List<BoatRow> unbalanced, IModel model, Boat boat)
    {
        var rows = Words.List(unbalanced.GroupBy(row => row.Dataset, row => row.Row).Select(file => $"row {Words.Runs(file)} of {file.Key.Table.Name}"));
        var check = Own.IsSeaTrial && boat.Tabs is not null
            ? "The tabs are taken to be down on every run of the trial, and may lift too much at speed: try a smaller angle"
            : "Check the runs' weight, beam and center of gravity, or choose another model";
        if (Runs.Count == 0)
        {
            throw new InputException($"{model.Info.Id} finds no balance on {rows}, so there is nothing to align to. {check}.");
        }

        if (unbalanced.Count > 0)
        {
            Warnings.Add($"{model.Info.Id} finds no balance on {rows}, so the correction is made without {(unbalanced.Count == 1 ? "it" : "them")}. {check}");
        }
    }

    /// <summary>A trial's correction passes close to every run, unless runs at nearly one speed have quite different powers.</summary>
    private void WarnOfContradictions(Boat boat)
    {
        const double mostMiss = 0.05;
        var correction = CorrectionFor(boat);
        var missed = Runs.Where(run => Math.Abs(correction.Apply(run.Theory, run.Row.Case, run.Weight).Resistance / run.Resistance - 1) > mostMiss);
        foreach (var runs in missed.GroupBy(run => run.Row.Dataset, run => run.Row.Row))
        {
            Warnings.Add(
                $"{runs.Key.Table.Name}: its runs disagree with one another, so the corrected curve misses row {Words.Runs(runs)} "
                    + $"by more than {mostMiss.Percent(0)}. Look for a mistyped value, or a run in other conditions"
            );
        }
    }

    private void WarnOfLaminarFlow(IGrouping<Dataset, RunError> runs)
    {
        var slow = runs.Where(run => run.Reynolds < TurbulentFrom).ToList();
        if (slow.Count > 0)
        {
            Warnings.Add(
                $"{runs.Key.Table.Name}: the Reynolds number on the wetted length is as low as {(slow.Min(run => run.Reynolds) / 1e6).Digits(2)} million "
                    + $"(row {Words.Runs(slow.Select(run => run.Row.Row))}). Below {TurbulentFrom / 1e6} million the flow may be partly laminar, "
                    + $"and the full-size resistance then comes out too low. Use runs with turbulence stimulation, or a larger model"
            );
        }
    }

    private void WarnOfTooLittleResistance(List<RunError> impossible)
    {
        foreach (var runs in impossible.GroupBy(run => run.Row.Dataset).Where(runs => runs.Key.Descriptor.AllowFarOff != true))
        {
            Warnings.Add(
                $"{runs.Key.Table.Name}: in row {Words.Runs(runs.Select(run => run.Row.Row))}, the resistance is less than the pressure drag alone, "
                    + $"which is the weight times the tangent of the trim. Check the trim, {WhatToCheck}; if the runs are right, give {Setting.AllowFarOff}"
            );
        }
    }

    /// <summary>Runs can be near enough to the bare theory, and yet far from the one that is being corrected.</summary>
    private void WarnIfFarOff(IGrouping<Dataset, RunError> runs, IModel model, Boat boat)
    {
        var error = runs.Select(run => run.In(Quantity.Resistance)).Median();
        if (Math.Abs(error) <= Math.Log(Scoring.FarOff.MostFactor) || runs.Key.Descriptor.AllowFarOff == true || Own.FarOff.Contains(runs.Key))
        {
            return;
        }

        Warnings.Add(
            $"{runs.Key.Table.Name}: its runs are far from theory. At this boat's size, their resistance is {Math.Exp(error).Digits(2)} times "
                + $"that of {model.Info.Id}{(boat.Spray ? " with spray" : "")}, so the answer away from the runs is doubtful. "
                + $"Check {WhatToCheck}; if the runs are right, give {Setting.AllowFarOff}"
        );
    }
}
