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

        using var output = new StreamWriter(Console.OpenStandardOutput()) { NewLine = "\n", AutoFlush = true };
        using var error = new StreamWriter(Console.OpenStandardError()) { NewLine = "\n", AutoFlush = true };
        using var interrupt = new Interrupt();
        return App.Run(args, new(output, error, isInteractive: () => !Console.IsErrorRedirected), interrupt.Listen);
    }

    /// <summary>The first Ctrl-C lets a command tidy up; a second one kills it. Quick commands do not pay for the handler.</summary>
    private sealed class Interrupt : IDisposable
    {
        private readonly CancellationTokenSource _source = new();
        private PosixSignalRegistration[]? _handlers;

        public CancellationToken Listen()
        {
            _handlers ??=
            [
                PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
                PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop),
            ];
            return _source.Token;
        }

        public void Dispose()
        {
            Array.ForEach(_handlers ?? [], handler => handler.Dispose());
            _source.Dispose();
        }

        private void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !_source.IsCancellationRequested;
            _source.Cancel();
        }
    }
}
