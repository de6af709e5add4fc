using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

/// <summary>A warning about the input lets a command finish, but fails it under --strict. The rows are made up.</summary>
public sealed class StrictTests : IDisposable
{
    private const string Sound = "trim_deg,lm_b,cv,cl_area\n12,2,18,0.1574\n12,3,18,0.1309\n18,2,18,0.2436\n18,3,18,0.2056\n";

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData("fit @runs.csv @copy.csv --deadrise 0", "are copies of runs in")]
    [InlineData("validate @runs.csv @copy.csv --deadrise 0 --out @report", "are copies of runs in")]
    [InlineData("datasets @runs.csv @copy.csv --deadrise 0", "are copies of runs in")]
    [InlineData("advise --trim 12 --length-beam 3 --cv 18 --deadrise 0 @runs.csv @copy.csv", "are copies of runs in")]
    [InlineData("fit @runs.csv --deadrise 0 --accuracy trim=0.15", "treats lift as exact")]
    [InlineData("fit @runs.csv --deadrise 0 --accuracy lift=10%", "treats trim as exact")]
    [InlineData("fit @runs.csv --deadrise 45 --allow-far-off", "is implausible")]
    [InlineData("fit shuford-1a shuford-1e", "different chine shapes")]
    [InlineData("fit shuford-1a --deadrise 5", "not used: --deadrise")]
    [InlineData("predict --trim 8 --length-beam 3 --speed 20,25kn --beam 0.45m --deadrise 10", "is read as 20.25kn")]
    [InlineData("size --weight 2t --speed 40kn --deadrise 10 --aspect-ratio 1 --density 100kg/m3", "density")]
    public void AWarningAboutTheInputFails(string line, string warning)
    {
        Assert.Matches($"warning: .*{warning}", Succeed("", Arguments(line)).Error);
        Assert.Equal(1, Run("", [.. Arguments(line), "--strict"]).Exit);
    }

    [Fact]
    public void SoundInputPasses() => Succeed("", Arguments("fit @runs.csv --deadrise 0 --accuracy lift=4%,trim=0.15 --strict"));

    /// <summary>The other commands read none of the user's data, and take no value that could draw a warning.</summary>
    [Fact]
    public void EveryCommandThatCanWarnTakesStrict() =>
        Assert.Equal(["calibrate", "fetch", "models"], App.Verbs.Where(verb => !verb.Flags.Contains(Flags.Strict)).Select(verb => verb.Name).Order());

    /// <summary>A word that starts with @ names a file in the temporary folder.</summary>
    private string[] Arguments(string line)
    {
        _temp.Write("runs.csv", Sound);
        _temp.Write("copy.csv", Sound);
        return Array.ConvertAll(line.Split(' '), word => word.StartsWith('@') ? _temp[word[1..]] : word);
    }
}
