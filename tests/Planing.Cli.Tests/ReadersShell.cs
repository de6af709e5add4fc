using System.Diagnostics;
using System.Text;

namespace Planing.Cli.Tests;

/// <summary>
/// Stands in for the shell of someone who follows the manual, in a new folder that holds a copy of docs/examples.
/// It knows planing, cat FILE, head -n COUNT FILE, echo $?, a pipe, and redirection from and to a file.
/// </summary>
internal sealed class ReadersShell : IDisposable
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly TempFolder _folder = new();
    private int _lastExit;

    public ReadersShell()
    {
        var examples = Repository.Path("docs/examples");
        foreach (var file in Directory.GetFiles(examples, "*", SearchOption.AllDirectories))
        {
            var copy = _folder[Path.GetRelativePath(examples, file)];
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    public void Dispose() => _folder.Dispose();

    public Outcome Run(string command)
    {
        var outcome = Run(ShownCommand.Words(command), input: "");
        _lastExit = outcome.Exit;
        return outcome;
    }

    private Outcome Run(string[] words, string input)
    {
        if (words.Contains("|"))
        {
            var pipe = Array.IndexOf(words, "|");
            var first = Run(words[..pipe], input);
            var second = Run(words[(pipe + 1)..], first.Output);
            return new(Math.Max(first.Exit, second.Exit), second.Output, first.Error + second.Error);
        }

        switch (words)
        {
            case [.. var command, ">", var file]:
                var outcome = Run(command, input);
                _folder.Write(file, outcome.Output);
                return outcome with { Output = "" };
            case [.. var command, "<", var file]:
                return Run(command, File.ReadAllText(_folder[file]));
            case ["planing", .. var args]:
                return RunTool(args, input);
            case ["cat", var file]:
                return new(0, File.ReadAllText(_folder[file]), "");
            case ["head", "-n", var count, var file]:
                return new(0, string.Join('\n', File.ReadLines(_folder[file]).Take(int.Parse(count, null))) + "\n", "");
            case ["echo", "$?"]:
                return new(0, $"{_lastExit}\n", "");
            default:
                return new(127, "", "This test cannot run that command. Show it in a block that is fenced as sh.\n");
        }
    }

    /// <summary>In a process of its own, because tests run in parallel and share one current directory.</summary>
    private Outcome RunTool(string[] args, string input)
    {
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(dotnet, [typeof(App).Assembly.Location, .. args])
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = Utf8,
            StandardOutputEncoding = Utf8,
            StandardErrorEncoding = Utf8,
        };
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();

        // The manual writes paths with forward slashes.
        static string Portable(string text) => text.Replace(Path.DirectorySeparatorChar, '/');
        return new(process.ExitCode, Portable(output.Result), Portable(error.Result));
    }
}
