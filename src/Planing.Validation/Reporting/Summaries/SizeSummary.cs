using Planing.Validation.Reporting.Boats;
using Planing.Validation.Sizing;

namespace Planing.Validation.Reporting.Summaries;

/// <summary>A sized surface in words, for the terminal and for its page.</summary>
internal sealed class SizeSummary(SizeStudy study, UnitSystem units) : ISummary
{
    private readonly string _lengthUnit = units == UnitSystem.Imperial ? "ft" : "m";
    private readonly double _meter = units == UnitSystem.Imperial ? 1 / Units.Foot : 1;

    public string[] SweepHeaders =>
        ["Aspect ratio", "Lift coefficient", "Trim", "Lift-drag ratio", $"Area, {_lengthUnit}²", $"Span, {_lengthUnit}", "Status"];

    public void Write(PlainText text) =>
        text.Table(["", ""], Particulars().Select(line => new object?[] { line.Name, line.Value }))
            .Lines($"\n{string.Join('\n', Remarks())}\n\nThe same weight and speed at other aspect ratios:")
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
            ("Root and tip chords", $"{Length(design.RootChord)} and {Length(design.TipChord)}, with the tip cut to half the root"),
            ("Center of pressure", $"{Length(design.Center)} ahead of the trailing edge (lcp/lm {design.CenterRatio.Fixed(3)})"),
            ("Stagnation line", $"{design.StagnationAngle.Degrees.Fixed(1)}° from the keel"),
            ("Spray direction", $"{design.SprayAngle.Degrees.Fixed(1)}° from the keel"),
            (
                "With a stabilizer",
                $"area {Area(study.WithStabilizer.Area)} and span {Length(study.WithStabilizer.Span)}, "
                    + $"if the stabilizer carries {SizeStudy.StabilizerShare.Percent(0)} of the weight"
            ),
            ("Speed coefficient", design.Condition.SpeedCoefficient.Digits(3)),
            ("Water", water),
            ("Friction allowance", duty.Allowance.Digits()),
        ];
    }

    public IEnumerable<string> Remarks()
    {
        yield return Evidence(study.Advice);
        if (study.FreeRunning.Verdict != Verdict.NoEvidence)
        {
            yield return $"Free-running hulls were tested nearby too. {FreeRunningText.Choice(study.FreeRunning)}";
        }

        yield return study.Design.At.Sentence;
        if (study.Design.At.LiftAtChineImmersion is { } lift)
        {
            yield return "Like Clement, this design uses Shuford's lift equation although the chines are dry. "
                + $"Shuford suggests using the lift coefficient at which the chines touch the water, which is {lift.Digits(3)} here.";
        }

        if (study.Lift is not null)
        {
            yield return $"The best lift-drag ratio at this aspect ratio is {study.Optimum.LiftDragRatio.Fixed(2)}, "
                + $"at a lift coefficient of {study.Optimum.Lift.Digits(3)}.";
        }

        yield return DragAgainstTank();
        yield return DragAgainstClement(study.Drag.Smooth, study.Drag.Rough);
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
            var rivals = advice.Disagreement is { } spread
                ? $" The {advice.Models.Count} theories that cover it differ by {spread.Percent(0)} in lift."
                : "";
            return $"No tank measurement of lift lies near this design, so there is no evidence for choosing a theory.{rivals}";
        }

        var (best, shuford) = (advice.Models[0], advice.Models.FirstOrDefault(model => model.Model.Id == "shuford"));
        var choice = advice.Verdict == Verdict.Tie ? $"{best.Model.Id} ties with others for first place" : $"{best.Model.Id} is recommended";
        var used = shuford is null || shuford == best ? "" : $" The design uses shuford, whose RMS error is {shuford.RmsWithBasis}.";
        return $"On the {Words.Count(advice.Rows.Count, "tank run")} near this design, {choice}, "
            + $"with an RMS error in lift of {best.RmsWithBasis}.{used}";
    }

    private static string DragAgainstClement(ClementsBoats smooth, ClementsBoats rough) =>
        "Clement does not print his drag equation, and ours gives higher lift-drag ratios than his. "
        + $"For his example, ours gives at best {smooth.Optimum.LiftDragRatio.Fixed(1)} at a lift coefficient of {smooth.Optimum.Lift.Digits(3)}, "
        + "where he has 8.7 at 0.0575. "
        + $"For his conventional boat (aspect ratio 0.5, lift coefficient 0.02), ours gives {smooth.Conventional.LiftDragRatio.Fixed(1)} "
        + "where he has 6.0. "
        + $"The usual roughness allowance of {ClementsBoats.UsualAllowance.Digits()} would make ours {rough.Optimum.LiftDragRatio.Fixed(1)} "
        + $"and {rough.Conventional.LiftDragRatio.Fixed(1)}, but he does not say that he used one.";

    private string DragAgainstTank()
    {
        var drag = study.Drag;
        var leftOut = study.Duty.Allowance == 0 ? "It leaves out spray, air and roughness" : "It includes the allowance, but no spray or air";
        return $"The drag is Shuford's, CD = Cf + CL·tan τ, with Schoenherr's friction line. {leftOut}. "
            + $"On {Words.Count(drag.Rows, "pure-planing run")} of Chambliss and Boyd's 20° V, "
            + $"at trims of {drag.LowestTrim.Digits()}° to {drag.HighestTrim.Digits()}°, "
            + $"this drag is {Math.Abs(drag.Bias).Percent(0)} too {(drag.Bias < 0 ? "low" : "high")}. "
            + $"The same error here would make the lift-drag ratio {study.CorrectedLiftDragRatio.Fixed(1)}.";
    }

    /// <summary>Lengths are given in both meters and feet, so that no key changes its unit with the input.</summary>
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
