using System.Runtime.InteropServices;
using System.Text;

namespace Planing.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        // The first Ctrl-C lets a command tidy up; a second one kills it.
        using var interrupt = new CancellationTokenSource();
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        }

        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var output = Console.OpenStandardOutput();
        using var error = new StreamWriter(Console.OpenStandardError()) { AutoFlush = true };
        return App.Run(args, new(output, error, isInteractive: !Console.IsErrorRedirected), interrupt.Token);
    }
}
