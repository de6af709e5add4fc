namespace Planing.Validation.Tests;

/// <summary>On Clement's example, whose area is 50,000 lb/(0.0575·(84.39 ft/s)²) = 122.10 ft².</summary>
public class SizingTests
{
    private static readonly SurfaceSizing Example = SurfaceSizing.Run(Duty.Clements, 2, 0.0575, UnitSystem.Imperial);

    [Fact]
    public void TheChordsTaperByHalfAboutTheMeanLength()
    {
        var json = Example.ToJson();
        Assert.Equal(10.418, (double)json["root_chord_ft"]!, 0.001);
        Assert.Equal(5.209, (double)json["tip_chord_ft"]!, 0.001);
        Assert.Equal(3.175, (double)json["root_chord_m"]!, 0.001);
        Assert.Equal(1.588, (double)json["tip_chord_m"]!, 0.001);
    }

    [Fact]
    public void AStabilizerTakesATenthOfTheAreaAndLeavesTheTrim()
    {
        Assert.Equal(109.89, Example.WithStabilizer.Area / (0.3048 * 0.3048), 0.01);
        Assert.Equal(Example.Design.Condition.Trim, Example.WithStabilizer.Condition.Trim);
        Assert.Contains("area 109.9 ft² and span 14.8 ft", Example.ToString());
    }

    /// <summary>Worked apart from this code. On a flat plate the spray goes straight ahead.</summary>
    [Theory]
    [InlineData(12.5, 48.177)]
    [InlineData(0, 180)]
    public void TheSprayLeavesAtSavitskysAngle(double deadrise, double expected)
    {
        var sizing = SurfaceSizing.Run(Duty.Clements with { Deadrise = Angle.FromDegrees(deadrise) }, 2, 0.0575);
        Assert.Equal(expected, (double)sizing.ToJson()["spray_deg"]!, 0.0005);
    }

    [Fact]
    public void AnAllowanceAddsToTheDragAndLeavesTheSurface()
    {
        var rough = SurfaceSizing.Run(Duty.Clements with { Allowance = 0.0004 }, 2, 0.0575);
        Assert.Equal(0.0575 / Example.Design.LiftDragRatio + 0.0004, 0.0575 / rough.Design.LiftDragRatio, 1e-9);
        Assert.Equal(Example.Design.Area, rough.Design.Area);
        Assert.Equal((0, 0.0004), ((double)Example.ToJson()["allowance"]!, (double)rough.ToJson()["allowance"]!));

        // 0.0575/(0.0575/9.65/(1 − 0.184) + 0.0004) = 7.5
        Assert.Contains("lift-drag ratio 7.5.", rough.ToString());
    }

    [Theory]
    [InlineData(-0.0001, "as in 0.0004")]
    [InlineData(0.4, "as in 0.0004")]
    [InlineData(double.NaN, "must be numbers")]
    public void AnImpossibleAllowanceIsRefused(double allowance, string remedy) =>
        Given.AssertRefused(() => SurfaceSizing.Run(Duty.Clements with { Allowance = allowance }, 2), "allowance", remedy);

    [Fact]
    public void TheDragsShortfallIsTheOneThatTheReportScores()
    {
        var score = Pipeline
            .Run([Dataset.Load("chambliss-boyd-20")], [ModelCatalog.Get("shuford")])
            .Scores.Single(score => score is { Status: Status.Pure, Quantity: Quantity.Drag });
        Assert.Equal(score.Bias, (double)Example.ToJson()["drag_bias"]!, 1e-6);

        // 9.65·(1 − 0.184) = 7.9
        Assert.All(
            ["On 8 pure-planing runs", "2° to 4°, this drag is 18 % too low", "lift-drag ratio 7.9.", "7.2 where he has 6.0"],
            words => Assert.Contains(words, Example.ToString())
        );
    }
}
