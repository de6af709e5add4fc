using System.Collections.Concurrent;

namespace Planing.Browser.Tests;

/// <summary>Gives each test a tab, and fails it if the console has an error, a dialog opens, or a request fails or leaves the folder.</summary>
[Collection(nameof(Chromium))]
public abstract class BrowserTest(Chromium chromium) : IAsyncLifetime, IDisposable
{
    protected const int PhoneWidth = 360;

    private readonly TempFolder _temp = new();
    private string _folderAddress = "";

    protected IPage Page { get; private set; } = null!;

    protected string Report => chromium.Report;

    protected ConcurrentQueue<string> Faults { get; } = [];

    public async Task InitializeAsync()
    {
        Page = await chromium.Browser.NewPageAsync(new() { Offline = true });
        Page.PageError += (_, error) => Faults.Enqueue($"script: {error}");
        Page.RequestFailed += (_, request) => Faults.Enqueue($"failed: {request.Url}");
        Page.Dialog += (_, dialog) => Faults.Enqueue($"dialog: {dialog.Message}");
        Page.Console += (_, message) =>
        {
            if (message.Type is "error" or "warning")
            {
                Faults.Enqueue($"console: {message.Text}");
            }
        };
        Page.Request += (_, request) =>
        {
            if (!request.Url.StartsWith(_folderAddress, StringComparison.Ordinal))
            {
                Faults.Enqueue($"left the folder: {request.Url}");
            }
        };
    }

    public async Task DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(Faults);
    }

    public void Dispose()
    {
        _temp.Dispose();
        GC.SuppressFinalize(this);
    }

    protected string Temp(string name) => _temp[name];

    protected string Write(string name, string text) => _temp.Write(name, text);

    protected Task Open(string folder, string page)
    {
        _folderAddress = new Uri(folder + Path.DirectorySeparatorChar).AbsoluteUri;
        return Page.GotoAsync(_folderAddress + page);
    }

    protected Task Explore(string selection = "", string? folder = null) => Open(folder ?? Report, $"html/explorer.html#{selection}");

    protected Task Choose(string name, string value) => Page.Locator($"select[name={name}]").SelectOptionAsync(value);

    protected Task<string[][]> Cells(string table) =>
        Page.Locator($"{table} tbody tr").EvaluateAllAsync<string[][]>("rows => rows.map(row => [...row.cells].map(cell => cell.textContent))");

    /// <summary>Read with the runtime's own parser, and not with the product's.</summary>
    protected static List<Dictionary<string, string>> ReadCsv(string path)
    {
        using var parser = new Microsoft.VisualBasic.FileIO.TextFieldParser(path) { Delimiters = [","] };
        var names = parser.ReadFields()!;
        List<Dictionary<string, string>> lines = [];
        while (parser.ReadFields() is { } cells)
        {
            Assert.Equal(names.Length, cells.Length);
            lines.Add(names.Zip(cells).ToDictionary());
        }

        return lines;
    }

    protected static double Number(string text) => double.Parse(text.Replace('−', '-').TrimEnd('%', '°', ' ', '\u00a0'), null);
}
