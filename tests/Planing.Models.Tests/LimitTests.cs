using CsCheck;
using Planing.Models.Theories;
using static Planing.Models.Tests.Cases;

namespace Planing.Models.Tests;

/// <summary>Limits, continuity and trends, over seeded conditions in which every input varies.</summary>
public class LimitTests
{
    private static readonly Gen<(double Trim, double Length, double Deadrise, double Cv)> Any = Gen.Select(Trim, Length, Deadrise, Speed);

    [Theory]
    [InlineData("shuford")]
    [InlineData("calibrated")]
    [InlineData("shuford-wagner")]
    [InlineData("brown-1971")]
    [InlineData("savitsky")]
    [InlineData("korvin-savitsky-lehman")]
    [InlineData("schnitzer")]
    public void VeeTendsToTheFlatPlate(string model) =>
        Any.ForAll(c => Near.Equal(Lift(model, At(c.Trim, c.Length, 0, c.Cv)), Lift(model, At(c.Trim, c.Length, 1e-8, c.Cv)), 1e-5));

    [Theory]
    [InlineData("savitsky", "korvin-savitsky-lehman")]
    [InlineData("shuford-buoyant", "shuford")]
    public void GravityVanishesAtHighSpeed(string model, string weightless) =>
        Any.ForAll(c =>
            Assert.Equal(Lift(weightless, At(c.Trim, c.Length, c.Deadrise)), Lift(model, At(c.Trim, c.Length, c.Deadrise, 1e7)), 1e-10)
        );

    [Fact]
    public void ShufordRisesWithTrimAndFallsWithLengthAndDeadrise() =>
        Any.ForAll(c =>
        {
            var lift = Lift("shuford", At(c.Trim, c.Length, c.Deadrise));
            Assert.True(Lift("shuford", At(c.Trim + 0.01, c.Length, c.Deadrise)) > lift);
            Assert.True(Lift("shuford", At(c.Trim, c.Length + 0.01, c.Deadrise)) < lift);
            Assert.True(Lift("shuford", At(c.Trim, c.Length, c.Deadrise + 0.01)) < lift);
            Assert.InRange(Predict("shuford", At(c.Trim, c.Length, c.Deadrise)).CenterOfPressure!.Value, 0.5, 0.875);
        });

    [Fact]
    public void ShufordFlagsExactlyTheDryChinesAndTheBuoyantRuns() =>
        Any.ForAll(c =>
        {
            var condition = At(Math.Min(c.Trim, 30), c.Length, Math.Min(c.Deadrise, 40), c.Cv);
            var buoyant = PurePlaning.Buoyancy(condition) > PurePlaning.AllowedBuoyancy(condition.Trim);
            Assert.Equal(PurePlaning.ChinesAreDry(condition) || buoyant, !Predict("shuford", condition).InRange);
        });

    [Fact]
    public void DryChineLiftDoesNotDependOnLength() =>
        Any.ForAll(c =>
        {
            var immersion = Math.Tan(c.Deadrise * Math.PI / 180) / Math.Tan(c.Trim * Math.PI / 180) / (2 * Math.PI);
            Near.Equal(
                Lift("shuford", At(c.Trim, immersion, c.Deadrise)),
                Shuford.LiftAtChineImmersion(At(c.Trim, immersion * c.Length / 10, c.Deadrise)),
                1e-12
            );
        });

    [Fact]
    public void PerryMeetsWagnerAndBollayAtTheExtremes() =>
        Trim.ForAll(trim =>
        {
            Near.Equal(Lift("wagner-2d", At(trim, 1)), Lift("perry", At(trim, 1e-7)), 1e-5);
            Near.Equal(Lift("wagner-2d", At(trim, 1)), Lift("perry-lifting-line", At(trim, 1e-7)), 1e-5);
            Near.Equal(
                Lift("bollay", At(trim, 1)) / Lift("airfoil-crossflow", At(trim, 1) with { Flow = Flow.Airfoil }),
                Perry.LiftRatio(At(trim, 1e9)),
                1e-6
            );
        });

    [Fact]
    public void BrownIsContinuousWhereItsFormsMeet() =>
        Any.ForAll(c =>
        {
            var critical = Math.Tan(c.Deadrise * Math.PI / 180) / Math.Tan(c.Trim * Math.PI / 180) / 2;
            double OnKeel(double keel) => Lift("brown", At(c.Trim, c.Length, c.Deadrise) with { ChineLength = 0, KeelLength = keel });

            Near.Equal(Lift("brown", At(c.Trim, 1 - 1e-10)), Lift("brown", At(c.Trim, 1 + 1e-10)), 1e-7);
            Near.Equal(OnKeel(critical * (1 - 1e-10)), OnKeel(critical * (1 + 1e-10)), 1e-6);
        });

    [Fact]
    public void DeepFoilIsAnAirfoilAndShallowOneLiftsLess() =>
        Gen.Select(Trim, Length, Seeded.Between(0, 3))
            .ForAll(c =>
            {
                const string model = "wadlin-christopher-submerged";
                var foil = At(c.Item1, c.Item2) with { Flow = Flow.Submerged };
                Near.Equal(Lift(model, foil with { Flow = Flow.Airfoil }), Lift(model, foil with { Depth = 1e5 }), 1e-7);
                Assert.True(Lift(model, foil with { Depth = c.Item3 }) < Lift(model, foil with { Depth = c.Item3 + 0.1 }));
                Assert.Equal(0.5, WadlinChristopherSubmerged.K3(foil.Trim, foil.AspectRatio, 0), 1e-12);
            });

    [Fact]
    public void CalibrationStaysBoundedFarFromTheData() =>
        Gen.Select(Seeded.Between(0.01, 89), Seeded.Between(-6, 6), Seeded.Between(0, 89))
            .ForAll(c =>
            {
                var condition = At(c.Item1, Math.Exp(c.Item2), c.Item3);
                var (ours, his) = (Predict("calibrated", condition), Predict("shuford", condition));
                Assert.InRange(ours.Lift / his.Lift, 1, 1.2);
                Assert.InRange(ours.CenterOfPressure!.Value / his.CenterOfPressure!.Value, 0.9, 1.1);
            });

    [Fact]
    public void FrictionSolvesSchoenherrsEquation() =>
        Seeded
            .Between(0, 11)
            .ForAll(power =>
            {
                var friction = Schoenherr.Friction(Math.Pow(10, power));
                Assert.Equal(power + Math.Log10(friction), 0.242 / Math.Sqrt(friction), 1e-10);
                Near.Equal(Math.Pow(10, power), Schoenherr.Reynolds(friction), 1e-10);
            });
}
