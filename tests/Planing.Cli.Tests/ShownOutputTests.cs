using System.Text.RegularExpressions;

namespace Planing.Cli.Tests;

/// <summary>Keeps the output and the example files that the manual shows true. Run one page with --filter "DisplayName~fitting.md".</summary>
public partial class ShownOutputTests
{
    public static TheoryData<string> Pages =>
        ["README.md", .. Directory.GetFiles(Repository.Path("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void ThePageShowsWhatTheToolPrints(string page)
    {
        using var shell = new ReadersShell();
        List<string> faults = [];
        foreach (var command in ShownCommand.In(Read(Repository.Path(page))))
        {
            var outcome = shell.Run(command.Text);
            if (command.Fault(outcome) is { } fault)
            {
                faults.Add($"{page}, line {command.LineNumber}: {fault}\nThe real output is:\n$ {command.Text}\n{outcome.Error}{outcome.Output}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    /// <summary>A csv block shows the file of docs/examples that the paragraph before it links to last. Three dots stand for lines left out.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void ThePageShowsItsExampleFilesAsTheyAre(string page)
    {
        foreach (Match block in ParagraphAndCsvBlock().Matches(Read(Repository.Path(page))))
        {
            if (LinkToExample().Matches(block.Groups["paragraph"].Value) is [.., var link])
            {
                var file = Read(Repository.Path($"docs/examples/{link.Groups["name"].Value}"));
                Assert.True(Shows(block.Groups["csv"].Value, file), $"{page} does not show {link.Groups["name"].Value} as it is:\n{file}");
            }
        }
    }

    [Theory]
    [InlineData("a\nb\nc\n", true)]
    [InlineData("a\n...\n", true)]
    [InlineData("a\nc\n", false)]
    [InlineData("a\nb\n", false)]
    public void AnExampleFileIsShownWholeOrWithDots(string shown, bool isTrue) => Assert.Equal(isTrue, Shows(shown, "a\nb\nc\n"));

    [Theory]
    [InlineData(0, "note\n...\nsecond", true)]
    [InlineData(1, "first", true)]
    [InlineData(0, "second\nfirst", false)]
    [InlineData(0, "firs", false)]
    [InlineData(2, "first", false)]
    [InlineData(2, "error: no", true)]
    public void UntrueOutputIsFound(int exit, string shown, bool isTrue)
    {
        var command = Assert.Single(ShownCommand.In($"Text\n\n```console\n$ planing fit \\\n    \"a b\" x='c d' # why\n{shown}\n```\n"));
        Assert.Equal(["planing", "fit", "a b", "x=c d"], ShownCommand.Words(command.Text));
        Assert.Equal(isTrue, command.Fault(new(exit, "first\nsecond\n", "note\nerror: no\n")) is null);
    }

    private static bool Shows(string shown, string file)
    {
        var parts = shown.Split("...\n").Select(Regex.Escape);
        return Regex.IsMatch(file, $@"\A{string.Join(@"(.*\n)+", parts)}\z");
    }

    private static string Read(string path) => File.ReadAllText(path).ReplaceLineEndings("\n");

    [GeneratedRegex(@"^(?<paragraph>(.+\n)+)\n*```csv\n(?<csv>(.*\n)*?)```", RegexOptions.Multiline)]
    private static partial Regex ParagraphAndCsvBlock();

    [GeneratedRegex(@"\]\((docs/)?examples/(?<name>[^)]+)\)")]
    private static partial Regex LinkToExample();
}
