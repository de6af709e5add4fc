using Planing.Validation.Fitting;
using Planing.Validation.Reporting.Pages;

namespace Planing.Validation.Reporting.Summaries;

internal sealed class FitSummary(CrossflowFit fit, FitSelection selection) : ISummary
{
    private const int MostRows = 10,
        MostOmissions = 20;

    public void Write(PlainText text)
    {
        var interval = fit.Interval is null ? "no interval" : $"95 % interval {CrossflowPage.Interval(fit)}, {fit.Basis.Explain()}";
        var trims = Words.Count(fit.Trims.DistinctBy(trim => trim.Series.TrimDeg).Count(), "trim");
        var heldOut = fit.HeldOutRms is { } held ? $", {held.Percent()} with each trim held out" : "";
        var differs = fit.DiffersFromSharp == false ? "not at 95 %" : YesOrNo(fit.DiffersFromSharp);
        text.Lines($"C = {fit.Crossflow.Fixed(3)} ({interval}), from {Words.Count(fit.Rows.Count, "run")} at {trims}.")
            .Lines(
                $"RMS error in lift: {fit.RmsBefore.Percent()} with C = {fit.Before.Fixed(3)}, {fit.RmsAfter.Percent()} after fitting (in-sample){heldOut}.\n"
            )
            .Table(["Trim", "Dead rise", "Runs", "C", "RMS when held out"], CrossflowPage.TrimRows(fit))
            .Lines($"\nConstant over trim: {YesOrNo(fit.ConstantOverTrim)}. Over length: {YesOrNo(fit.ConstantOverLength)}. Differs from sharp chines: {differs}.\n")
            .Table(["Known section", "C", "Inside the interval"], fit.Known.Select(known => new object?[] { known.Name, known.Crossflow.Fixed(3), YesOrNo(known.WithinInterval) }))
            .Lines();
        foreach (var (point, error, without) in fit.InfluentialRows.Take(MostRows))
        {
            text.Lines($"{point.Dataset.Id} row {point.Row} pulls the fit: its error is {error.SignedPercent()}, and without it C is {without.Fixed(3)}.");
        }

        foreach (var omission in selection.Omissions.Take(MostOmissions))
        {
            text.Lines($"Not used, {omission}");
        }

        text.Lines($"Crossflow is {fit.Share.Percent(0)} of the lift. {FitWarnings.Suggest(fit.Next)}");
    }

    public object Json() =>
        new
        {
            crossflow = fit.Crossflow,
            low = fit.Interval?.Low,
            high = fit.Interval?.High,
            interval_basis = fit.Basis,
            n = fit.Rows.Count,
            crossflow_before = fit.Before,
            rms_before = fit.RmsBefore,
            rms = fit.RmsAfter,
            held_out_rms = fit.HeldOutRms,
            constant_over_trim = fit.ConstantOverTrim,
            constant_over_length = fit.ConstantOverLength,
            constant_over_deadrise = fit.ConstantOverDeadrise,
            differs_from_sharp = fit.DiffersFromSharp,
            crossflow_share = fit.Share,
            trims = fit.Trims.Select(trim => new
            {
                trim_deg = trim.Series.TrimDeg,
                deadrise_deg = trim.Series.Section.DeadriseDeg,
                n = trim.Count,
                crossflow = trim.Crossflow,
                held_out_rms = trim.HeldOutRms,
            }),
            known_sections = fit.Known.Select(known => new { section = known.Name, crossflow = known.Crossflow, within_interval = known.WithinInterval }),
            influential_rows = fit.InfluentialRows.Select(row => new
            {
                dataset = row.Point.Dataset.Id,
                row = row.Point.Row,
                error = row.Error,
                crossflow_without = row.CrossflowWithout,
            }),
            unused_rows = selection.Left.SelectMany(reason => reason.Select(point => new { dataset = point.Dataset.Id, row = point.Row, reason = reason.Key })),
            next_run = fit.Next is { } next ? new { trim_deg = next.TrimDeg, lm_b = next.LengthBeam, width_ratio = next.WidthRatio } : null,
        };

    private static string YesOrNo(bool? value) =>
        value switch
        {
            true => "yes",
            false => "no",
            null => "cannot tell",
        };
}
