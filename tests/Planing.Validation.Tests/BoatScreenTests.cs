using Planing.Validation.Datasets;
using Planing.Validation.Scoring;
using Planing.Validation.Screening;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>What a row says of its rig must reach the balance. The rows are stand-ins, for these tests only.</summary>
public class BoatScreenTests
{
    private static readonly Descriptor Hull = Descriptor.None with { DeadriseDeg = 20, Beam = "0.5 m", Viscosity = "1e-6 m2/s", VcgB = 0.3 };

    [Fact]
    public void TheBoatHasTheRowsThrustLineAndTheDatasetsAllowance()
    {
        var boat = BoatScreen.Run(Run(tow: 0.2, thrust: 8, allowance: 0.0004)).Single().Boat;
        Assert.Equal((0.1, 8, 0.0004), (boat.TowHeight, Math.Round(boat.ThrustAngle.Degrees, 9), boat.Allowance));
        Assert.False(boat.ForcesThroughCenter);
    }

    [Fact]
    public void APullAboveTheCenterOfGravityPressesTheBowDown() =>
        Assert.True(Predict(Quantity.Trim, Run(tow: 0.2)) < Predict(Quantity.Trim, Run(tow: -0.2)));

    [Fact]
    public void APullUpwardCarriesSomeOfTheWeightAndLessensTheResistance() =>
        Assert.True(Predict(Quantity.Resistance, Run(thrust: 20)) < Predict(Quantity.Resistance, Run(thrust: -20)));

    [Fact]
    public void RoughnessAddsResistance() => Assert.True(Predict(Quantity.Resistance, Run(allowance: 0.0004)) > Predict(Quantity.Resistance, Run()));

    [Fact]
    public void OnlyARowThatCanBeScoredHasABoat()
    {
        var points = Screen.Run(Data("c_delta,lcg_b,cv,trim_deg\n0.6,2,0.5,1\n0.6,2,3,4\n-,2,3,4\n0.6,2,1.5,3", Hull));
        Assert.Equal([null, 2, null, 4], points.Select(point => point.FreeRunning?.Row));
    }

    private static Dataset Run(double tow = 0, double thrust = 0, double? allowance = null) =>
        Data($"c_delta,lcg_b,cv,tow_b,thrust_deg,trim_deg,drag_weight\n0.6,2,3,{tow},{thrust},4,0.15", Hull with { Allowance = allowance });

    private static double Predict(Quantity quantity, Dataset run) => ScoredRun.Of([run], [ModelCatalog.Get("savitsky")]).Boats.Columns[0][quantity, 0]!.Value;
}
