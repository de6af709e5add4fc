namespace Planing.Browser.Tests;

public sealed class PagesTests(Chromium chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task TheIndexLeadsToEveryPageAndEachFitsAPhone()
    {
        await Page.SetViewportSizeAsync(PhoneWidth, 740);
        var visited = await Crawl(Report, "index.html");
        Assert.Equal(Directory.GetFiles(Report, "*.html", SearchOption.AllDirectories).Order(), visited.Order());

        // Beside the Markdown pages' twins there are index.html and the explorer.
        Assert.Equal(Directory.GetFiles(Report, "*.md", SearchOption.AllDirectories).Length + 2, visited.Count);
    }

    [Theory]
    [InlineData(1366, 768)]
    [InlineData(390, 844)]
    public async Task TheAnswerAndItsWholePlotAreOnTheFirstScreen(int width, int height)
    {
        await Page.SetViewportSizeAsync(width, height);
        await Open(Report, "index.html");
        await Expect(Page.Locator("main > p").First).ToContainTextAsync("In pure planing");
        await Expect(Page.Locator("main img").First).ToBeInViewportAsync(new() { Ratio = 1 });
    }

    [Fact]
    public async Task JobsThatShareAFolderAreAllLinkedFromItsIndex()
    {
        var folder = Temp("shared");
        Chromium.Planing("validate", "shuford-1c", "--plots", "svg", "--out", folder);
        Chromium.Planing("fit", "shuford-1e", "--plots", "svg", "--out", folder);
        Chromium.Planing("size", "--weight", "50000lb", "--speed", "50kn", "--deadrise", "12", "--aspect-ratio", "2", "--out", folder);
        Chromium.Planing([.. "boat --weight 3t --beam 2.2m --deadrise 18 --lcg 2.8m --vcg 0.6m --speed 20..40kn --plots svg --out".Split(' '), folder]);
        await Page.SetViewportSizeAsync(PhoneWidth, 740);
        Assert.Equal(Directory.GetFiles(folder, "*.html", SearchOption.AllDirectories).Order(), (await Crawl(folder, "index.html")).Order());
    }

    [Fact]
    public async Task ATableSortsByNumberFromTheKeyboard()
    {
        await Open(Report, "html/datasets/shuford-1a.html");
        var table = Page.Locator("table:has(th:has-text('Mean error'))").First;
        async Task<List<double>> Biases() => [.. (await table.Locator("td:nth-child(3)").AllTextContentsAsync()).Select(Number)];

        var before = await Biases();
        Assert.NotEqual(before.Order(), before);
        await table.GetByRole(AriaRole.Button, new() { Name = "Mean error" }).PressAsync("Enter");
        Assert.Equal(before.Order(), await Biases());
        await Page.Keyboard.PressAsync("Space");
        Assert.Equal(before.OrderDescending(), await Biases());
        await Expect(table.Locator("th[aria-sort=descending]")).ToHaveTextAsync("Mean error");
    }

    [Fact]
    public async Task WithAUsersOwnIndexTheToolNamesAPageThatLeadsEverywhere()
    {
        Write("report/index.html", "mine");
        var front = Path.Combine(Temp("report"), "html", "index.html");
        Assert.Contains($"The report is {front},", Chromium.Planing("validate", "shuford-1c", "--out", Temp("report")));
        Assert.Equal(
            Directory.GetFiles(Path.GetDirectoryName(front)!, "*.html", SearchOption.AllDirectories).Order(),
            (await Crawl(Temp("report"), Path.Combine("html", "index.html"))).Order()
        );
    }

    [Fact]
    public async Task PrintHasNoNavigationAndNoTableRunsOffThePaper()
    {
        // A4 less the margins, in CSS pixels.
        await Page.SetViewportSizeAsync(680, 1000);
        await Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Open(Report, "html/scores.html");
        await Expect(Page.Locator("nav")).ToBeHiddenAsync();
        Assert.Equal(0, await Overflow());
    }

    /// <summary>The guard that every other test relies on.</summary>
    [Fact]
    public async Task AnErrorOrARequestOutsideTheFolderIsNoticed()
    {
        Write("outside.js", "console.error('loaded');");
        Write("report/index.html", "<script src='../outside.js'></script>");
        await Open(Temp("report"), "index.html");
        Assert.Equal(["console", "left the folder"], Faults.Select(fault => fault.Split(':')[0]).Order());
        Faults.Clear();
    }

    private Task<int> Overflow() => Page.EvaluateAsync<int>("document.documentElement.scrollWidth - innerWidth");

    /// <summary>Follows every link, and checks that each page shows its plots and needs no scrolling sideways.</summary>
    private async Task<HashSet<string>> Crawl(string folder, string start)
    {
        HashSet<string> seen = [Path.Combine(folder, start)];
        Queue<string> waiting = new(seen);
        while (waiting.TryDequeue(out var path))
        {
            await Open(folder, Path.GetRelativePath(folder, path).Replace('\\', '/'));
            Assert.True(await Page.EvaluateAsync<bool>("[...document.images].every(image => image.naturalWidth > 0)"), $"{path} has a broken plot");
            Assert.True(await Overflow() <= 0, $"{path} is wider than the screen");
            foreach (var link in await Page.EvaluateAsync<string[]>("[...document.querySelectorAll('a')].map(link => link.href)"))
            {
                var target = new Uri(link).LocalPath;
                Assert.True(File.Exists(target), $"{path} links to {link}");
                if (target.EndsWith(".html", StringComparison.Ordinal) && seen.Add(target))
                {
                    waiting.Enqueue(target);
                }
            }
        }

        return seen;
    }
}
