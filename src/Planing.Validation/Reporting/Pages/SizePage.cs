using Planing.Validation.Reporting.Charts;
using Planing.Validation.Reporting.Summaries;
using Planing.Validation.Results;
using Planing.Validation.Sizing;

namespace Planing.Validation.Reporting.Pages;

internal static class SizePage
{
    public const string Path = "size.md";

    public static Page Of(SizeStudy study, SizeSummary text) =>
        new Page(Path)
            .Add($"# A planing surface by Clement's procedure")
            .Table(["Quantity", "Value"], text.Particulars().Select(line => new object?[] { line.Name, line.Value }))
            .Bullets(text.Remarks().Select(remark => Markup.Of($"{remark}")))
            .Show(Sweep(study))
            .Table(text.SweepHeaders, text.SweepRows());

    private static Chart Sweep(SizeStudy study)
    {
        List<Layer> layers = [new Curve("at the best lift coefficient", [.. study.Best.Select(Position)], 0)];
        if (study.Lift is { } lift)
        {
            layers.Add(new Curve($"at CL = {lift.Digits()}", [.. study.Sweep.Select(Position)], 1, Dash.Dashed));
        }

        var dry = study.Best.Union(study.Sweep).Where(surface => surface.At.Status == Status.ChinesDry);
        layers.Add(new Markers("chines dry", [.. dry.Select(Position)], 3, Hollow: true));
        layers.Add(new Markers("design point", [Position(study.Design)], Palette.Neutral));
        return new(
            ReportPaths.Plot("size-sweep"),
            $"Lift-drag ratio against aspect ratio, dead rise {study.Duty.Deadrise}",
            "Aspect ratio A = b/lm",
            "Lift-drag ratio L/D",
            layers
        );
    }

    private static XY Position(LiftingSurface surface) => new(surface.Condition.AspectRatio, surface.LiftDragRatio);
}
