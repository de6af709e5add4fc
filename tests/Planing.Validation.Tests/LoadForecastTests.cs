using CsCheck;

namespace Planing.Validation.Tests;

public class LoadForecastTests
{
    private static readonly PredictOptions Ski = new() { Beam = 0.5, Density = 1000, Viscosity = 1e-6 };
    private static readonly Section Vee = Section.Vee(Angle.FromDegrees(20));

    private static readonly Gen<Section> Sections = Gen.OneOf(
        Gen.Const(Section.Flat),
        Gen.Const(Section.Flat with { Planform = Planform.Triangular }),
        Gen.Const(Section.Vee(Angle.FromDegrees(16)) with { Chine = ChineShape.Flared }),
        Seeded.Between(1, 45).Select(degrees => Section.Vee(Angle.FromDegrees(degrees)))
    );

    /// <summary>Every model of planing that can be evaluated.</summary>
    public static TheoryData<string> Theories =>
        [
            .. ModelCatalog
                .All.Select(model => model.Info.Id)
                .Except(["locke", "weinig", "prandtl", "airfoil-crossflow", "wadlin-christopher-submerged"]),
        ];

    [Theory]
    [MemberData(nameof(Theories))]
    public void FeedingAPredictedLiftBackReturnsItsLength(string id)
    {
        var (options, returned) = (Only(id), 0);
        Gen.Select(Seeded.Between(2, 30), Seeded.Between(Math.Log(0.3), Math.Log(20)), Seeded.Between(1, 25), Sections)
            .ForAll(drawn =>
            {
                var (trim, length, cv, section) = (Angle.FromDegrees(drawn.Item1), Math.Exp(drawn.Item2), drawn.Item3, drawn.Item4);
                var forward = Forecast.Run(new Condition(trim, length, section) { SpeedCoefficient = cv }, options).Models;

                // A lift below zero or above the stagnation pressure is no load that a surface could carry.
                if (forward is [{ Prediction.Lift: > 0 and < 1 } given])
                {
                    var back = LoadForecast.Run(given.LiftForce!.Value, Similarity.Speed(cv, 0.5), trim, section, options);
                    var deeper = Forecast.Run(new Condition(trim, 1.0001 * length, section) { SpeedCoefficient = cv }, options).Models;
                    if (deeper is [var next] && next.LiftForce < given.LiftForce)
                    {
                        // Where the lift falls with length, the answer is the shorter, stable length, and this one is named beside it.
                        Assert.Equal("farshing", id);
                        Assert.InRange(back.Models[0].LengthBeam, 0, length);
                        Assert.Contains($"falls back to the load at lm/b {length:G4},", back.ToString());
                    }
                    else
                    {
                        Near.Equal(length, Assert.Single(back.Models).LengthBeam, 1e-4);
                        Assert.Equal(given.Status, back.Models[0].Status);
                        returned++;
                    }
                }
            });
        Assert.True(returned >= 10, $"Only {returned} cases were tried.");
    }

    [Fact]
    public void EveryAnswerCarriesTheLoadAndIsPossible() =>
        Gen.Select(Seeded.Between(0.5, 40), Seeded.Between(0, 6), Seeded.Between(1, 50), Sections)
            .ForAll(
                drawn =>
                {
                    var (trim, weight) = (Angle.FromDegrees(drawn.Item1), Math.Pow(10, drawn.Item2));
                    var forecast = LoadForecast.Run(weight, drawn.Item3, trim, drawn.Item4, Ski);
                    Assert.Equal(ModelCatalog.All.Count, forecast.Models.Count + forecast.NoLength.Count);
                    Assert.All(forecast.Models, answer =>
                    {
                        Near.Equal(weight, answer.LiftForce, 2e-6);
                        Assert.InRange(answer.LengthBeam, 9e-4, 30);
                        Assert.True(answer.DragForce > weight * Math.Tan(trim.Radians));
                        Assert.True(answer.Status == Status.ChinesDry ? !answer.InRange : answer.Prediction.CenterOfPressure is null or (> 0 and < 1.2));
                    });
                },
                count: 100
            );

    /// <summary>Sottorf's CL = 0.845·τ/√λ can be solved by hand: λ = (CLb/(0.845·τ))². Here CLb = 5000/(500·20²·0.5²) = 0.1.</summary>
    [Fact]
    public void TheLengthAndDragAreThoseWorkedByHand()
    {
        var answer = Assert.Single(LoadForecast.Run(5000, 20, Angle.FromRadians(0.1), Section.Flat, Only("sottorf")).Models);
        Near.Equal(1.400511, answer.LengthBeam, 1e-6);

        // At Re = 1.4005e7, 0.242/√Cf = log₁₀(Re·Cf) = 4.590 for Cf = 0.002780. The wetted area is 0.35013 m².
        Near.Equal(5000 * Math.Tan(0.1) + 0.002780 * 200_000 * 0.35013, answer.DragForce, 2e-4);
    }

    [Theory]
    [InlineData("shuford", 0, 1e6, "too heavy")]
    [InlineData("wagner", 0, 20_000, "too heavy")] // Its lift on beam squared levels off at (π/2)·sin τ, which is 10.9 kN here.
    [InlineData("zarnick", 0, 100, "too light")] // A flat plate takes up all its added mass at the leading edge.
    [InlineData("zarnick", 20, 10, "chines would be dry")]
    [InlineData("savitsky", 0, 400, "stagnation pressure")]
    [InlineData("perry-measured", 0, 20_000, "up to lm/b 1 ")]
    [InlineData("perry", 20, 5000, "only for these sections")]
    public void ALoadThatNoLengthCarriesSaysWhy(string id, double deadrise, double weight, string reason)
    {
        var forecast = LoadForecast.Run(weight, 20, Angle.FromDegrees(8), Section.Vee(Angle.FromDegrees(deadrise)), Only(id));
        Assert.Empty(forecast.Models);
        Assert.Contains(reason, forecast.NoLength[id]);
        Assert.Contains("no wetted length carries", Assert.Single(forecast.Warnings).Text);
    }

    /// <summary>Crewe's B changes at A = 2, so that his lift jumps there.</summary>
    [Fact]
    public void ALoadInsideAJumpHasNoLength()
    {
        var trim = Angle.FromDegrees(20);
        double LiftAt(double length) =>
            Forecast.Run(new Condition(trim, length, Section.Flat) { SpeedCoefficient = Similarity.SpeedCoefficient(20, 0.5) }, Only("crewe")).Models[0].LiftForce!.Value;

        var between = (LiftAt(0.5) + LiftAt(0.500001)) / 2;
        Assert.Contains("jumps past the load at lm/b 0.5", LoadForecast.Run(between, 20, trim, Section.Flat, Only("crewe")).NoLength["crewe"]);
        Assert.Equal(0.5, LoadForecast.Run(LiftAt(0.5), 20, trim, Section.Flat, Only("crewe")).Models[0].LengthBeam, 6);
    }

    /// <summary>CLb = 0.1·λ·(4 − λ) is 0.3 at λ 1 and 3. At 3 a surface that sank would lose lift, and sink further.</summary>
    [Fact]
    public void OfTwoLengthsTheStableOneIsGiven() =>
        Assert.Equal(1, LoadForecast.Run(15_000, 20, Angle.FromDegrees(8), Section.Flat, Ski with { Models = [new Humped()] }).Models[0].LengthBeam, 6);

    /// <summary>At 8° and 20° the chines touch at λ = tan β/(2π·tan τ) = 0.41218, where Shuford's CLb is 0.051018, or 2,551 N.</summary>
    [Theory]
    [InlineData(2540, true)]
    [InlineData(2560, false)]
    public void ChinesAreDryBelowTheLiftAtImmersion(double weight, bool dry)
    {
        var forecast = LoadForecast.Run(weight, 20, Angle.FromDegrees(8), Vee, Only("shuford"));
        Assert.Equal((dry, !dry), (forecast.Models[0].Status == Status.ChinesDry, forecast.Models[0].InRange));
        Assert.Equal(dry, forecast.Warnings.Any(warning => warning.Text.Contains("chines would be dry")));
    }

    [Fact]
    public void RowsInMemoryMayGiveALoadCoefficient()
    {
        Measurement row = new() { Trim = Angle.FromRadians(0.1), Deadrise = Angle.FromDegrees(0), SpeedCoefficient = 10, Load = 5 };
        var table = Dataset.FromMeasurements("run", [row, row with { Load = 0 }], new() { AsConditions = true });
        var rows = ForecastTable.Run(table, Only("sottorf")).Rows.ToList();
        Near.Equal(1.400511, rows[0][0].LengthBeam, 1e-6);
        Assert.Empty(rows[1]);
    }

    /// <summary>The lines between the marks are those of the manual.</summary>
    [Fact]
    public void TheManualsExampleRuns()
    {
        var path = Repository.Path("docs/examples/take-off.csv");

        // Example begins
        var ski = new PredictOptions { Beam = 0.45, Density = 1025, Models = [ModelCatalog.Get("shuford-buoyant")] };
        var section = Section.Vee(Angle.FromDegrees(10));

        // One condition: 4,400 N at 18 m/s.
        var answer = LoadForecast.Run(weight: 4400, speed: 18, Angle.FromDegrees(10), section, ski).Models[0];

        // A whole take-off run.
        var given = new LoadOptions { AsConditions = true, Beam = "0.45 m", Density = "1025 kg/m3", Deadrise = section.Deadrise };
        var run = ForecastTable.Run(Dataset.Load(path, given), ski).Rows.ToList();
        // Example ends

        Near.Equal(answer.LengthBeam, run[2][0].LengthBeam, 1e-9);
        var source = File.ReadLines(Repository.Path("tests/Planing.Validation.Tests/LoadForecastTests.cs")).Select(line => line.Trim());
        var example = source.SkipWhile(line => line != "// Example begins").Skip(1).TakeWhile(line => line != "// Example ends");
        Assert.Contains($"```csharp\n{string.Join('\n', example)}\n```", File.ReadAllText(Repository.Path("docs/predicting.md")).ReplaceLineEndings("\n"));
    }

    [Theory]
    [InlineData(0, 20, 8)]
    [InlineData(double.NaN, 20, 8)]
    [InlineData(5000, -1, 8)]
    [InlineData(5000, 20, 90)]
    public void ImpossibleValuesAreRefused(double weight, double speed, double trim) =>
        Assert.Throws<InputException>(() => LoadForecast.Run(weight, speed, Angle.FromDegrees(trim), Vee, Ski));

    [Fact]
    public void TheDensityIsNeverAssumed() =>
        Assert.Throws<InputException>(() => LoadForecast.Run(5000, 20, Angle.FromDegrees(8), Vee, Ski with { Density = null }));

    private static PredictOptions Only(string id) => Ski with { Models = [ModelCatalog.Get(id)] };

    private sealed class Humped : IModel
    {
        public ModelInfo Info { get; } = new("humped", "Lift that rises and falls");

        public Prediction? Predict(in Condition condition) => new(0.1 * (4 - condition.LengthBeam));
    }
}
