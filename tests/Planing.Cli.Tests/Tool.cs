using System.Text;
using System.Text.Json;

namespace Planing.Cli.Tests;

internal sealed record Outcome(int Exit, string Output, string Error)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Output);
}

internal static class Tool
{
    /// <summary>Six points after Shuford's table I(d), with the speed rounded.</summary>
    public const string Runs =
        "trim,cv,lm/b,CLS\n8,18,1.29,0.1195\n8,18,2.52,0.0837\n8,18,4.52,0.0622\n12,18,1.62,0.1781\n12,18,4.06,0.115\n12,18,5.75,0.1004\n";

    /// <summary>The line is cut at its spaces; paths, which may hold spaces, follow it.</summary>
    public static Outcome Run(string line, params string[] more)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var exit = App.Run([.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more], new(output, error, isInteractive: false), default);
        Assert.DoesNotContain("unexpected", error.ToString());
        return new(exit, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public static Outcome Succeed(string line, params string[] more)
    {
        var outcome = Run(line, more);
        Assert.True(outcome.Exit == 0, outcome.Error);
        return outcome;
    }

    public static void AssertParses(string[] args) => Assert.NotNull(CommandLine.Parse(args, new(Stream.Null, TextWriter.Null, isInteractive: false)));

    public static double Number(this JsonElement json, string key) => json.GetProperty(key).GetDouble();

    public static string? Text(this JsonElement json, string key) => json.GetProperty(key).GetString();

    public static JsonElement Model(this JsonElement json, string list, string id) =>
        json.GetProperty(list).EnumerateArray().Single(model => model.Text("model") == id);
}
