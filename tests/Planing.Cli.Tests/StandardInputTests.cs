using System.Diagnostics;
using System.Text;
using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

/// <summary>"-" reads a table from standard input. A process has only one, so these tests start the tool as a process of its own.</summary>
public sealed class StandardInputTests : IDisposable
{
    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Fact]
    public async Task APipedTableGivesTheSameFitAsAFile()
    {
        var fromFile = Succeed("fit --deadrise 0", _temp.Write("stdin.csv", Runs));

        // UTF-16 shows that the bytes arrive as they are, without passing through the console's encoding.
        var piped = await Pipe(Encoding.Unicode.GetBytes(Runs), "fit - --deadrise 0");
        Assert.Equal((0, fromFile.Output), (piped.Exit, piped.Output));
        Assert.Contains("standard input: read 6 rows", piped.Error);
    }

    [Fact]
    public async Task APipedTableCanBeImportedButNotOverItself()
    {
        Succeed("import --deadrise 0", _temp.Write("other.csv", Runs.Replace("0.1195", "0.1196")), "--out", _temp["tank"]);

        // With --force the input is used twice: to compare it with the rows that are there, and to import it.
        Assert.Equal(0, (await Pipe(Runs, "import - --force --out tank")).Exit);
        Assert.Contains("0.1195", File.ReadAllText(_temp["tank/measurements.csv"]));

        var again = await Pipe(File.ReadAllBytes(_temp["tank/measurements.csv"]), "import - --force --out tank");
        Assert.Equal(2, again.Exit);
        Assert.Contains("is the input itself", again.Error);
    }

    [Theory]
    [InlineData("check -", "", "standard input: it is empty")]
    [InlineData("check -", "trim,cv,lm_b,cl_area\n8,1x,2,0.1", "standard input, line 2, column 2")]
    [InlineData("check runs.csv --errata -", "row,column\n1,cv", "standard input, line 1: there is no column 'printed'")]
    [InlineData("validate runs.csv --deadrise 0 --predictions -", "dataset,cfd\nruns,1", "standard input, line 1: there is no column 'row'")]
    public async Task AnErrorNamesStandardInput(string line, string input, string expected)
    {
        _temp.Write("runs.csv", Runs);
        var outcome = await Pipe(input, line);
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(expected, outcome.Error);
    }

    [Theory]
    [InlineData("check - -", "(for DATA)")]
    [InlineData("validate - --predictions -", "(for DATA and --predictions)")]
    public void ItCannotStandForTwoInputs(string line, string expected)
    {
        var outcome = Run(line);
        Assert.Equal(2, outcome.Exit);
        Assert.Contains($"'-' is given more than once {expected}", outcome.Error);
    }

    private Task<Outcome> Pipe(string input, string line) => Pipe(Encoding.UTF8.GetBytes(input), line);

    private async Task<Outcome> Pipe(byte[] input, string line)
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(App).Assembly.Location, .. line.Split(' ')])
        {
            WorkingDirectory = _temp["."],
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        using var tool = Process.Start(start)!;
        var (output, error) = (tool.StandardOutput.ReadToEndAsync(), tool.StandardError.ReadToEndAsync());
        await tool.StandardInput.BaseStream.WriteAsync(input);
        tool.StandardInput.Close();
        await tool.WaitForExitAsync();
        return new(tool.ExitCode, await output, await error);
    }
}
