using Planing.Validation.Screening;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>What screening keeps of a row, and how it knows a bundled one. Rows that are not copies are stand-ins.</summary>
public class ScreenTests
{
    [Fact]
    public void AnImpossibleMeasurementIsDroppedAndTheOthersKept()
    {
        var points = Screen.Run(Data("trim_deg,cv,lm_b,cl_area,lcp_lm\n8,18,2.5,0.084,0.7\n8,18,1.3,0.12,0.7\n8,18,4.5,0.062,-0.7\n8,18,3,-,-"));
        Assert.Equal((Status.Pure, 0.062, double.NaN), (points[2].Status, points[2].Measured.Lift, points[2].Measured[Quantity.CenterOfPressure]));
        Assert.Equal((4, Status.Quarantined), (points[3].Row, points[3].Status));
        Assert.Contains("no cl_area", points[3].Reason);
    }

    [Fact]
    public void AnImpossibleTrimIsNotAFreeRunningMeasurement()
    {
        var row = BoatScreen.Run(Data($"{StandInHull.Header}0.6,2,3,4,0.15\n0.6,2,2.5,4,0.14\n0.6,2,1.2,-0.2,0.1", StandInHull.Hull)).Last();
        Assert.Equal((double.NaN, 0.1), (row.TrimDeg, row.DragWeight));
    }

    [Fact]
    public void AHeightWithoutATowLeavesTheForcesThroughTheCenter() =>
        Assert.True(BoatScreen.Run(Data($"{StandInHull.Header}0.6,2,3,4,0.15", StandInHull.Hull with { VcgB = 0.3 })).Single().Boat.ForcesThroughCenter);

    [Fact]
    public void ASeriesTakesTheHullsLengthToHalfABeam() =>
        Assert.Equal(4.5, BoatScreen.Run(Data($"{StandInHull.Header}0.6,2,3,4,0.15", StandInHull.Hull with { LoaB = 4.6 })).Single().Series.LoaBeam);

    [Theory]
    [InlineData(1, true)]
    [InlineData(1.05, false)]
    public void ARepeatOfFridsmasConditionIsHisRunOnlyWithHisResistance(double factor, bool isCopy)
    {
        var run = BoatScreen.Run(Dataset.Load("fridsma-1969")).First();
        var repeat = Data($"{StandInHull.Header}0.608,{run.Case.LcgBeam},{run.Case.Cv},{run.TrimDeg},{factor * run.DragWeight}", StandInHull.Hull);
        Assert.Equal(isCopy, KnownRuns.Originals(repeat).Length > 0);
    }

    /// <summary>His two columns of lift differ by their rounding, so a copy of only the second has other numbers.</summary>
    [Fact]
    public void ACopyOfShufordsLiftOnBeamIsKnown()
    {
        var row = Dataset.Load("shuford-2").Rows().At(0);
        var copy = Data($"trim_deg,cv,lm_b,cl_beam\n{row[Reading.Variable.Trim]},18,{row[Reading.Variable.Length]},{row[Reading.Field.ClBeam]}");
        Assert.Equal("shuford-2", KnownRuns.Originals(copy).Single().Id);
    }

    [Fact]
    public void ASectionsLabelSaysWhatSetsItApart()
    {
        Assert.Equal("flat triangle, sharp chines", new SectionKey(Flow.Planing, Planform.Triangular, ChineShape.Sharp, null, 0).Label);
        Assert.Equal("20° V, chine strips (C 1.50)", new SectionKey(Flow.Planing, Planform.Rectangular, ChineShape.Strips, 1.5, 20).Label);
        Assert.Equal("flat, airfoil, no lift at -2°", new SectionKey(Flow.Airfoil, Planform.Rectangular, ChineShape.Sharp, null, 0, -2).Label);
        Assert.Equal(0, SectionKey.Of(Section.Flat).DeadriseDeg);
    }
}
