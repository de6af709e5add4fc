using Planing.Validation.Boats;

namespace Planing.Validation.Reporting.Boats;

/// <summary>The parts of the boats page that say where the intervals come from, and how they do on runs that are held out.</summary>
internal static class BoatIntervalSections
{
    private const int MostLines = 48;

    private const string WhatSetsIt =
        "Measured resistance is usually higher than theory, and all evidence is from tank models. The interval for a new hull comes from "
        + "the mean errors of the hulls below. Two of them are only cited, because their runs may not be bundled: we computed their errors once, "
        + "with savitsky, and a test fails if our prediction for them moves.";

    private const string HowItIsBuilt =
        "A new hull's error is taken as the mean of those errors, plus a part that belongs to the hull and a part that belongs to each run. "
        + "The table gives both parts as standard deviations, in degrees for trim and as a logarithm for resistance. "
        + "Real hulls throw spray, so the upper limit comes from the errors with spray. Spray rails can remove it, so the lower limit comes from "
        + "the errors without spray.";

    private const string NotATest =
        "Holding out one experiment, as below, can show only a gross fault, because the method was chosen with all of the hulls in view. "
        + "There is no interval where the remaining hulls have too few runs to show the scatter within a hull.";

    private const string HowAligningIsTried =
        "Aligning corrects a theory with a few runs of the hull itself. To try it, we treat each dead rise of an experiment as one hull, "
        + "hold out some of its runs, and predict them from the rest. A loading is one weight and center of gravity, and a load is one weight. "
        + "Holding out single runs flatters the method, because a near-repeat may stay in. No constant is fitted, but the intervals of trim "
        + "were set with runs like these in view, so their coverage is not a blind test.";

    public static void NewHull(Page page, BoatFindings findings, IReadOnlyList<HullTrial> trials)
    {
        string[] hullHeaders =
        [
            "Hull", "Regime", "Runs", "Measured resistance over theory", "The same, over theory with spray", "Measured trim less theory", "Source",
        ];
        string[] partHeaders = ["Regime", "Quantity", "Theory", "Hulls", "Mean error", "Part for the hull", "Part for the run", "95 % limit"];
        page.Add($"## The interval for a new hull")
            .Add($"{WhatSetsIt} The theory is {findings.Overall.Records[0].Model.Id}.")
            .Table(hullHeaders, Measured(findings).Take(MostLines).Concat(Cited()))
            .Add($"{OtherTanks.TrimCaveat}")
            .Add($"{HowItIsBuilt}")
            .Table(partHeaders, findings.Regimes.SelectMany(Parts))
            .Add($"**We used every hull that we have to set the interval, so none is left over to check it.** {NotATest}")
            .Table(
                ["Regime", "Quantity", "Experiment held out", "Rows", "Rows with an interval", "Rows inside it"],
                trials.Where(trial => trial.Model == HullTrial.FirstChoice).Take(MostLines).Select(Line)
            );
    }

    public static void Aligning(Page page, IReadOnlyList<AlignmentTrial> trials)
    {
        if (trials.Count == 0)
        {
            return;
        }

        page.Add($"## Aligning to a hull's own runs")
            .Add($"{HowAligningIsTried} The theory is {trials[0].Model}.")
            .Table(
                ["Experiment", "Held out", "Quantity", "Runs", "RMS error before aligning", "RMS error after aligning", "Runs inside the 95 % interval", "Remarks"],
                trials.Take(MostLines).Select(Line)
            );
    }

    private static IEnumerable<object?[]> Measured(BoatFindings findings)
    {
        foreach (var hull in findings.Hulls.SelectMany(hulls => hulls).DistinctBy(hull => (hull.Hull, hull.Regime)).OrderBy(hull => hull.Regime))
        {
            double? Mean(Quantity quantity, bool hasSpray) =>
                findings.Hulls[quantity].FirstOrDefault(each => (each.Hull, each.Regime, each.HasSpray) == (hull.Hull, hull.Regime, hasSpray))?.Errors.Bias;
            string Ratio(bool hasSpray) => Mean(Quantity.Resistance, hasSpray) is { } logarithm ? Math.Exp(logarithm).Fixed(2) : Words.None;

            var trim = Mean(Quantity.Trim, hasSpray: false)?.SignedDegrees() ?? Words.None;
            yield return [hull.Hull, hull.Regime.Id(), hull.Errors.Count, Ratio(hasSpray: false), Ratio(hasSpray: true), trim, "These data"];
        }
    }

    private static IEnumerable<object?[]> Cited()
    {
        foreach (var hull in OtherTanks.Hulls)
        {
            yield return [hull.Name, hull.Regime.Id(), hull.Runs, hull.Ratio.Fixed(2), hull.RatioWithSpray.Fixed(2), $"{hull.TrimDeg.Fixed(1)}°", hull.Source];
        }
    }

    private static IEnumerable<object?[]> Parts(BoatRegime regime)
    {
        foreach (var (quantity, parts) in new[] { (Quantity.Trim, regime.Trim), (Quantity.Resistance, regime.Resistance) })
        {
            object?[] Line(string theory, ErrorSpread spread, double limit) =>
                [
                    regime.Regime.Id(), quantity.Title(), theory, spread.Hulls, spread.Mean.Fixed(2), spread.Hull.Fixed(2), spread.Within.Fixed(2),
                    quantity == Quantity.Trim ? $"{limit:+0.0;-0.0}°" : $"{100 * (Math.Exp(limit) - 1):+0;-0} %",
                ];

            if (parts is not null)
            {
                yield return Line("without spray (lower limit)", parts.WithoutSpray, parts.Limits.Low);
                yield return Line("with spray (upper limit)", parts.WithSpray, parts.Limits.High);
            }
        }
    }

    private static object?[] Line(HullTrial trial) =>
        [trial.Regime.Id(), trial.Quantity.Title(), trial.Experiment, trial.Rows, trial.Given, trial.Given > 0 ? trial.Covered : Words.None];

    private static object?[] Line(AlignmentTrial trial)
    {
        var score = trial.Score;
        return
        [
            trial.Experiment,
            $"each {score.HeldOut.Id()}",
            score.Quantity.Title(),
            score.Count,
            FreeRunningText.Error(score.Quantity, score.RmsBefore),
            FreeRunningText.Error(score.Quantity, score.Rms),
            score.Covered,
            score.Rms < score.RmsBefore ? "" : "aligning does not help",
        ];
    }
}
