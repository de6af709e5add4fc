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

    [Fact]
    public void TheDragsShortfallIsTheOneThatTheReportScores()
    {
        var score = Pipeline
            .Run([Dataset.Load("chambliss-boyd-20")], [ModelCatalog.Get("shuford")])
            .Scores.Single(score => score is { Status: Status.Pure, Quantity: Quantity.Drag });
        Assert.Equal(score.Bias, (double)Example.ToJson()["drag_bias"]!, 1e-6);

        // 9.65·(1 − 0.184) = 7.9
        Assert.All(
            ["On 8 pure-planing runs", "at 2° to 4°, it is 18 % too low", "lift-drag ratio 7.9.", "L/D 7.2, against his 6.0"],
            words => Assert.Contains(words, Example.ToString())
        );
    }
}
