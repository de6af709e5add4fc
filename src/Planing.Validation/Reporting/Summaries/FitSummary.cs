using Planing.Validation.Fitting;
using Planing.Validation.Reporting.Pages;

namespace Planing.Validation.Reporting.Summaries;

internal sealed class FitSummary(CrossflowFit fit, FitSelection selection) : ISummary
{
    public void Write(PlainText text) =>
        text.Lines(FitText.Answer(fit))
            .Lines(string.Join('\n', FitText.Errors(fit)))
            .Lines()
            .Table(FitText.TrimHeaders, FitText.Trims(fit))
            .Lines()
            .Lines(string.Join('\n', FitText.Constancy(fit)))
            .Lines()
            .Table(FitText.KnownHeaders, FitText.Known(fit))
            .Lines()
            .Lines(string.Join('\n', FitText.Remarks(fit, selection)));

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
            known_sections = fit.Known.Select(known => new
            {
                section = known.Name,
                crossflow = known.Crossflow,
                within_interval = known.WithinInterval,
            }),
            influential_rows = fit.InfluentialRows.Select(row => new
            {
                dataset = row.Point.Dataset.Id,
                row = row.Point.Row,
                error = row.Error,
                crossflow_without = row.CrossflowWithout,
            }),
            unused_rows = selection.Left.SelectMany(reason =>
                reason.Select(point => new { dataset = point.Dataset.Id, row = point.Row, reason = reason.Key })
            ),
            next_run = fit.Next is { } next ? new { trim_deg = next.TrimDeg, lm_b = next.LengthBeam, width_ratio = next.WidthRatio } : null,
        };
}
