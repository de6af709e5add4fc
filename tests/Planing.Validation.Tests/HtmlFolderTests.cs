using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>How HTML files share a folder with other files. What they show is tested in a browser.</summary>
public sealed class HtmlFolderTests : IDisposable
{
    private readonly TempFolder _out = new();

    public void Dispose() => _out.Dispose();

    [Fact]
    public void AUsersOwnIndexIsLeftAloneAndNoPageLeadsToIt()
    {
        _out.Write("index.html", "mine");
        var warning = Assert.Single(Validate());
        Assert.Equal("mine", Read("index.html"));
        Assert.Contains($"Open {_out["html/index.html"]} instead", warning.Text);
        Assert.False(warning.IsAboutInput);
        Assert.Contains("href=\"../../html/index.html\"", Read("html/datasets/runs.html"));
        Assert.All(
            Directory.GetFiles(_out["html"], "*.html", SearchOption.AllDirectories),
            page => Assert.DoesNotContain("../index.html", File.ReadAllText(page))
        );
    }

    [Fact]
    public void AnIndexThatAUserPutInPlaceOfOursIsLeftAloneToo()
    {
        Assert.Empty(Validate());
        _out.Write("index.html", "mine");
        Assert.Single(Validate());
        Assert.Equal("mine", Read("index.html"));
    }

    [Fact]
    public void AFileInPlaceOfTheHtmlFolderCostsOnlyTheHtml()
    {
        _out.Write("html", "mine");
        Assert.Contains("Move what is in the way", Assert.Single(Validate()).Text);
        Assert.Equal("mine", Read("html"));
        Assert.True(File.Exists(_out["points.csv"]));
    }

    [Fact]
    public void APageThatIsNoLongerMadeGoesAndAUsersStays()
    {
        Validate("first");
        _out.Write("html/datasets/mine.html", "mine");
        File.Copy(_out["html/datasets/first.html"], _out["html/datasets/copy.html"]);
        Assert.Empty(Validate("second"));
        Assert.Equal(["copy.html", "mine.html", "second.html"], Directory.GetFiles(_out["html/datasets"]).Select(Path.GetFileName).Order());
    }

    /// <summary>As in a fresh clone, or a folder from a release that wrote no HTML.</summary>
    [Fact]
    public void TheManifestListsNoHtmlAndTheSameBytesComeBackWithoutIt()
    {
        Validate();
        var whole = TempFolder.Listing(_out.Root);
        Assert.DoesNotContain("html", Read("report.json"));
        File.Delete(_out["index.html"]);
        Directory.Delete(_out["html"], recursive: true);
        Assert.Empty(Validate());
        Assert.Equal(whole, TempFolder.Listing(_out.Root));
    }

    [Fact]
    public void AFitTakesOnlyTheIndexFromAReportAndEachLinksToTheOther()
    {
        static bool IsIndex(string entry) => entry.StartsWith("index.html", StringComparison.Ordinal);

        Validate();
        var report = TempFolder.Listing(_out.Root);
        Assert.Empty(ChineFit.Run([Data(Clean)]).WriteReport(_out.Root));
        Assert.True(IsIndex(Assert.Single(report.Except(TempFolder.Listing(_out.Root)))));
        Assert.Contains("href=\"html/index.html\"", Read("index.html"));

        Assert.Empty(Validate());
        Assert.Contains("href=\"html/fit.html\"", Read("index.html"));
        Assert.True(File.Exists(_out["html/fit.html"]));
    }

    [Fact]
    public void AChangeOfFormatReplacesThePlotsAndTheirLinks()
    {
        Validate();
        Validate(plots: PlotFormat.Svg);
        Assert.Equal([".svg"], Directory.GetFiles(_out["plots"]).Select(Path.GetExtension).Distinct());
        Assert.Contains("(../plots/dataset-runs.svg)", Read("datasets/runs.md"));
        Assert.Contains("src=\"../../plots/dataset-runs.svg\"", Read("html/datasets/runs.html"));
    }

    private string Read(string path) => File.ReadAllText(_out[path]);

    private IReadOnlyList<Notice> Validate(string id = "runs", PlotFormat plots = PlotFormat.Png) =>
        Pipeline.Run([Data(Clean, id: id)], [ModelCatalog.Get("shuford")]).WriteReport(_out.Root, new() { Plots = plots }, default);
}
