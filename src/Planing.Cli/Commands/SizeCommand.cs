namespace Planing.Cli.Commands;

internal static class SizeCommand
{
    private static readonly Flag Lift = new("--cl", "CL", "The lift coefficient on area; by default that of the best lift-drag ratio."),
        Out = new("--out", "DIR", "Write a page with a plot of the sweep over aspect ratio.");

    public static Verb Verb =>
        new(
            "size",
            "Size a planing surface by Clement's procedure. The water is his (2 slug/ft³) unless you say otherwise.",
            null,
            [Flags.Weight, Flags.Speed, Flags.Deadrise, Flags.AspectRatio, Lift, Flags.Density, Flags.Viscosity, Flags.Units, Out, Flags.Plots, Flags.Format],
            [
                "size --weight 50000lb --speed 50kn --deadrise 12.5 --aspect-ratio 2 --cl 0.0575",
                "size --weight 3t --speed 20m/s --deadrise 15 --aspect-ratio 1 --density 1025kg/m3 --out sizing",
            ],
            Run
        );

    /// <summary>Those of the weight, unless others are asked for.</summary>
    public static UnitSystem UnitsOf(Call call, string weight)
    {
        var inPounds = weight.Contains("lb", StringComparison.OrdinalIgnoreCase) || weight.Contains("pound", StringComparison.OrdinalIgnoreCase);
        return call.Choice<UnitSystem>(Flags.Units) ?? (inPounds ? UnitSystem.Imperial : UnitSystem.Si);
    }

    private static int Run(Call call)
    {
        var duty = new Duty(
            call.Required(Flags.Weight, Si.Force),
            call.Required(Flags.Speed, Si.Speed),
            call.Angle(Flags.Deadrise) ?? throw Call.Missing(Flags.Deadrise)
        );
        duty = duty with
        {
            Density = call.Positive(Flags.Density, Si.Density) ?? duty.Density,
            Viscosity = call.Positive(Flags.Viscosity, Si.Viscosity) ?? duty.Viscosity,
        };
        var sizing = SurfaceSizing.Run(
            duty,
            call.Required(Flags.AspectRatio, Si.Number),
            call.Positive(Lift, Si.Number),
            UnitsOf(call, call.Required(Flags.Weight))
        );
        if (call.Text(Out) is { } folder)
        {
            ReportOutput.Note(call, sizing.WriteReport(folder, call.ReportOptions, call.Cancellation), folder, "size");
        }

        return call.Show(sizing);
    }
}
