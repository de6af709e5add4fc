using Planing.Validation.Datasets;
using Planing.Validation.Screening;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>A run counts once, however many datasets hold it. Rows that are not bundled are made up.</summary>
public class CopyTests
{
    private const string Header = "trim_deg,cv,lm_b,cl_area,lcp_lm\n",
        Run = Header + "12,18,2,0.1574,0.71";

    public static TheoryData<string> BundledWithRows => [.. Dataset.Bundled.Where(dataset => dataset.RowCount > 0).Select(dataset => dataset.Id)];

    [Theory]
    [InlineData(Run, true)]
    [InlineData("cl_beam,aspect_ratio,cv,trim_deg\n0.3148,0.5,18,12", true)]
    [InlineData("trim_deg,cv,lm_b,lcp_lm\n12,18,2,0.71", true)]
    [InlineData(Header + "12,18.3,2,0.157401,0.71", true)]
    [InlineData(Header + "12,18,2,0.1575,0.71", false)]
    [InlineData(Header + "12,18,2,0.1574,0.72", false)]
    [InlineData(Header + "12,18,2.01,0.1574,0.71", false)]
    [InlineData(Header + "12.1,18,2,0.1574,0.71", false)]
    [InlineData(Header + "12,24,2,0.1574,0.71", false)]
    [InlineData("deadrise_deg," + Header + "5,12,18,2,0.1574,0.71", false)]
    [InlineData("trim_deg,cv,lm_b,cd_area\n12,18,2,0.1574", false)]
    public void AFixedTrimRowIsACopyOnlyIfNothingSetsItApart(string second, bool isCopy) =>
        Assert.Equal([false, isCopy], Copies(Named("a", Run), Named("b", second)));

    [Theory]
    [InlineData("0.6,2,3,4,0.15", true)]
    [InlineData("0.6,2,3,4,0.151", false)]
    [InlineData("0.6,2,3,4.1,0.15", false)]
    [InlineData("0.6,2.1,3,4,0.15", false)]
    [InlineData("0.7,2,3,4,0.15", false)]
    public void AFreeRunningRowIsACopyOnlyIfNothingSetsItApart(string second, bool isCopy)
    {
        Dataset Hull(string id, string row) => Named(id, StandInHull.Header + row, StandInHull.Hull);

        var pool = PooledRuns.Of([Hull("a", "0.6,2,3,4,0.15"), Hull("b", second)]);
        Assert.Equal(isCopy ? 1 : 2, Screen.FreeRunning(pool.Points).Length);
    }

    [Fact]
    public void ACopyMayKeepOnlyTheForceOfWhichTheOriginalAlsoPrintsACoefficient()
    {
        var plate = Flat with { Beam = "0.1 m", Density = "999 kg/m3" };
        var whole = Named("a", "trim_deg,lm_b,speed [m/s],lift [N],cl_area\n12,1.92,15.98,279.4,0.114", plate);
        Assert.Equal([false, true], Copies(whole, Named("b", "trim_deg,lm_b,speed [m/s],lift [N]\n12,1.92,15.98,279.4", plate)));
    }

    [Theory]
    [InlineData("12,18,2.001,0.157,0.71\n18,18,2.002,0.244,0.69", false)]
    [InlineData("12,18,2.001,0.1575,0.71\n18,18,2.002,0.2435,0.69", true)]
    public void WhatMayBeARoundedCopyCountsWithAWarning(string second, bool warns)
    {
        var pool = PooledRuns.Of([Named("a", $"{Run}\n18,18,2,0.2436,0.69"), Named("b", Header + second)]);
        Assert.DoesNotContain(pool.Points, point => point.IsCopy);
        Assert.Equal(warns, pool.Warnings.Any(warning => warning.Contains("b.csv: most of its runs match runs in a.csv", StringComparison.Ordinal)));
    }

    [Fact]
    public void SectionsWithOtherChinesShareNoRun()
    {
        Dataset With(ChineShape? shape) => Named($"{shape}", Run, Flat with { ChineShape = shape });

        Assert.Equal([false, false, true], Copies(With(ChineShape.Sharp), With(ChineShape.Rounded), With(null)));
    }

    [Fact]
    public void ARowThatCannotBeScoredIsNoOriginal() =>
        Assert.Equal([false, false, false], Copies(Named("a", $"{Header}12,-,2,0.1574,0.71\n18,18,2,0.2436,0.7"), Named("b", Run)));

    [Fact]
    public void FilesThatOverlapScoreAsTheirUnion()
    {
        string[] rows = ["12,18,2,0.1574,0.71", "12,18,3,0.1309,0.7", "18,18,2,0.2436,0.69", "18,18,3,0.2056,0.68"];
        Dataset Part(string id, Range range) => Named(id, Header + string.Join('\n', rows[range]));
        static IEnumerable<object> Pooled(ValidationRun run) =>
            run.Scored.BySection.SelectMany(group => group.Scores).Select(score => (object)(score.All.Count, score.All.Rms));

        Dataset[] parts = [Part("a", ..3), Part("b", 1..)];
        var (run, fit) = (Pipeline.Run(parts, ModelCatalog.All), ChineFit.Run(parts));
        Assert.Equal(Pooled(Pipeline.Run([Part("all", ..)], ModelCatalog.All)), Pooled(run));
        Assert.Equal((4, ChineFit.Run([Part("all", ..)]).Interval), (fit.RowCount, fit.Interval));
        Assert.Equal(6, run.Scored.Points.Length);
        Assert.StartsWith("a copy of a row 3", run.Scored.Points[4].Reason);
        foreach (var result in new JobResult[] { run, fit, Recommendation.Run([At(12, 3)], parts) })
        {
            Assert.Contains(result.Warnings, warning => warning.IsAboutInput && warning.Text.Contains("b.csv: rows 1–2 are copies of runs in a.csv"));
        }
    }

    [Fact]
    public void ACopyThatWasRoundedToFiveDigitsIsFoundWhateverItsValues() =>
        CsCheck.Gen.Select(Seeded.Between(4, 20), Seeded.Between(1, 6), Seeded.Between(0.08, 0.2)).ForAll(run =>
        {
            Dataset Printed(int digits) =>
                Named($"{digits}", $"trim_deg,cv,lm_b,cl_area\n{run.Item1.Digits(digits)},18,{run.Item2.Digits(digits)},{run.Item3.Digits(digits)}");

            Assert.Equal([false, true], Copies(Printed(9), Printed(5)));
        });

    [Fact]
    public void ACopiedWingDoesNotOutweighAnother()
    {
        Dataset Wing(string id, double slope) =>
            Named(id, $"trim_deg,aspect_ratio,cl_area\n4,1,{4 * slope}\n12,1,{12 * slope}", Descriptor.None with { Flow = Flow.Airfoil });
        Forecast With(params Dataset[] wings) => Forecast.Run(At(8, 1), new() { Models = [ModelCatalog.Get("perry-measured")], Airfoils = wings });

        var (once, twice) = (With(Wing("a", 0.03), Wing("b", 0.04)), With(Wing("a", 0.03), Wing("b", 0.04), Wing("copy", 0.04)));
        Assert.Equal(once.ToJson()["predictions"]![0]!["cl_area"]!.ToString(), twice.ToJson()["predictions"]![0]!["cl_area"]!.ToString());
        Assert.Contains("copy.csv: rows 1–2 are copies of runs in b.csv", Assert.Single(twice.Warnings).Text);
    }

    /// <summary>The copy is named first and lacks the errata, and still it is the bundled rows that count.</summary>
    [Theory]
    [MemberData(nameof(BundledWithRows))]
    public void ACopyOfABundledDatasetAddsNothing(string id)
    {
        var original = Dataset.Load(id);
        var copy = Named("copy", File.ReadAllText(Repository.Path($"data/{id}/measurements.csv")), original.Descriptor);
        var counted = PooledRuns.Of([copy, original]).Points.Where(Counts).ToList();
        Assert.Equal(Screen.Run(original).Count(Counts), counted.Count(point => point.Dataset == original));
        Assert.Equal(counted.Count, counted.DistinctBy(point => point.Row).Count());
    }

    /// <summary>Pooling and calibration take this for granted.</summary>
    [Theory]
    [MemberData(nameof(BundledWithRows))]
    public void NoBundledDatasetRepeatsAnother(string id)
    {
        var original = Dataset.Load(id);
        var asUsers = new Dataset(id, original.Descriptor, original.Table, null, Origin.File);
        Assert.Empty(PooledRuns.Of([.. Dataset.Bundled.Where(other => other != original), asUsers]).Warnings);
    }

    private static bool Counts(Point point) => point.IsScored || point.FreeRunning is not null;

    private static Dataset Named(string id, string text, Descriptor? descriptor = null) => Data(Text(text, $"{id}.csv"), descriptor, id: id);

    private static IEnumerable<bool> Copies(params Dataset[] datasets) => PooledRuns.Of(datasets).Points.Select(point => point.IsCopy);
}
