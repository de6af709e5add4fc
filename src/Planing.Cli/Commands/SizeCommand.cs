namespace Planing.Cli.Commands;

internal static class SizeCommand
{
    private static readonly Flag Lift = new("--cl", "CL", "The lift coefficient on area; by default the one that gives the best lift-drag ratio."),
        Out = new("--out", "DIR", "Write a page with a plot of the lift-drag ratio against the aspect ratio.");

    public static Verb Verb =>
        new(
            "size",
            "Size the planing surface of a stepped boat by Clement's procedure. By default the density is 2 slug/ft³, and the bottom is smooth.",
            null,
            [
                Flags.Weight, Flags.Speed, Flags.Deadrise, Flags.AspectRatio, Lift, Flags.Density, Flags.Viscosity, Flags.Allowance, Flags.Units, Out,
                Flags.Plots, Flags.Strict, Flags.Format,
            ],
            [
                "size --weight 50000lb --speed 50kn --deadrise 12.5 --aspect-ratio 2 --cl 0.0575",
                "size --weight 3t --speed 20m/s --deadrise 15 --aspect-ratio 1 --density 1025kg/m3 --allowance 0.0004 --out sizing",
            ],
            Run
        );

    /// <summary>The units that were asked for, or else the system that the weight was given in.</summary>
    public static UnitSystem UnitsOf(Invocation invocation, string weight)
    {
        string[] imperial = ["lb", "pound", "lt", "long"];
        var inPounds = Array.Exists(imperial, unit => weight.Contains(unit, StringComparison.OrdinalIgnoreCase));
        return invocation.Choice<UnitSystem>(Flags.Units) ?? (inPounds ? UnitSystem.Imperial : UnitSystem.Si);
    }

    private static int Run(Invocation invocation)
    {
        var duty = new Duty(
            invocation.Required(Flags.Weight, Si.Force),
            invocation.Required(Flags.Speed, Si.Speed),
            invocation.Angle(Flags.Deadrise) ?? throw Invocation.Missing(Flags.Deadrise)
        );
        duty = duty with
        {
            Density = invocation.Positive(Flags.Density, Si.Density) ?? duty.Density,
            Viscosity = invocation.Positive(Flags.Viscosity, Si.Viscosity) ?? duty.Viscosity,
            Allowance = invocation.Number(Flags.Allowance, Si.Number) ?? duty.Allowance,
        };
        var sizing = SurfaceSizing.Run(
            duty,
            invocation.Required(Flags.AspectRatio, Si.Number),
            invocation.Positive(Lift, Si.Number),
            UnitsOf(invocation, invocation.Required(Flags.Weight))
        );
        if (invocation.Text(Out) is { } folder)
        {
            ReportOutput.Note(invocation, sizing.WriteReport(folder, invocation.ReportOptions, invocation.Cancellation), folder, "size");
        }

        return invocation.Show(sizing);
    }
}
