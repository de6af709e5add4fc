using Planing.Validation.Reporting;
using Planing.Validation.Reporting.Charts;
using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>The report opens with an answer that is true of the data that it was given, and with a plot of that answer.</summary>
public class OpeningTests
{
    [Fact]
    public void TheBundledReportOpensWithPurePlaningThenBoatsThenAPlot()
    {
        var opening = Opening(FrontPage(BundledRun));
        Assert.Matches(@"In pure planing.*\(shuford\).* 2.5 % over 170 runs.* in-sample.* 161 of these runs.*\(schnitzer\) errs by 12.3 %", opening);
        Assert.Matches(@"12.3 %.\n\n\*\*For boats.*\(savitsky\).* 8.9 % in resistance over 31 runs", opening);
        Assert.DoesNotMatch(@"[†‡τβλ|]|\bCV\b|\btie", opening);
    }

    [Fact]
    public void ThePlotShowsTheRunsAndTheErrorsThatTheOpeningQuotes()
    {
        var markers = FrontPage(BundledRun).Charts[0].Layers.OfType<Markers>();
        Assert.Equal(
            [("schnitzer", 170, 12.3), ("shuford (in-sample)", 170, 2.5)],
            markers.Select(layer => (layer.Name!, layer.Points.Count, Math.Round(Math.Sqrt(layer.Points.Average(at => at.Y * at.Y)), 1)))
        );
    }

    [Fact]
    public void BothWeightingsOfTheErrorInResistanceAreShown() =>
        Assert.Matches(@"\| resistance \|[^|]*savitsky[^|]*\| 31 \| 8.9.% \| 7.2.% \|", FrontPage(BundledRun).Text);

    [Theory]
    [InlineData("fridsma-1971", @"^\*\*For boats.*root-mean-square.* over 18 runs", "pure planing", "plots/answer-boats")]
    [InlineData("fridsma-figure-11", @"^\*\*At a fixed trim, where buoyancy matters(.|\n)*in trim over 7 runs,", "resistance", "plots/answer")]
    [InlineData("lamar-aspect-1", @"^\*\*For a wing in a wind tunnel.* over 12 runs", "boats", "plots/answer")]
    [InlineData("shuford-1c", @"^\*\*In pure planing.* over 5 runs.*in-sample.*too few trims", "boats", "plots/answer")]
    [InlineData("shoemaker-29", @"^\*\*These data cannot choose a theory for boats", "use ", "plots/coverage-speed")]
    public void TheOpeningSpeaksOnlyOfTheDataThatWereScored(string dataset, string expected, string absent, string firstPlot)
    {
        var page = FrontPage(ScoredRun.Of([Dataset.Load(dataset)], ModelCatalog.All));
        Assert.Matches(expected, Opening(page));
        Assert.DoesNotContain(absent, Opening(page));
        Assert.Equal(firstPlot, page.Charts[0].Path);
    }

    /// <summary>The rows are made up: three in pure planing, and four slow ones.</summary>
    [Fact]
    public void AFewPurePlaningRunsDoNotSpeakForAFileOfSlowOnes()
    {
        const string table = """
            trim,cv,lm_b,cl_area
            8,18,1,0.13
            8,18,2,0.09
            8,18,3,0.08
            4,2,2,0.05
            4,2,3,0.056
            5,2,4,0.085
            5,2,3,0.07
            """;
        var opening = Opening(FrontPage(ScoredRun.Of([Data(table)], ModelCatalog.All)));
        Assert.Matches("In pure planing.* over 3 runs(.|\n)*where buoyancy matters.* over 4 runs", opening);
        Assert.DoesNotContain("in-sample", opening);
    }

    [Fact]
    public void WithNothingScoredTheOpeningSaysWhyAndNamesNoTheory()
    {
        var page = FrontPage(ScoredRun.Of([Data("trim,cv,lm_b,cl_area\n8,18,2,-")], ModelCatalog.All));
        Assert.Matches(@"^\*\*No row could be scored:.*no cl_area.\s*$", Opening(page));
        Assert.Empty(page.Charts);
    }

    private static Page FrontPage(ScoredRun run)
    {
        var headlines = Headlines.Of(run);
        return OverviewPage.Of(run, headlines, BoatResiduals.All(run.Boats, headlines.Boats));
    }

    /// <summary>The text between the title and the first plot or subheading.</summary>
    private static string Opening(Page page) => page.Text.Split("\n\n", 2)[1].Split(["![", "## "], default)[0].Replace('\u00a0', ' ');
}
