using Planing.Validation.Reporting.Boats;
using Planing.Validation.Sizing;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>A sized surface in words. Its page shows the same.</summary>
internal sealed class SizeSummary(SizeStudy study, UnitSystem units) : ISummary
{
    private readonly string _lengthUnit = units == UnitSystem.Imperial ? "ft" : "m";
    private readonly double _meter = units == UnitSystem.Imperial ? 1 / Units.Foot : 1;

    public string[] SweepHeaders => ["A", "CL", "Trim", "L/D", $"Area, {_lengthUnit}²", $"Span, {_lengthUnit}", "Status"];

    public void Write(PlainText text) =>
        text.Table(["", ""], Particulars().Select(line => new object?[] { line.Name, line.Value }))
            .Lines($"\n{string.Join('\n', Remarks())}\n\nThe same duty at other aspect ratios:")
            .Table(SweepHeaders, SweepRows());

    public object Json() =>
        JsonOutput.Merge(
            Json(study.Design),
            new
            {
                stabilizer_share = SizeStudy.StabilizerShare,
                with_stabilizer = Json(study.WithStabilizer),
                allowance = study.Duty.Allowance,
                drag_bias = study.Drag.Bias,
                sweep = study.Sweep.Select(Json),
                advice = AdviceSummary.Json(study.Advice),
                free_running = FreeRunningText.Json(study.FreeRunning),
                remarks = Remarks(),
            }
        );

    public IEnumerable<(string Name, string Value)> Particulars()
    {
        var (design, duty) = (study.Design, study.Duty);
        var water = units == UnitSystem.Imperial
            ? $"{(duty.Density / Units.SlugPerCubicFoot).Digits()} slug/ft³, {(duty.Viscosity * _meter * _meter).Digits(3)} ft²/s"
            : $"{duty.Density.Digits()} kg/m³, {duty.Viscosity.Digits(3)} m²/s";
        return
        [
            ("Lift coefficient", $"{design.Lift.Digits(3)}{(study.Lift is null ? ", for the best lift-drag ratio" : "")}"),
            ("Trim", $"{design.Condition.Trim.Degrees.Fixed(2)}°"),
            ("Lift-drag ratio", design.LiftDragRatio.Fixed(2)),
            ("Area", Area(design.Area)),
            ("Span", Length(design.Span)),
            ("Mean length", Length(design.MeanLength)),
            ("Root and tip chords", $"{Length(design.RootChord)} and {Length(design.TipChord)}, with the step cut to Clement's taper"),
            ("Center of pressure", $"{Length(design.Center)} ahead of the trailing edge (lcp/lm {design.CenterRatio.Fixed(3)})"),
            ("Stagnation line", $"{design.StagnationAngle.Degrees.Fixed(1)}° from the keel"),
            ("Spray direction", $"{design.SprayAngle.Degrees.Fixed(1)}° from the keel"),
            (
                "With a stabilizer",
                $"area {Area(study.WithStabilizer.Area)} and span {Length(study.WithStabilizer.Span)}, if it carries {SizeStudy.StabilizerShare.Percent(0)} of the weight"
            ),
            ("Speed coefficient", design.Condition.SpeedCoefficient.Digits(3)),
            ("Water", water),
            ("Friction allowance", duty.Allowance.Digits()),
        ];
    }

    public IEnumerable<string> Remarks()
    {
        yield return $"Adviser's verdict here: {study.Advice.Verdict.Id()}. {Evidence(study.Advice)}";
        if (study.FreeRunning.Verdict != Verdict.NoEvidence)
        {
            yield return $"Free-running hulls were tested nearby too. {FreeRunningText.Choice(study.FreeRunning)}";
        }

        yield return study.Design.At.Sentence;
        if (study.Design.At.LiftAtChineImmersion is { } lift)
        {
            yield return $"Like Clement, this takes equation 20 as it stands. For dry chines Shuford suggests the lift at chine immersion, which is CL {lift.Digits(3)} here.";
        }

        if (study.Lift is not null)
        {
            yield return $"The best lift-drag ratio at this aspect ratio is {study.Optimum.LiftDragRatio.Fixed(2)}, at CL {study.Optimum.Lift.Digits(3)}.";
        }

        var drag = study.Drag;
        var friction = study.Duty.Allowance == 0 ? ", and no spray, air or roughness" : " and the allowance, and no spray or air";
        yield return $"Drag is CD = Cf + CL·tan τ with Schoenherr's friction{friction}. "
            + $"On {Words.Count(drag.Rows, "pure-planing run")} of Chambliss and Boyd's 20° V, at {drag.LowestTrim.Digits()}° to {drag.HighestTrim.Digits()}°, "
            + $"it is {Math.Abs(drag.Bias).Percent(0)} too {(drag.Bias < 0 ? "low" : "high")}. "
            + $"The same error here would make the lift-drag ratio {study.CorrectedLiftDragRatio.Fixed(1)}.";
        yield return "Clement does not print his drag equation. "
            + $"For his example ours, on a smooth bottom, puts the optimum at CL {drag.Smooth.Optimum.Lift.Digits(3)} and L/D {drag.Smooth.Optimum.LiftDragRatio.Fixed(1)}, against his 0.0575 and 8.7. "
            + $"For his conventional boat, at A 0.5 and CL 0.02, it gives L/D {drag.Smooth.Conventional.LiftDragRatio.Fixed(1)}, against his 6.0. "
            + $"The usual allowance of {ClementsBoats.UsualAllowance.Digits()} makes them {drag.Rough.Optimum.LiftDragRatio.Fixed(1)} and {drag.Rough.Conventional.LiftDragRatio.Fixed(1)}, but he states none.";
    }

    public IEnumerable<object?[]> SweepRows() =>
        study.Sweep.Select(surface => new object?[]
        {
            surface.Condition.AspectRatio.Digits(),
            surface.Lift.Digits(3),
            $"{surface.Condition.Trim.Degrees.Fixed(2)}°",
            surface.LiftDragRatio.Fixed(2),
            (surface.Area * _meter * _meter).Digits(),
            (surface.Span * _meter).Digits(),
            surface.At.Status.Id(),
        });

    private static string Evidence(QuantityAdvice advice)
    {
        if (advice.Verdict == Verdict.NoEvidence)
        {
            var rivals = advice.Disagreement is { } spread ? $", and the {advice.Models.Count} models that cover it differ by {spread.Percent(0)}" : "";
            return $"No measurement of lift lies near this point{rivals}.";
        }

        var shown = advice.Models.Where((model, place) => place == 0 || model.Model.Id == "shuford");
        return $"RMS error on {Words.Count(advice.Rows.Count, "row")} nearby: {Words.List(shown.Select(model => $"{model.Model.Id} {model.RmsWithBasis}"))}.";
    }

    /// <summary>In both systems, so that no key changes its unit with the input.</summary>
    private static object Json(LiftingSurface surface) =>
        new
        {
            aspect_ratio = surface.Condition.AspectRatio,
            cl_area = surface.Lift,
            trim_deg = surface.Condition.Trim.Degrees,
            lift_drag_ratio = surface.LiftDragRatio,
            lcp_lm = surface.CenterRatio,
            stagnation_deg = surface.StagnationAngle.Degrees,
            spray_deg = surface.SprayAngle.Degrees,
            cv = surface.Condition.SpeedCoefficient,
            status = surface.At.Status,
            area_m2 = surface.Area,
            span_m = surface.Span,
            lm_m = surface.MeanLength,
            lcp_m = surface.Center,
            root_chord_m = surface.RootChord,
            tip_chord_m = surface.TipChord,
            area_ft2 = surface.Area / (Units.Foot * Units.Foot),
            span_ft = surface.Span / Units.Foot,
            lm_ft = surface.MeanLength / Units.Foot,
            lcp_ft = surface.Center / Units.Foot,
            root_chord_ft = surface.RootChord / Units.Foot,
            tip_chord_ft = surface.TipChord / Units.Foot,
        };

    private string Area(double squareMeters) => $"{(squareMeters * _meter * _meter).Digits()} {_lengthUnit}²";

    private string Length(double meters) => $"{(meters * _meter).Digits(3)} {_lengthUnit}";
}
