using System.Diagnostics;
using System.Text.Json;
using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

public sealed class DriftCommandTests : IDisposable
{
    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void FollowingTheSuggestedCommandGivesNoDrift()
    {
        // Names that a shell would split or expand, an option given twice, a negative value and a switch.
        var data = _temp.Write("Ann's $HOME & runs.csv", $"# half model\n{Runs.Replace("trim,cv,lm/b,CLS", "trim,cv,wet len,y")}");
        string[] args =
        [
            data,
            .. "--deadrise 0 --skip-notes --tow-height -0.1m --column y=cl_area --column".Split(' '),
            "wet len=lm_b",
            "--predictions",
            _temp.Write("cfd (new).csv", "dataset,row,cfd\nAnn's $HOME & runs,1,0.12"),
            "--baseline",
            _temp["my baseline"],
        ];

        var missing = Run("drift --tolerance 1e-6 --strict --format json", [.. args, "--summary", _temp["summary.md"]]);
        Assert.Equal(2, missing.Exit);
        Assert.Contains(Suggestion(missing.Error), File.ReadAllText(_temp["summary.md"]));
        Follow(Suggestion(missing.Error));
        Assert.StartsWith("No drift", Succeed("drift", args).Output);

        // A change that is to be accepted and a damaged file lead to the same command.
        File.WriteAllText(data, File.ReadAllText(data).Replace("0.0837", "0.0838"));
        var changed = Run("drift", args);
        Assert.Equal((1, Suggestion(missing.Error)), (changed.Exit, Suggestion(changed.Output)));
        _temp.Write("my baseline/scores.csv", "dataset,status\n");
        var damaged = Run("drift", args);
        Assert.Equal((2, Suggestion(missing.Error)), (damaged.Exit, Suggestion(damaged.Error)));
        Follow(Suggestion(damaged.Error));
        Assert.StartsWith("No drift", Succeed("drift", args).Output);
    }

    [Fact]
    public void BudgetsAndTheToleranceTakeAPercentSign()
    {
        string[] inputs = [_temp.Write("runs.csv", Runs), "--deadrise", "0", "--predictions", _temp["cfd.csv"]];
        Outcome Drift(params string[] more) => Run("drift", [.. inputs, "--baseline", _temp["baseline"], .. more]);
        string Budget(string limit) => _temp.Write("limits.csv", $"dataset,status,quantity,model,max_rms\nruns,pure,cl_area,cfd,{limit}");

        // The first run measures 0.1195, so this prediction is 3 % too high.
        _temp.Write("cfd.csv", "dataset,row,cfd\nruns,1,0.123085");
        Succeed("validate", [.. inputs, "--out", _temp["baseline"]]);
        Assert.Equal(0, Drift("--budgets", Budget("3.1%")).Exit);
        var exceeded = Drift("--budgets", Budget("2%"));
        Assert.Equal(1, exceeded.Exit);
        Assert.DoesNotContain("planing validate", exceeded.Output);

        var loose = Drift("--budgets", Budget("2"));
        Assert.Equal(0, loose.Exit);
        Assert.Contains("If you mean 2 %, write 2%.", loose.Error);

        // This prediction is 0.1 % above the stored one.
        _temp.Write("cfd.csv", "dataset,row,cfd\nruns,1,0.1232081");
        Assert.Equal((0, 0), (Drift("--tolerance", "0.11%").Exit, Drift("--tolerance", "0.0011").Exit));
        Assert.Equal(1, Drift("--tolerance", "0.09 %").Exit);
    }

    [Theory]
    [InlineData("%", "cannot be '%'")]
    [InlineData("1%%", "cannot be '1%%'")]
    [InlineData("-1%", "which is -1 %")]
    [InlineData("100%", "which is 100 %")]
    [InlineData("2", "which is 200 %")]
    public void AToleranceThatCannotBeMeantIsRefused(string tolerance, string problem)
    {
        var outcome = Run("drift shuford-1c --baseline none --tolerance", tolerance);
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(problem, outcome.Error);
        Assert.Contains("such as 0.001%", outcome.Error);
    }

    /// <summary>Release 1.2.0 wrote this baseline from a real plate and two made-up hulls. Every file has lines, and none is ever to be edited.</summary>
    [Fact]
    public void ABaselineOfRelease120StillGates()
    {
        static string Stored(string name) => Repository.Path($"tests/Planing.Cli.Tests/FormatVersion1/{name}");
        static IEnumerable<string?> Kinds(JsonElement drift) => drift.GetProperty("changes").EnumerateArray().Select(change => change.Text("kind"));
        static JsonElement Drift(string hull) =>
            Run("drift --format json", Stored("tank"), Stored("free-running/hull"), hull, "--baseline", Stored("release-1.2.0/baseline")).Json;

        // Later releases may add models and printed values, and improve the advice. No row, prediction, score or fit may move.
        var drift = Drift(Stored("release-1.2.0/second-hull"));
        Assert.Empty(Kinds(drift).Except(["model-added", "advice-changed", "verification-changed"]));
        Assert.Empty(drift.GetProperty("accuracy").EnumerateArray());
        Assert.True(drift.Number("compared") > 5000);
        var warnings = drift.GetProperty("warnings").ToString();
        Assert.All(Directory.GetFiles(Stored("release-1.2.0/baseline")), path => Assert.DoesNotMatch($"older than .*{Path.GetFileName(path)}", warnings));

        foreach (var path in Directory.GetFiles(Stored("release-1.2.0/second-hull")))
        {
            _temp.Write($"second-hull/{Path.GetFileName(path)}", File.ReadAllText(path).Replace(",51,", ",52,"));
        }

        Assert.Contains("data-changed", Kinds(Drift(_temp["second-hull"])));
    }

    /// <summary>The arguments of the command that a message ends with.</summary>
    private static string Suggestion(string message) => message.Split("with: planing ")[1].TrimEnd();

    /// <summary>Runs the tool as a user would who pastes the command, so that the system itself takes off the quotes.</summary>
    private static void Follow(string arguments)
    {
        var tool = typeof(App).Assembly.Location;
        var start = OperatingSystem.IsWindows()
            ? new ProcessStartInfo("dotnet", $"\"{tool}\" {arguments}")
            : new ProcessStartInfo("sh", ["-c", $"dotnet \"$0\" {arguments}", tool]);
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        using var process = Process.Start(start)!;
        process.BeginOutputReadLine();
        var errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, errors);
    }
}
