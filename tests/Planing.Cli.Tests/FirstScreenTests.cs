using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

public sealed class FirstScreenTests : IDisposable
{
    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void TheAnswerFitsOneScreenAndVerboseGivesTheRest()
    {
        var lines = Succeed("validate --verbose --out", _temp["report"]).Output.TrimEnd().Split('\n');
        var answer = lines.SkipWhile(line => !line.StartsWith("In pure planing", StringComparison.Ordinal)).ToList();
        Assert.InRange(answer.Count, 10, 40);
        Assert.Matches("For boats(.|\n)*pure planing(.|\n)*planing, from CV 2(.|\n)*hump(.|\n)*do not cover(.|\n)*index.html", string.Join('\n', answer));
        Assert.Contains(lines.Except(answer), line => line.Contains("Gap to least RMS error"));
    }

    [Fact]
    public void WhenNothingCanBeScoredTheLastLineSaysWhyAndStrictFails()
    {
        var file = _temp.Write("runs.csv", "trim,cv,lm_b,cl_area\n8,18,2,-\n12,18,3,-\n");
        var outcome = Run("validate --deadrise 0 --strict", file, "--out", _temp["report"]);
        Assert.Equal(1, outcome.Exit);
        Assert.Matches("No row could be scored: 2 rows.*no cl_area.\n$", outcome.Output);
        Assert.DoesNotContain("Gap to least", Succeed("validate --deadrise 0", file, "--out", _temp["report"]).Output);
    }

    [Fact]
    public void StrictPassesSoundInputThoughTheFitHasRemarks() => Assert.Contains("warning: C is not constant", Succeed("fit shuford-1e --strict").Error);

    /// <summary>Stand-in rows, for this test only.</summary>
    [Fact]
    public void WithTakesThePlaceOfAnEmptyDescriptor()
    {
        Succeed("import", _temp.Write("runs.csv", Runs), "--out", _temp["more/sottorf"]);
        var run = Succeed("validate shuford-1c sottorf --format json --with", _temp["more"], "--out", _temp["report"]).Json;
        Assert.Equal(
            [("shuford-1c", 5.0), ("sottorf", 6.0)],
            run.GetProperty("datasets").EnumerateArray().Select(dataset => (dataset.Text("dataset"), dataset.Number("rows")))
        );
    }
}
