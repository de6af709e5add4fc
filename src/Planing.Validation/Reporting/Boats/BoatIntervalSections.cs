using Planing.Validation.Boats;
using Planing.Validation.Reporting.Pages;

namespace Planing.Validation.Reporting.Boats;

/// <summary>The parts of the boats page that say where the intervals come from, and how they do on runs that are held out.</summary>
internal static class BoatIntervalSections
{
    private const int MostLines = 48;

    public static void NewHull(Page page, BoatFindings findings, IReadOnlyList<HullTrial> trials)
    {
        page.Add($"## The interval for a new hull")
            .Add($"Measured resistance is usually higher than theory, and all evidence is from tank models. These are the mean errors of {findings.Overall.Records[0].Model.Id} with spray. The cited hulls' runs may not be bundled, so their figures are constants, found with savitsky.")
            .Table(["Hull", "Regime", "Runs", "Resistance, measured over predicted", "Trim, measured less predicted", "Source"], Measured(findings).Take(MostLines).Concat(Cited()))
            .Add($"A new hull's error is the mean of those, plus a part for the hull and a part within it. The parts are given as standard deviations: in degrees, and in the logarithm of resistance.")
            .Table(["Regime", "Quantity", "Hulls", "Mean", "For the hull", "Within it", "95 %"], findings.Regimes.SelectMany(Parts))
            .Add($"**These hulls set the interval, so they do not test it.** Holding out an experiment, as below, can only show a gross fault: the form of the error was chosen with all of them in view. Where the others do not show the scatter within a hull, there is no interval.")
            .Table(["Regime", "Quantity", "Held out", "Rows", "With an interval", "Inside it"], trials.Where(trial => trial.Model == HullTrial.FirstChoice).Take(MostLines).Select(Line));
    }

    public static void Aligning(Page page, IReadOnlyList<AlignmentTrial> trials)
    {
        if (trials.Count == 0)
        {
            return;
        }

        page.Add($"## Aligning to a hull's own runs")
            .Add($"Each dead rise of an experiment is taken as a hull. Some of its runs are held out, and predicted by {trials[0].Model} aligned to the rest. A loading is one weight and center of gravity, and a load is one weight. A near-repeat of a run flatters the first score. No constant is fitted, but the intervals of trim were widened after a first trial, so their coverage is not a blind result.")
            .Table(["Experiment", "Held out", "Quantity", "Runs", "RMS unaligned", "Aligned", "Inside the 95 % interval", "Remarks"], trials.Take(MostLines).Select(Line));
    }

    private static IEnumerable<object?[]> Measured(BoatFindings findings)
    {
        foreach (var hull in findings.Hulls.SelectMany(hulls => hulls).DistinctBy(hull => (hull.Hull, hull.Regime)).OrderBy(hull => hull.Regime))
        {
            double? Mean(Quantity quantity) => findings.Hulls[quantity].FirstOrDefault(each => (each.Hull, each.Regime) == (hull.Hull, hull.Regime))?.Errors.Bias;

            var ratio = Mean(Quantity.Resistance) is { } logarithm ? Math.Exp(logarithm).Fixed(2) : Words.None;
            yield return [hull.Hull, hull.Regime.Id(), hull.Errors.Count, ratio, Mean(Quantity.Trim)?.SignedDegrees() ?? Words.None, "These data"];
        }
    }

    private static IEnumerable<object?[]> Cited() =>
        OtherTanks.Hulls.Select(object?[] (hull) => [hull.Name, hull.Regime.Id(), hull.Runs, hull.Ratio.Fixed(2), $"{hull.TrimDeg.Fixed(1)}°", hull.Source]);

    private static IEnumerable<object?[]> Parts(BoatRegime regime)
    {
        foreach (var (quantity, parts) in new[] { (Quantity.Trim, regime.Trim), (Quantity.Resistance, regime.Resistance) })
        {
            if (parts is not null)
            {
                yield return [regime.Regime.Id(), quantity.Title(), parts.Hulls, parts.Mean.Fixed(2), parts.Hull.Fixed(2), parts.Within.Fixed(2), AnswerText.NewHullLimits(quantity, parts)];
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
