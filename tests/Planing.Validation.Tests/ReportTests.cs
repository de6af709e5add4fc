using System.Globalization;
using System.Runtime.InteropServices;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Planing.Validation.Drift;
using Planing.Validation.Reading;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Results;
using SkiaSharp;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>The bundled report, written once, by a host with a decimal comma.</summary>
public sealed class FreshReport : IDisposable
{
    private readonly TempFolder _folder = new();

    public FreshReport()
    {
        var previous = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        Pipeline.Run(Dataset.Bundled, ModelCatalog.All).WriteReport(Root);
        CultureInfo.CurrentCulture = previous;
    }

    public string Root => _folder.Root;

    public void Dispose() => _folder.Dispose();
}

public class ReportTests(FreshReport fresh) : IClassFixture<FreshReport>
{
    private const string Stale = "reports/ is stale. Write it again with: dotnet run --project src/Planing.Cli -c Release -- validate";

    private static readonly MarkdownPipeline GitHub = new MarkdownPipelineBuilder().UsePipeTables().UseAutoLinks().Build();

    [Fact]
    [Trait("Kind", "Snapshot")]
    public void TheCommittedReportIsCurrent()
    {
        var committed = Repository.Path("reports");
        Assert.True(Files(fresh.Root).SequenceEqual(Files(committed)), Stale);
        Assert.False(new DriftGate(DriftGate.DefaultTolerance).Compare(RunResults.Of(BundledRun), new(committed), []).Drifted, Stale);
        Assert.All(Files(committed).Where(file => file.EndsWith(".md", StringComparison.Ordinal)), file =>
            Assert.True(
                File.ReadAllText(Path.Combine(fresh.Root, file))
                    == File.ReadAllText(Path.Combine(committed, file)).ReplaceLineEndings("\n"),
                $"{file}: {Stale}"
            )
        );

        // Text is drawn a little differently on each system, so plots are compared only on the kind that made them.
        if (OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64)
        {
            Assert.All(Files(committed).Where(file => file.EndsWith(".png", StringComparison.Ordinal)), file =>
                Assert.True(
                    LookAlike(File.ReadAllBytes(Path.Combine(fresh.Root, file)), File.ReadAllBytes(Path.Combine(committed, file))),
                    $"{file}: {Stale}"
                )
            );
        }
    }

    [Fact]
    [Trait("Kind", "Snapshot")]
    public Task Models() => Verify(Rounded(ResultTables.Grid(BundledRun), 6, 5));

    [Fact]
    [Trait("Kind", "Snapshot")]
    public Task Scores() => Verify(Rounded(ResultTables.Scores(BundledRun), 9, 4));

    [Fact]
    public void EveryLinkLeadsToAFileAndEveryRowHasALine()
    {
        AssertPlainMarkdown(fresh.Root);
        var points = new Records(
            Source.FromFile(Path.Combine(fresh.Root, "points.csv")),
            "dataset",
            "row",
            "status",
            "reason",
            "cl_area.shuford",
            "lcp_lm.savitsky",
            "cd_area.shuford"
        );
        Assert.Equal(Dataset.Bundled.Sum(dataset => dataset.RowCount), points.Rows.Count(row => points.Text(row, "reason") != ""));
        Assert.All(points.Rows.Where(row => points.Text(row, "status") == "quarantined"), row =>
            Assert.Equal("", points.Text(row, "cl_area"))
        );
    }

    /// <summary>If this fails, run the README's command and copy its plot over the picture.</summary>
    [Fact]
    [Trait("Kind", "Snapshot")]
    public void TheReadmesBoatIsDrawnAsItsCommandDrawsIt()
    {
        using var temp = new TempFolder();
        var boat = new Boat(Si.Force("3 t"), 2.2, Section.Vee(Angle.FromDegrees(18)), 2.8, 0.6);
        BoatStudy.Run(boat, [Si.Speed("20 kn"), Si.Speed("35 kn")], new() { SpeedUnit = "kn" }).WriteReport(temp["boat"]);
        var (drawn, shown) = (File.ReadAllBytes(temp["boat/plots/boat-power.png"]), File.ReadAllBytes(Repository.Path("docs/images/boat-power.png")));
        var isDrawnAlike = OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64;
        Assert.True(!isDrawnAlike || LookAlike(drawn, shown));
    }

    [Fact]
    public void PlotsCarryTheirText()
    {
        var chart = new Chart("", "Lift at τ = 12°", "x", "y", [new Markers("runs", [new(1, 1)], 0)]);
        Assert.False(LookAlike(ChartRenderer.Png(chart), ChartRenderer.Png(chart with { Title = "Drag at λ = 4.5" })));
        Assert.Equal(ChartRenderer.Png(chart), ChartRenderer.Png(chart));
    }

    [Fact]
    public void LargePlotsAreThinnedAndSaySo()
    {
        var (kept, note) = Thinning.Thin([.. Enumerable.Range(0, 100_000)]);
        Assert.Equal((2000, " (thinned to 2,000 of 100,000 rows)"), (kept.Distinct().Count(), note));

        // A sweep with a period of ten must not lose nine of its ten trims.
        Assert.Equal(10, kept.DistinctBy(row => row % 10).Count());
    }

    [Fact]
    public void UsersTextStaysText()
    {
        using var folder = new TempFolder();
        const string text = "=a|b <script>x</script> [c](http://example.org) ![d](e.png) www.example.org f@example.org `g` \\";
        var dataset = Data(Clean, Flat with { Title = text, Citation = $"# {text}\n\n<img src=x>", Grade = text }, id: $"../../{text}");
        var model = new Formula(new ModelInfo($"@../{text}", text) { Equation = $"```\n{text}", Note = text }, _ => new Prediction(0.1));
        Pipeline
            .Run([dataset, Data(Clean, id: "=1+1"), Data(Clean, id: "con"), Data(Clean, id: "CON")], [model])
            .WriteReport(folder["a/b/report"]);

        Assert.All(Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories), path =>
            Assert.Matches("^(html/)?([a-z]+/)?[A-Za-z0-9_-]+(\\.min)?\\.[a-z]+$", Path.GetRelativePath(folder["a/b/report"], path).Replace('\\', '/'))
        );
        Assert.Equal(4, Directory.GetFiles(folder["a/b/report/datasets"]).Length);
        AssertPlainMarkdown(folder["a/b/report"]);
        Assert.All(Directory.GetFiles(folder["a/b/report"], "*.html", SearchOption.AllDirectories).Append(folder["a/b/report/html/explorer-data.js"]), page =>
            Assert.DoesNotMatch("<script>x|<img src=x|(href|src)=\"(http|e\\.png|mailto)", File.ReadAllText(page))
        );
        foreach (var file in Directory.GetFiles(folder["a/b/report"], "*.csv"))
        {
            Assert.DoesNotContain(TableReader.Rows(Source.FromFile(file), new(), [], "model").SelectMany(row => row.Cells), cell =>
                cell is ['=' or '@' or '+' or '-', ..] && !NumberText.IsNumber(cell)
            );
        }
    }

    private static void AssertPlainMarkdown(string folder)
    {
        foreach (var file in Directory.GetFiles(folder, "*.md", SearchOption.AllDirectories))
        {
            var document = Markdown.Parse(File.ReadAllText(file), GitHub);
            Assert.DoesNotContain(document.Descendants(), node => node is HtmlBlock or HtmlInline or AutolinkInline);
            Assert.All(document.Descendants<LinkInline>(), link =>
                Assert.True(File.Exists(Path.Combine(Path.GetDirectoryName(file)!, link.Url!.Split('#')[0])), $"{file} links to {link.Url}")
            );
            Assert.All(File.ReadAllText(file).Split("\n\n").Where(block => block.StartsWith('|')), table =>
                Assert.Single(table.Trim().Split('\n').Select(line => line.Count('|')).Distinct())
            );
        }
    }

    private static IEnumerable<string> Files(string folder) =>
        Manifest
            .Read(Source.FromFile(Path.Combine(folder, "report.json")))
            .Files.Keys.Where(file => File.Exists(Path.Combine(folder, file)));

    private static bool LookAlike(byte[] first, byte[] second)
    {
        if (first.AsSpan().SequenceEqual(second))
        {
            return true;
        }

        using SKBitmap a = SKBitmap.Decode(first),
            b = SKBitmap.Decode(second);
        return a.Info.Size == b.Info.Size && a.Bytes.Zip(b.Bytes).Count(pair => Math.Abs(pair.First - pair.Second) > 64) < 50;
    }

    private static string Rounded(ResultTable table, int columns, int digits) =>
        string.Join(
            '\n',
            Enumerable
                .Range(0, table.Count)
                .Select(line =>
                    string.Join(
                        " | ",
                        table.Line(line)[..columns].Select(cell => cell is double number ? number.Digits(digits) : CsvOutput.Cell(cell))
                    )
                )
                .Prepend(string.Join(" | ", table.Names[..columns]))
        );
}
