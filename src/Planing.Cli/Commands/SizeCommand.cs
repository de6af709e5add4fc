using Planing.Validation.Core;
using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Reporting;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Screening;
using Planing.Validation.Sizing;

namespace Planing.Cli.Commands;

internal static class SizeCommand
{
    private static readonly Flag Weight = new("--weight", "FORCE", "What the surface carries, as in 50000lb, 22t or 220kN."),
        Lift = new("--cl", "CL", "The lift coefficient on area; by default that of the best lift-drag ratio."),
        System = new("--units", "si|imperial", "Units of the text; by default those of --weight."),
        Out = new("--out", "DIR", "Write a page with a plot of the sweep over aspect ratio.");

    public static Verb Verb =>
        new(
            "Size a planing surface by Clement's procedure. The water is his (2 slug/ft³) unless you say otherwise.",
            null,
            [Weight, Flags.Speed, Flags.Deadrise, Flags.AspectRatio, Lift, Flags.Density, Flags.Viscosity, System, Out, Flags.Format],
            [
                "size --weight 50000lb --speed 50kn --deadrise 12.5 --aspect-ratio 2 --cl 0.0575",
                "size --weight 3t --speed 20m/s --deadrise 15 --aspect-ratio 1 --density 1025kg/m3 --out sizing",
            ],
            Run
        );

    private static int Run(Call call)
    {
        double Needed(Flag flag, Dimension dimension, Variable like) =>
            Physics.Require(like, Units.Parse(call.Required(flag), dimension, flag.Name), flag.Name) is var value
            && (dimension == Dimension.Angle || value is > 1e-3 and < 1e9)
                ? value
                : throw new InputException(
                    $"{flag.Name} cannot be {Words.Quote(call.Required(flag))}: no craft is sized for that. Check the unit."
                );

        var json = call.WantsJson;
        var duty = new Duty(
            Needed(Weight, Dimension.Force, Variable.Lift),
            Needed(Flags.Speed, Dimension.Speed, Variable.Cv),
            Angle.FromDegrees(Needed(Flags.Deadrise, Dimension.Angle, Variable.Deadrise)),
            call.Positive(Flags.Density, Dimension.Density) ?? Duty.SaltDensity,
            call.Positive(Flags.Viscosity, Dimension.Viscosity) ?? Duty.SaltViscosity
        );
        var inPounds =
            call.Required(Weight).Contains("lb", StringComparison.OrdinalIgnoreCase)
            || call.Required(Weight).Contains("pound", StringComparison.OrdinalIgnoreCase);
        var study = SizeStudy.Of(
            duty,
            Needed(Flags.AspectRatio, Dimension.None, Variable.Length),
            call.Positive(Lift),
            call.Choice<UnitSystem>(System) ?? (inPounds ? UnitSystem.Imperial : UnitSystem.Si),
            AdviseCommand.Advisers([], call.Cancellation)(Quantity.Lift)
        );
        if (call.Text(Out) is { } folder)
        {
            ReportWriter.Write(SizePage.Of(study), folder, null, call.Cancellation);
            call.Terminal.Note($"wrote {Path.Combine(folder, SizePage.Path)}");
        }

        if (json)
        {
            var answer = ToJson(study.Design);
            answer.Add("sweep", study.Sweep.Select(ToJson));
            answer.Add("advice", AdviseCommand.ToJson(study.Counsel, study.Design.Condition));
            answer.Add("remarks", study.Remarks());
            call.Terminal.Json(answer);
            return Exit.Done;
        }

        call.Terminal.Table(["", ""], study.Describe().Select(line => new object?[] { line.Name, line.Value }));
        call.Terminal.Lines(
            $"\n{string.Join('\n', study.Remarks())}\n\nThe same duty at other aspect ratios{(call.Has(Out) ? "" : " (--out DIR plots it)")}:"
        );
        call.Terminal.Table(study.SweepHeaders, study.SweepRows());
        return Exit.Done;
    }

    /// <summary>In both systems, so that no key changes its unit with the input.</summary>
    private static Json ToJson(LiftingSurface surface) =>
        new()
        {
            { "aspect_ratio", surface.Condition.AspectRatio },
            { "cl_area", surface.Lift },
            { "trim_deg", surface.Condition.Trim.Degrees },
            { "lift_drag_ratio", surface.LiftDragRatio },
            { "lcp_lm", surface.CenterRatio },
            { "stagnation_deg", surface.StagnationAngle.Degrees },
            { "cv", surface.Condition.SpeedCoefficient },
            { "status", Screen.Classify(surface.Condition).Status },
            { "area_m2", surface.Area },
            { "span_m", surface.Span },
            { "lm_m", surface.MeanLength },
            { "lcp_m", surface.Center },
            { "area_ft2", surface.Area / (Units.Foot * Units.Foot) },
            { "span_ft", surface.Span / Units.Foot },
            { "lm_ft", surface.MeanLength / Units.Foot },
            { "lcp_ft", surface.Center / Units.Foot },
        };
}
