using System.Text.RegularExpressions;
using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

/// <summary>Holds the manual to the product.</summary>
public partial class ManualTests
{
    private static readonly string[] Pages = [Repository.Path("README.md"), .. Directory.GetFiles(Repository.Path("docs"), "*.md")];

    [Theory]
    [InlineData("OwnModel", "extending")]
    [InlineData("Jobs", "library")]
    public void TheExampleIsTheOneThatIsCompiled(string example, string page) =>
        Assert.Contains(Read($"examples/{example}/Program.cs"), Read($"docs/{page}.md"));

    [Theory]
    [InlineData("calibrated")]
    [InlineData("shuford")]
    [InlineData("schnitzer")]
    [InlineData("savitsky")]
    public void TheHeadlineFiguresAreThoseOfTheReport(string model)
    {
        var scores = Read("reports/sections.csv")
            .Split('\n')
            .Select(line => line.Split(','))
            .Where(cells => cells is ["all sharp chines", "pure", "cl_area" or "lcp_lm", var id, ..] && id == model);
        Assert.Contains(
            $"| `{model}` | {string.Join(" | ", scores.Select(cells => $"{100 * double.Parse(cells[6], null):F1} %"))} |",
            Read("README.md")
        );
    }

    /// <summary>The README leaves out the report's third column, which names the theory.</summary>
    [Fact]
    public void TheHeadlineForBoatsIsThatOfTheReport()
    {
        var lines = Read("reports/README.md").Replace('\u00A0', ' ').Split('\n').Where(line => BoatRegime().IsMatch(line)).ToList();
        Assert.Equal(4, lines.Count);
        foreach (var cells in lines.Select(line => line.Split('|')))
        {
            Assert.Contains("savitsky", cells[3]);
            Assert.Contains(string.Join('|', [.. cells[..3], .. cells[4..]]), Read("README.md"));
        }
    }

    [Fact]
    public void EveryLinkLeadsToAFileAndHeading() => Assert.All(Pages, page => Assert.All(Link().Matches(File.ReadAllText(page)), link =>
            {
                var headings = File.ReadLines(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value))
                    .Select(line => line.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-'))
                    .Select(heading => string.Concat(heading.Where(letter => letter == '-' || char.IsLetterOrDigit(letter))));
                Assert.True(link.Groups[2].Value == "" || headings.Contains(link.Groups[2].Value), link.Value);
            }));

    [Fact]
    public void EveryCommandLineParses()
    {
        foreach (var page in Pages)
        {
            var text = File.ReadAllText(page).ReplaceLineEndings("\n").Replace("\\\n", " ", StringComparison.Ordinal);

            // A command that shows what a mistake looks like need not parse.
            var shown = ShownCommand.In(text).Where(command => !command.ShowsError).Select(command => command.Text);
            var inScripts = ShellBlock().Matches(text).SelectMany(block => block.Groups[1].Value.Split('\n'));
            var indented = IndentedCommand().Matches(FencedBlock().Replace(text, "")).Select(line => line.Value);
            foreach (var words in shown.Concat(inScripts).Concat(indented).Select(ShownCommand.Words))
            {
                string[] args = [.. words.SkipWhile(word => word != "planing").Skip(1).TakeWhile(word => word is not ("<" or ">" or "|"))];
                var runsTheTool = words is ["planing", ..] || (words.Contains("|") && words.Contains("planing"));
                if (runsTheTool && args is not [] && !args.Contains("--help") && !args.Contains("--version"))
                {
                    AssertParses(args);
                }
            }
        }
    }

    private static string Read(string path) => File.ReadAllText(Repository.Path(path)).ReplaceLineEndings("\n");

    [GeneratedRegex(@"\]\(([^)#]+)#?([^)]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"^\| (planing, from CV 2|hump, CV 1 to 2) \|")]
    private static partial Regex BoatRegime();

    [GeneratedRegex(@"^ +planing .+", RegexOptions.Multiline)]
    private static partial Regex IndentedCommand();

    [GeneratedRegex(@"```(?:sh|bash|shell)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex("```.*?```", RegexOptions.Singleline)]
    private static partial Regex FencedBlock();
}
