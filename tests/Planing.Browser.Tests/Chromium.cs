using System.Diagnostics;

namespace Planing.Browser.Tests;

/// <summary>One browser and one bundled report for all the tests.</summary>
public sealed class Chromium : IAsyncLifetime, IDisposable
{
    private static readonly string[] Names = ["chromium", "google-chrome", "chromium-browser"];

    private readonly TempFolder _folder = new();
    private IPlaywright _playwright = null!;

    public IBrowser Browser { get; private set; } = null!;

    /// <summary>The folder of the bundled report.</summary>
    public string Report => _folder["a report"];

    /// <summary>Runs the tool as a user does, and returns what it printed.</summary>
    public static string Planing(params string[] args)
    {
        var tool = Path.Combine(AppContext.BaseDirectory, "Planing.Cli.dll");
        using var process = Process.Start(new ProcessStartInfo("dotnet", [tool, .. args]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, errors.Result);
        return output;
    }

    public async Task InitializeAsync()
    {
        Planing("validate", "--out", Report);
        _playwright = await Playwright.CreateAsync();

        // No name resolves, so not even a failing test can reach the network.
        Browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Find(), Args = ["--host-resolver-rules=MAP * ~NOTFOUND"] });
    }

    public Task DisposeAsync() => Browser?.CloseAsync() ?? Task.CompletedTask;

    public void Dispose()
    {
        _playwright?.Dispose();
        _folder.Dispose();
    }

    private static string Find()
    {
        var folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        return Environment.GetEnvironmentVariable("PLANING_BROWSER")
            ?? Names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException("No browser was found. Install chromium, or set PLANING_BROWSER to Chrome's or Edge's program.");
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
