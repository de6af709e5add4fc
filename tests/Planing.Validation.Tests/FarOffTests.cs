using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>Bundled runs, with one mistake put into each copy.</summary>
public class FarOffTests
{
    [Fact]
    public void NoBundledSetIsFarOff() => Assert.Empty(Dataset.Bundled.SelectMany(FarOffWarnings));

    [Theory]
    [InlineData(1, 0.5, 1, "the drag is that of half")]
    [InlineData(1, 2.2, 1, "the drag was doubled")]
    [InlineData(1, 1 / 9.80665, 1, "the drag is in kgf but marked N")]
    [InlineData(1 / 4.448, 1 / 4.448, 1, "the forces are in lb but marked N")]
    [InlineData(1, 1, 3.2, "the speed is that of the full-scale ship")]
    [InlineData(9.80665, 1, 1, "the lift or weight is in N but marked kgf")]
    [InlineData(1, 0.02, 1, "Check the units")]
    public void AFreeRunningSlipIsNamedByItsSize(double weight, double drag, double speed, string cause) =>
        Assert.Contains(cause, FarOffWarnings(Fridsma(weight, drag, speed)).Single().ForTool);

    [Fact]
    public void SoIsAnLcgFromMidship()
    {
        var warning = FarOffWarnings(Fridsma(lcg: boat => boat.Length!.Value / 2 - boat.Lcg)).Single().ForTool;
        Assert.Contains("the LCG is measured aft from midship", warning);
        Assert.DoesNotContain("half of", warning);
    }

    /// <summary>As far as a real hull has been found from the theories.</summary>
    [Fact]
    public void FortyFivePercentAndThreeDegreesAreNotFarOff() => Assert.Empty(FarOffWarnings(Fridsma(drag: 1.45, trim: 3)));

    [Theory]
    [InlineData(0.5, 0, "half of a symmetric model")]
    [InlineData(2, 0, "were doubled")]
    [InlineData(1, 1, "on beam squared, not on wetted area")]
    public void SoIsOneAtFixedTrim(double factor, int power, string cause)
    {
        var rows = Runs.Select(run => $"{run[0]},{run[1]},{run[2]},{factor * run[3] * Math.Pow(run[2], power)}");
        Assert.Contains(cause, FarOffWarnings(Data(string.Join('\n', ["trim,cv,lm_b,cl_area", .. rows]))).Single().ForTool);
    }

    [Fact]
    public void ScatterBothWaysIsNotFarOff()
    {
        var rows = Runs.Select((run, index) => $"{run[0]},{run[1]},{run[2]},{run[3] * (index < 4 ? 0.4 : 2)}");
        Assert.Empty(FarOffWarnings(Data(string.Join('\n', ["trim,cv,lm_b,cl_area", .. rows]))));
    }

    [Fact]
    public void TheRowsAreStillScoredWhicheverModelsAreAskedFor()
    {
        var run = Pipeline.Run([Fridsma(drag: 0.5)], [ModelCatalog.Get("shuford")]);
        Assert.Contains(run.Warnings, warning => warning.IsAboutInput && warning.Text.EndsWith("LoadOptions.AllowFarOff", StringComparison.Ordinal));
        Assert.Contains(run.Scores, score => score is { Quantity: Quantity.Resistance, Bias: > 1 });
    }

    private static Dataset Fridsma(double weight = 1, double drag = 1, double speed = 1, double trim = 0, Func<Boat, double>? lcg = null)
    {
        var rows = BoatScreen.Run(Dataset.Load("fridsma-1971")).Select(row =>
            $"{row.Case.Section.Deadrise.Degrees},{row.Boat.Length},{speed * row.Speed},{weight * row.Boat.Weight},{lcg?.Invoke(row.Boat) ?? row.Boat.Lcg},{row.TrimDeg + trim},{drag * row.DragWeight * row.Boat.Weight}"
        );
        var tank = Descriptor.None.With(Field.Beam, "9 in").With(Field.Density, "1000 kg/m3").With(Field.Viscosity, "1e-6 m2/s");
        return Data(string.Join('\n', ["deadrise,LOA (m),Speed (m/s),Weight (N),LCG (m),trim,Drag (N)", .. rows]), tank);
    }

    private static IEnumerable<Message> FarOffWarnings(Dataset dataset) => FarOff.Warnings(dataset, Screening.Screen.Run(dataset));
}
