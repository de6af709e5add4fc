using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

/// <summary>Each line gives a folder as its mirror, so that none can reach the network.</summary>
public class FetchCommandTests
{
    [Theory]
    [InlineData("fetch", "by hand from https://")]
    [InlineData("fetch weinstein-kapryan", "the speedplaninglab project")]
    [InlineData("fetch winter", "Choose from: mueller-torres, weinstein-kapryan")]
    public void AFetchThatFailsExits2AndWritesNothing(string line, string words)
    {
        using var temp = new TempFolder();
        temp.Write("downloads/table_i_ocr_provisional.csv", Runs);
        var outcome = Run(line, "--mirror", temp["downloads"], "--out", temp["out"]);
        Assert.Equal((2, ""), (outcome.Exit, outcome.Output));
        Assert.Contains(words, outcome.Error);
        Assert.False(Directory.Exists(temp["out"]));
    }
}
