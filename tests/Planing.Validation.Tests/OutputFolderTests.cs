using Planing.Validation.Reporting;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

public sealed class OutputFolderTests : IDisposable
{
    private readonly TempFolder _temp = new();

    private string Out => _temp["out"];

    public void Dispose() => _temp.Dispose();

    [Fact]
    public void OnlyItsOwnStaleFilesAreRemoved()
    {
        Write("first", ["a.md", "plots/b.png", "edited.md"]);
        _temp.Write("out/plots/mine.png", "mine");
        _temp.Write("out/edited.md", "now with my notes");
        Write("second", ["a.md"]);
        Assert.Equal(
            ["a.md", "edited.md", "mine.png", "report.json"],
            Directory.GetFiles(Out, "*", SearchOption.AllDirectories).Select(Path.GetFileName).Order()
        );
        Assert.Equal("second", File.ReadAllText(_temp["out/a.md"]));
    }

    [Theory]
    [InlineData("a.md")]
    [InlineData("report.json")]
    public void AFileThatItDidNotWriteIsNeverReplaced(string name)
    {
        _temp.Write($"out/{name}", "mine");
        AssertUntouchedBy<InputException>(() => Write("new", ["b.md", "a.md"]));
    }

    [Fact]
    public void AFullDiskLeavesTheEarlierReportWhole()
    {
        Write("first", ["a.md", "b.md"]);
        AssertUntouchedBy<InputException>(() => Write("second", ["a.md"], () => throw new IOException("No space left on device")));
    }

    [Fact]
    public void OnlyAFullDiskIsBlamedOnSpace()
    {
        using var held = new FileStream(_temp.Write("held.csv", "mine"), FileMode.Open, FileAccess.Write, FileShare.None);
        var locked = Assert.Throws<InputException>(() => Write("new", ["a.md"], () => File.WriteAllText(held.Name, "")));
        Assert.Contains("Close any program", locked.Message);
        Assert.DoesNotContain("space", locked.Message);

        var full = Assert.Throws<InputException>(() => Write("new", ["a.md"], () => throw new IOException("No space left on device", 28)));
        Assert.Contains("Free some space", full.Message);
    }

    [Fact]
    public void AnInterruptLeavesTheEarlierReportWhole()
    {
        using var interrupt = new CancellationTokenSource();
        Write("first", ["a.md", "b.md"]);
        AssertUntouchedBy<OperationCanceledException>(() => Write("second", ["a.md"], interrupt.Cancel, interrupt.Token));
    }

    [Fact]
    public void AFailureWhileRenamingIsRolledBack()
    {
        Write("first", ["a.md"]);
        _temp.Write("out/plots", "a file where a folder must go");
        AssertUntouchedBy<InputException>(() => Write("second", ["a.md", "plots/b.png"]));
    }

    [Fact]
    public void ASecondRunAtTheSameTimeIsRefused() =>
        Write("first", ["a.md"], () => Assert.Throws<InputException>(() => Write("second", ["a.md"])));

    [Fact]
    public void AManifestCannotReachOutsideItsFolder()
    {
        var victim = _temp.Write("victim.txt", "12345");
        _temp.Write("out/report.json", """{"format_version": 1, "tool_version": "1", "files": {"../victim.txt": 5}}""");
        Write("new", ["a.md"]);
        Assert.True(File.Exists(victim));
    }

    [Fact]
    public void AReportWithNothingToScoreStillKeepsEveryRow()
    {
        Pipeline.Run([Data("trim,cv,lm_b,cl_area\n0,18,2,0.1")], ModelCatalog.All).WriteReport(Out);
        Assert.Contains("trim_deg is 0", File.ReadAllLines(_temp["out/points.csv"])[1]);
    }

    private void AssertUntouchedBy<T>(Action run)
        where T : Exception
    {
        var before = TempFolder.Listing(Out);
        Assert.Throws<T>(run);
        Assert.Equal(before, TempFolder.Listing(Out));
        Assert.False(Directory.Exists(_temp["out/.planing-staging"]));
    }

    private void Write(string text, string[] paths, Action? then = null, CancellationToken cancellation = default) =>
        OutputFolder.Replace(
            Out,
            "report.json",
            output =>
            {
                Array.ForEach(paths, path => output.Write(path, stream => stream.Write(Text(text).Bytes.Span)));
                then?.Invoke();
                return (null, null);
            },
            cancellation
        );
}
