using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;
using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

public class UsageTests
{
    private const string Condition = "--trim 8 --length-beam 3 --deadrise 20 --cv 12";

    public static TheoryData<string> Commands => [.. App.Verbs.Select(verb => verb.Name)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void HelpShowsExamplesThatParse(string command)
    {
        Assert.Contains($"Examples:\n  planing {command}", Succeed($"{command} --help").Output);
        Assert.Contains(command, Succeed("--help").Output);
        Assert.All(App.Verbs.Single(verb => verb.Name == command).Examples, example => AssertParses(example.Split(' ')));
    }

    [Theory]
    [InlineData("frobnicate", "Choose from: validate")]
    [InlineData("validate --outt x", "no option '--outt'")]
    [InlineData("validate shuford-9", "shuford-1a")]
    [InlineData("validate sottorf", "no rows bundled")]
    [InlineData("validate --format xml", "text, json")]
    [InlineData("models shufford", "savitsky")]
    [InlineData($"predict {Condition} --model shufford", "savitsky")]
    [InlineData($"predict {Condition} --trim 9", "--trim")]
    [InlineData($"predict {Condition} --speed 40kn", "Give only one")]
    [InlineData($"predict {Condition} --beam 2", "m, cm, mm, ft, in")]
    [InlineData($"predict {Condition} --chine-shape square", "sharp, rounded")]
    [InlineData("predict --trim -3 --length-beam 3 --deadrise 0 --cv 12", "above 0°")]
    [InlineData("predict --trim nan --length-beam 3 --deadrise 0 --cv 12", "Give a number")]
    [InlineData("predict --trim 8 --length-beam 0 --deadrise 0 --cv 12", "above zero")]
    [InlineData("predict --trim 8 --length-beam 3 --cv 12", "--deadrise")]
    [InlineData("predict --trim 8 --length-beam 3 --deadrise 0 --speed 40kn", "--speed and --beam")]
    [InlineData("advise --trim 8..4 --length-beam 3 --deadrise 0 --cv 12", "smaller end first")]
    [InlineData("fit", "Name the runs")]
    [InlineData("fit lamar-aspect-1", "airfoil, not pure planing")]
    [InlineData("size --speed 50kn --deadrise 12 --aspect-ratio 2", "--weight")]
    [InlineData("size --weight 1e300N --speed 50kn --deadrise 12 --aspect-ratio 2", "Check the unit")]
    [InlineData("drift", "--baseline")]
    [InlineData("drift --baseline no-such-folder", "no baseline")]
    public void BadUsageExitsTwoWithTheReasonAndChoices(string line, string message)
    {
        var outcome = Run(line);
        Assert.Equal((2, ""), (outcome.Exit, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }

    /// <summary>Scripts depend on these. A line may be added to the snapshot, but never taken from it.</summary>
    [Fact]
    public Task FlagsAndJsonKeys()
    {
        static IEnumerable<string> Keys(JsonElement json, string path) =>
            json.ValueKind switch
            {
                JsonValueKind.Object => json.EnumerateObject().SelectMany(property => Keys(property.Value, $"{path}.{property.Name}")),
                JsonValueKind.Array => json.EnumerateArray().SelectMany(item => Keys(item, $"{path}[]")).DefaultIfEmpty($"{path}[]"),
                _ => [path],
            };

        using var temp = new TempFolder();
        string[][] lines =
        [
            ["validate shuford-1c --out", temp["report"]],
            ["drift shuford-1b --baseline", temp["report"]],
            ["check shuford-1c --raw"],
            ["fit shuford-1d --exclude 1"],
            ["models"],
            ["datasets"],
            ["calibrate"],
            ["import --deadrise 0", temp.Write("runs.csv", Runs), "--out", temp["set"]],
            [$"predict {Condition}"],
            [$"advise {Condition}"],
            ["size --weight 2t --speed 40kn --deadrise 10 --aspect-ratio 1"],
            ["predict --deadrise 0 --conditions", temp["runs.csv"]],
            [$"{BoatCommandTests.Runabout} --speed 1..30kn --steps 2"],
            [$"{BoatCommandTests.Runabout} --power 200kW --efficiency 0.5 --align fridsma-1969"],
            [$"{BoatCommandTests.Runabout.Replace("2.8m", "2.4..3m")} --speed 30kn"],
            ["advise --trim 4 --length-beam 3 --deadrise 20 --cv 3.5"],
            ["validate shoemaker-29 --out", temp["boats"]],
            ["predict --trim 8 --weight 6kN --beam 0.6m --speed 20m/s --deadrise 20 --density 1025kg/m3"],
            ["predict --deadrise 20 --conditions", temp.Write("loads.csv", "trim,cv,c_delta\n8,8,3\n")],
        ];
        return Verify(
            string.Join(
                '\n',
                [
                    .. App.Verbs.Select(verb =>
                        $"{verb.Name} {string.Join(' ', verb.Flags.Select(flag => flag.Name).Order(StringComparer.Ordinal))}"
                    ),
                    .. lines
                        .SelectMany(line => Keys(Run(line[0], [.. line[1..], "--format", "json"]).Json, line[0].Split(' ')[0]))
                        .Distinct(),
                    .. Directory
                        .GetFiles(temp["report"], "*.csv")
                        .Order(StringComparer.Ordinal)
                        .Select(path => $"{Path.GetFileName(path)}: {File.ReadLines(path).First()}"),
                    $"points.csv, with free-running rows: {File.ReadLines(temp["boats/points.csv"]).First()}",
                ]
            )
        );
    }

    [Fact]
    public void PredictLoadsNoPlottingCode()
    {
        var context = new Isolated();
        var main = context.LoadFromAssemblyPath(typeof(App).Assembly.Location).EntryPoint!;
        Assert.Equal(0, main.Invoke(null, [$"predict {Condition} --model shuford".Split(' ')]));
        Assert.Contains("Planing.Models", context.Assemblies.Select(assembly => assembly.GetName().Name));
        Assert.DoesNotContain(context.Assemblies, assembly => assembly.GetName().Name is "ScottPlot" or "SkiaSharp");
    }

    [Theory]
    [InlineData(true, "\rscoring…\r\r        \r")]
    [InlineData(false, "")]
    public void ProgressShowsOnATerminalOnlyAndIsWiped(bool interactive, string expected)
    {
        using var error = new StringWriter();
        var terminal = new Terminal(Stream.Null, error, interactive, quietMilliseconds: 0);
        terminal.Progress("scoring");
        terminal.Lines("done");
        Assert.Equal(expected, error.ToString());
    }

    [Fact]
    public void UsersTextCannotActOnTheTerminalOrBreakJson()
    {
        using var temp = new TempFolder();
        temp.Write("set/dataset.json", """{"format_version": 1, "deadrise_deg": 0, "title": "[red]a\"b\\c\u001b[2J"}""");
        temp.Write("set/measurements.csv", Runs.Replace("CLS", "CLS,\u001b[2J[m/s]"));
        var outcome = Succeed("datasets", temp["set"]);
        Assert.DoesNotContain('\u001b', outcome.Output + outcome.Error);
        Assert.Equal("[red]a\"b\\c [2J", Succeed("datasets --format json", temp["set"]).Json.GetProperty("datasets")[0].Text("title"));
    }

    /// <summary>Loads its own copy of whatever lies beside the tests, so that it shows what a command really needs.</summary>
    private sealed class Isolated : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName name) =>
            Path.Combine(AppContext.BaseDirectory, $"{name.Name}.dll") is var path && File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}
