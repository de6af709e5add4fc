using Planing.Validation.Reporting.Pages;
using Planing.Validation.Results;
using Planing.Validation.Scoring;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>The strip theories' errors were worked apart from this code, with a balance of its own.</summary>
public class ModelResultsTests
{
    [Theory]
    [InlineData("zarnick", 0.680, 0.122)]
    [InlineData("zarnick-garme", 0.422, 0.1045)]
    public void AStripTheoryIsScoredOnFridsmasTablesAndNotAsIndependent(string model, double degrees, double resistance)
    {
        ModelScore Score(Quantity quantity) =>
            BundledRun
                .Boats.ByExperiment.Single(group => group is { Name: "fridsma, ocr only", Status: Status.Planing } && group.Quantity == quantity)
                .Scores.Single(score => score.Model.Id == model);

        Assert.Equal(degrees, Score(Quantity.Trim).Differences.Rms, 0.001);
        Assert.Equal(resistance, Score(Quantity.Resistance).All.Rms, 0.0005);
        Assert.Equal(Basis.InSample, Score(Quantity.Trim).Basis);
    }

    [Theory]
    [InlineData("zarnick", 0.2100)]
    [InlineData("zarnick-garme", 0.4476)]
    public void AStripTheoryIsShownFarBehindShufordInPurePlaning(string model, double rms)
    {
        var pure = Of(model).Comparisons[0];
        Assert.Equal((170, "shuford"), (pure.Own.All.Count, pure.BestOther.Model.Id));
        Assert.Equal(rms, pure.Own.All.Rms, 0.0001);
    }

    /// <summary>It has no lift on the nine rows at infinite CV. The page must not let them pass for its error at a real speed.</summary>
    [Fact]
    public void GarmesErrorIsAlsoShownWithoutTheRowsAtInfiniteSpeed()
    {
        var page = ModelPage.Of(BundledRun, Of("zarnick-garme"), new([], "", []));
        Assert.Contains("| 44.8\u00a0%; 39.5\u00a0% on the 161", page.Text);
    }

    /// <summary>Its own variant with spray is as good, and is no other model.</summary>
    [Fact]
    public void GarmesFormIsShownAheadOfTheOthersInFridsmasPlaningTrim()
    {
        var trim = Of("zarnick-garme").Comparisons.Single(line => line.Group is { Name: "fridsma", Status: Status.Planing });
        Assert.Equal("brown-1971", trim.BestOther.Model.Id);
        Assert.True(trim.Own.Differences.Rms < trim.BestOther.Differences.Rms);
    }

    [Fact]
    public void AFlatPlateTheoryIsComparedOnFlatPlatesAlone() =>
        Assert.Equal("flat, sharp chines", Assert.Single(Of("sottorf").Comparisons).Group.Name);

    [Fact]
    public void OnlyWagnersPlateHasPressuresAndBothPeakAtOne()
    {
        var curves = Of("wagner-2d").Pressure!;
        Assert.Equal(1, curves.Planing.MaxBy(at => at.Pressure).Place, 1e-9);
        Assert.Equal(1, curves.Airfoil.MaxBy(at => at.Pressure).Place, 1e-9);
        Assert.Null(Of("wagner").Pressure);
    }

    private static ModelResults Of(string model) => ModelResults.Of(BundledRun, ModelCatalog.Get(model).Info);
}
