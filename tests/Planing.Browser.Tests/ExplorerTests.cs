using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Planing.Browser.Tests;

public sealed class ExplorerTests(Chromium chromium) : BrowserTest(chromium)
{
    private const int Rank = 0,
        Model = 1,
        Rms = 2,
        Bias = 3,
        Count = 4;

    /// <summary>Half of the last digit that is shown, in percentage points, and the rounding of seven-digit inputs.</summary>
    private const double Shown = 0.0052;

    [Fact]
    public async Task FilteringGivesEveryScoreOfScoresCsv()
    {
        await Explore("quantity=cl_area");
        var scores = ReadCsv(Path.Combine(Report, "scores.csv"));
        Assert.True(scores.Count > 200);
        foreach (var group in scores.GroupBy(line => (Quantity: line["quantity"], Dataset: line["dataset"], Status: line["status"])))
        {
            await Choose("quantity", group.Key.Quantity);
            await Choose("dataset", group.Key.Dataset);
            await Choose("status", group.Key.Status);
            var ranking = (await Cells("#ranking")).ToDictionary(cells => cells[Model]);
            Assert.Equal(group.Select(line => line["model"]).Order(), ranking.Keys.Order());
            foreach (var line in group)
            {
                var cells = ranking[line["model"]];
                Assert.Equal(line["n"], cells[Count]);
                Assert.Equal(100 * Number(line["rms"]), Number(cells[Rms]), Shown);
                Assert.Equal(100 * Number(line["bias"]), Number(cells[Bias]), Shown);
                Assert.Equal(line["basis"] == "in-sample", cells[^1].Contains("in-sample"));
                Assert.Equal(line["basis"] == "held-out", cells[^1].Contains("held-out"));
            }
        }
    }

    [Fact]
    public async Task RangesNarrowTheRankingThePlotAndTheDownloadAlike()
    {
        await Explore();
        await Choose("section", "20° V, sharp chines");
        await Page.GetByLabel("Trim τ (degrees), from").FillAsync("12");
        await Page.GetByLabel("Trim τ (degrees), to").FillAsync("24");
        await Page.GetByLabel("Wetted length lm/b, to").PressSequentiallyAsync("5.5");
        await Page.GetByLabel("Dead rise β (degrees), from").FillAsync("15");
        await Page.GetByLabel("Speed coefficient CV, from").FillAsync("13");

        var expected = ReadCsv(Path.Combine(Report, "points.csv"))
            .FindAll(line => line["section"] == "20° V, sharp chines" && line["status"] == "pure" && line["cl_area"] != "" && line["cv"] != "")
            .FindAll(line => Number(line["trim_deg"]) is >= 12 and <= 24 && Number(line["lm_b"]) <= 5.5 && Number(line["cv"]) >= 13);
        var rms = Math.Sqrt(expected.Average(line => Math.Pow(Number(line["cl_area.savitsky"]) / Number(line["cl_area"]) - 1, 2)));
        var ranking = await Cells("#ranking");
        Assert.Equal(100 * rms, Number(ranking.Single(cells => cells[Model] == "savitsky")[Rms]), Shown);
        var ranked = ranking.Where(cells => cells[Rank] != "–").Select(cells => Number(cells[Rms])).ToList();
        Assert.Equal(ranked.Order(), ranked);
        await Expect(Page.Locator("#plot .scatterlayer .point")).ToHaveCountAsync(expected.Count);

        string[] columns = ["dataset", "row", "trim_deg", "lm_b", "section", "cl_area", "cl_area.shuford"];
        Assert.Equal(expected.Select(line => columns.Select(name => line[name])), (await Download()).Select(line => columns.Select(name => line[name])));
    }

    [Fact]
    public async Task ATheoryThatIgnoresBuoyancyComesAfterThoseThatDoNot()
    {
        await Explore("quantity=drag_weight&status=planing");
        var ranked = (await Cells("#ranking")).Where(cells => cells[Rank] != "–").ToList();
        var ignores = ranked.ConvertAll(cells => cells[^1].Contains("ignores buoyancy"));
        Assert.Equal(ignores.Order(), ignores);
        Assert.Contains("ignores buoyancy", ranked.Single(cells => cells[Model] == "shuford")[^1]);
        Assert.DoesNotContain("ignores buoyancy", ranked.Single(cells => cells[Model] == "savitsky")[^1]);
    }

    [Fact]
    public async Task TheAddressHoldsTheSelection()
    {
        await Explore();
        await Choose("quantity", "lcp_lm");
        await Choose("dataset", "shuford-2");
        await Choose("model", "savitsky");
        await Page.GetByLabel("Trim τ (degrees), to").FillAsync("18");
        await Page.Locator("#rows td button").First.ClickAsync();
        var (address, text) = (Page.Url, await Page.Locator("main").InnerTextAsync());

        await Page.GetByText("Clear the selection").ClickAsync();
        await Expect(Page.Locator("#row")).ToBeHiddenAsync();
        await Open(Report, "index.html");
        await Page.GotoAsync(address);
        Assert.Equal(text, await Page.Locator("main").InnerTextAsync());
        await Expect(Page.GetByLabel("Trim τ (degrees), to")).ToHaveValueAsync("18");
    }

    [Theory]
    [InlineData("dataset=gone", "Too few rows")]
    [InlineData("quantity=gone", "quantity as “gone”, which is ignored")]
    [InlineData("quantity=trim_deg&lm_b.max=3", "is not known for")]
    [InlineData("cv.min=fast", "cv.min as “fast”, which is ignored")]
    public async Task AnAddressThatTheReportCannotUseSaysSo(string selection, string caution)
    {
        await Explore(selection);
        await Expect(Page.Locator("#cautions")).ToContainTextAsync(caution);
    }

    [Fact]
    public async Task TooFewRowsAreNotRanked()
    {
        await Explore("dataset=shuford-1c&lm_b.max=3");
        await Expect(Page.GetByRole(AriaRole.Status)).ToContainTextAsync("2 rows from 1 dataset.Too few rows");
        Assert.Equal(["–"], (await Cells("#ranking")).Select(cells => cells[Rank]).Distinct());
    }

    [Theory]
    [InlineData(1280)]
    [InlineData(PhoneWidth)]
    public async Task APointOpensItsRowErrataAndSource(int width)
    {
        var erratum = ReadCsv(Repository.Path("data/shuford-1c/errata.csv"))[^1];
        await Page.SetViewportSizeAsync(width, 740);
        await Explore("dataset=shuford-1c&x=lm_b");

        // Plotly lays a sheet over its points, which takes the click.
        await Page.Locator("#plot").ScrollIntoViewIfNeededAsync();
        await Page.Locator("#plot .scatterlayer .point").Nth(int.Parse(erratum["row"], null) - 1).ClickAsync(new() { Force = true });
        var row = Page.Locator("#row");
        await Expect(row).ToBeInViewportAsync();
        await Expect(row).ToContainTextAsync($"Row {erratum["row"]} of shuford-1c");
        await Expect(row).ToContainTextAsync(erratum["evidence"]);
        await Expect(row).ToContainTextAsync("NACA Report 1355");
        await Expect(Page.Locator("#rows tr[aria-current] button")).ToHaveTextAsync(erratum["row"]);
        await row.GetByRole(AriaRole.Link).ClickAsync();
        await Expect(Page.Locator("h1")).ToContainTextAsync("shuford-1c");
    }

    [Fact]
    public async Task ItWorksByKeyboardAlone()
    {
        await Explore();
        await Page.Keyboard.PressAsync("Tab");
        await Page.Keyboard.PressAsync("Enter");
        await TabTo("select[name=dataset]");
        await Page.Keyboard.TypeAsync("shuford-1c");
        await Expect(Page.Locator("#count")).ToHaveTextAsync("5 rows from 1 dataset.");
        await TabTo("#rows td button");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("#row")).ToBeFocusedAsync();
        await TabTo("#row button.action");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("#rows td button").First).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData("", "^planing advise --trim [0-9.]+ --length-beam [0-9.]+ ")]
    [InlineData("quantity=lcp_lm", "^planing advise")]
    [InlineData("quantity=cd_area&dataset=shuford-3", "--deadrise 40 ")]
    [InlineData("status=buoyant", "^planing advise")]
    [InlineData("dataset=shuford-2&trim_deg.min=10&trim_deg.max=20", "--trim 12..18 .* --deadrise 20 ")]
    [InlineData("dataset=shuford-1a&row=shuford-1a:3", "--trim 12 --length-beam 3.74 ")]
    [InlineData("dataset=shuford-1e", "--chine-shape rounded --crossflow 1.2$")]
    [InlineData("dataset=chambliss-boyd-20", "--deadrise 20 ")]
    [InlineData("dataset=brown-1971-10", "--cv 50$")]
    [InlineData("dataset=lamar-aspect-1", "--flow airfoil$")]
    [InlineData("quantity=trim_deg&dataset=fridsma-1969", "^planing boat .* --beam 0.2286m ")]
    [InlineData("quantity=drag_weight&status=hump", "^planing boat")]
    public async Task TheCommandsThatItShowsGiveAVerdict(string selection, string lastLine)
    {
        await Explore(selection);
        var lines = await Page.Locator("#commands code").AllInnerTextsAsync();
        Assert.Matches(lastLine, lines[^1]);
        foreach (var line in lines)
        {
            var answer = JsonNode.Parse(Chromium.Planing([.. line.Split(' ')[1..], "--format", "json"]))!;
            Assert.Matches("recommended|tie", (string?)(answer["speeds"]?[0] ?? answer)["verdict"]);
        }
    }

    [Fact]
    public async Task ItOpensOnTheRowsThatTheFrontPageRanks()
    {
        await Explore();
        await Choose("quantity", "lcp_lm");
        var line = ReadCsv(Path.Combine(Report, "sections.csv"))
            .Single(line => (line["section"], line["status"], line["quantity"], line["model"]) == ("all sharp chines", "pure", "lcp_lm", "calibrated"));
        var cells = (await Cells("#ranking")).Single(cells => cells[Model] == "calibrated");
        Assert.NotEqual("–", cells[Rank]);
        Assert.Equal(100 * Number(line["rms"]), Number(cells[Rms]), Shown);

        // Those sections must not stand in the way of a dataset that has none of them.
        await Choose("dataset", "shuford-1e");
        await Expect(Page.Locator("#ranking")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task RangesWithoutRowsLeadToThoseThatHaveSome()
    {
        await Explore();
        await Page.GetByLabel("Speed coefficient CV, to").FillAsync("5.5");
        await Expect(Page.Locator("#count")).ToHaveTextAsync("0 rows from 0 datasets.");
        await Expect(Page.Locator("#alternatives")).ToContainTextAsync("Lift: 7 buoyant rows");
        await Page.GetByRole(AriaRole.Link, new() { Name = "Trim, free-running: 41 planing rows" }).ClickAsync();
        await Expect(Page.Locator("#count")).ToContainTextAsync("41 rows");
        await Expect(Page.GetByLabel("Speed coefficient CV, to")).ToHaveValueAsync("5.5");
    }

    [Fact]
    public async Task AHostileNameStaysText()
    {
        // A folder's name is its dataset's id, and cannot hold a slash.
        const string id = "=1+1,\"<img src=x onerror=alert(1)>&amp;#%{x}'<!--<script>";
        const string text = "</script><script>alert(2)</script><a href=x>y</a>";
        const string model = "<b>m</b><a href=x>";
        Write($"{id}/dataset.json", JsonSerializer.Serialize(new { format_version = 1, deadrise_deg = 0, title = text, citation = text, credit = text }));
        Write($"{id}/measurements.csv", "trim_deg,cv,lm_b,cl_area\n8,18,1.29,0.1195\n8,18,2.52,0.0837\n12,18,4.06,0.115\n");
        Write($"{id}/errata.csv", $"row,column,printed,corrected,evidence\n1,cv,18,18.1,{text}\n");
        var cell = $"\"{id.Replace("\"", "\"\"")}\"";
        Write("predictions.csv", $"dataset,row,cl_area.{model}\n{cell},1,0.1195\n{cell},2,0.0837\n{cell},3,0.115\n");
        Chromium.Planing("validate", Temp(id), "--predictions", Temp("predictions.csv"), "--out", Temp("report"));

        await Explore(folder: Temp("report"));
        await Choose("dataset", id);
        await Page.ReloadAsync();
        await Expect(Page.Locator("#plot .legendtext")).ToHaveTextAsync(model);
        await Page.Locator("#plot").ScrollIntoViewIfNeededAsync();
        await Page.Locator("#plot .scatterlayer .point").First.HoverAsync(new() { Force = true });
        await Expect(Page.Locator("#plot .hovertext")).ToContainTextAsync(id);
        await Page.Locator("#rows td button").First.ClickAsync();
        await Expect(Page.Locator("#row h3")).ToHaveTextAsync($"Row 1 of {id}: {text}");
        await Expect(Page.Locator("#row td").Last).ToHaveTextAsync(text);
        await Expect(Page.Locator("#commands")).ToHaveTextAsync(new Regex("^[a-z0-9 .-]+$"));
        await Expect(Page.Locator("img, a[href=x], #plot a")).ToHaveCountAsync(0);
        Assert.All(await Download(), line => Assert.Equal($"'{id}", line["dataset"]));

        await Page.Locator("#row a").ClickAsync();
        await Expect(Page.Locator("h1")).ToHaveTextAsync($"{id}: {text}");
        await Expect(Page.Locator("nav [aria-current]")).ToHaveTextAsync(id);
        await Expect(Page.Locator("img[src=x], a[href=x], body script")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task ALargeRunIsThinnedAndSaysSoButItsSmallDatasetStaysWhole()
    {
        // Synthetic rows, which are no measurements.
        var rows = Enumerable.Range(0, 8000).Select(row => $"{8 + row % 20},20,18,{2 + row / 4000.0},{0.05 + row % 20 / 100.0}");
        Write("sweep.csv", string.Join('\n', rows.Prepend("trim_deg,deadrise_deg,cv,lm_b,cl_area")));
        Chromium.Planing("validate", Temp("sweep.csv"), "shuford-1c", "--out", Temp("report"));
        await Explore(folder: Temp("report"));
        await Expect(Page.Locator("#cautions")).ToContainTextAsync("thinned here, to 2,995 of their 8,000 rows");
        await Choose("dataset", "shuford-1c");
        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("5 rows from 1 dataset.");
    }

    [Fact]
    public async Task WithNothingScoredItSaysSo()
    {
        Write("runs.csv", "trim_deg,deadrise_deg,cv,lm_b,cl_area\n0,0,18,2,0.1\n");
        Chromium.Planing("validate", Temp("runs.csv"), "--out", Temp("report"));
        await Explore(folder: Temp("report"));
        await Expect(Page.GetByText("nothing to explore")).ToBeVisibleAsync();
    }

    private async Task<List<Dictionary<string, string>>> Download()
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.Locator("#download").ClickAsync());
        return ReadCsv(await download.PathAsync());
    }

    private async Task TabTo(string selector)
    {
        const int mostStops = 100;
        for (var stop = 0; !await Page.EvaluateAsync<bool>("selector => document.activeElement.matches(selector)", selector); stop++)
        {
            Assert.True(stop < mostStops, $"The Tab key never reaches {selector}.");
            await Page.Keyboard.PressAsync("Tab");
        }
    }
}
