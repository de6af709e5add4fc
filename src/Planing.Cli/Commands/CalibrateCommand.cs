namespace Planing.Cli.Commands;

internal static class CalibrateCommand
{
    public static Verb Verb =>
        new(
            "calibrate",
            "Repeat the search and fit that give the calibrated model, on Shuford's sharp-chine pure-planing rows.",
            null,
            [Flags.Format],
            ["calibrate"],
            Run
        );

    private static int Run(Invocation invocation) => invocation.Show(Listing.OfCalibration(invocation.Cancellation));
}
