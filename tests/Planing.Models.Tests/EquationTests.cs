using Planing.Models.Theories;
using static Planing.Models.Tests.Cases;

namespace Planing.Models.Tests;

public class EquationTests
{
    /// <summary>The expected values were worked apart from this code, from the equations in the form that the sources print them.</summary>
    [Theory]
    [InlineData("shuford", 12, 3, 0, 0.132631253)]
    [InlineData("shuford", 24, 5, 40, 0.161520054)]
    [InlineData("shuford-buoyant", 12, 3, 0, 0.135681778)]
    [InlineData("shuford-buoyant", 12, 3, 20, 0.105868073)]
    [InlineData("brown-1971", 12, 3, 20, 0.1057932174)]
    [InlineData("shuford-1954", 12, 3, 0, 0.120974054)]
    [InlineData("farshing", 12, 3, 0, 0.101025493)]
    [InlineData("farshing", 24, 0.8, 0, 0.611329989)]
    [InlineData("shuford-wagner", 12, 3, 0, 0.1326312534)]
    [InlineData("shuford-wagner", 24, 5, 40, 0.169633941)]
    [InlineData("vee-drag", 24, 5, 40, 0.161520054)]
    [InlineData("farshing-divided", 12, 3, 0, 0.1255912972)]
    [InlineData("farshing-divided", 24, 0.8, 0, 0.4426708677)]
    [InlineData("sedov", 9, 2, 0, 0.09299864617)]
    [InlineData("perring-johnston", 9, 2, 0, 0.1056646669)]
    [InlineData("crewe", 12, 3, 0, 0.134210579)]
    [InlineData("crewe", 12, 0.5, 0, 0.272702224)]
    [InlineData("korvin-savitsky-lehman", 6, 3, 15, 0.0393485251)]
    [InlineData("schnitzer", 12, 3, 0, 0.13715973)]
    [InlineData("schnitzer", 12, 3, 20, 0.0932645135)]
    [InlineData("brown", 12, 0.6, 0, 0.283176387)]
    [InlineData("brown", 12, 3, 0, 0.132653383)]
    [InlineData("brown", 12, 3, 20, 0.096452775)]
    [InlineData("brown", 4, 1.2, 20, 0.0173626599)]
    [InlineData("wagner-2d", 9, 2, 0, 0.381957285)]
    [InlineData("wagner", 9, 2, 0, 0.0982906732)]
    [InlineData("bollay", 9, 2, 0, 0.0212652064)]
    [InlineData("sottorf", 9, 2, 0, 0.0938559021)]
    [InlineData("korvin", 9, 2, 0, 0.0932824714)]
    [InlineData("perry-lifting-line", 9, 2, 0, 0.0763914569)]
    [InlineData("perry", 9, 2, 0, 0.0690479656)]
    [InlineData("wadlin-christopher", 9, 2, 0, 0.110100667)]
    [InlineData("weinig", 9, 2, 0, 0.171243911)]
    [InlineData("prandtl", 9, 2, 0, 0.196581346)]
    [InlineData("airfoil-crossflow", 9, 2, 0, 0.0483409082)]
    [InlineData("wadlin-christopher-submerged", 9, 2, 0, 0.202226166)]
    public void LiftMatchesAnIndependentEvaluation(string model, double trim, double length, double deadrise, double expected)
    {
        var condition = At(trim, length, deadrise);
        var prediction = ModelCatalog.Get(model).Predict(condition) ?? Predict(model, condition with { Flow = Flow.Airfoil });
        Near.Equal(expected, prediction.Lift, 1e-8);
    }

    [Theory]
    [InlineData(0, 0, 0.303840833)]
    [InlineData(20, 0, 0.386163032)]
    [InlineData(0, -3, 0.441032315)]
    [InlineData(30, -3, 0.558570901)]
    public void SubmergedLiftMatchesAnIndependentEvaluation(double dihedral, double zeroLift, double expected) =>
        Near.Equal(
            expected,
            Lift(
                "wadlin-christopher-submerged",
                At(8, 0.25) with
                {
                    Flow = Flow.Submerged,
                    Depth = 0.3,
                    Dihedral = Angle.FromDegrees(dihedral),
                    Section = new() { ZeroLiftAngle = Angle.FromDegrees(zeroLift) },
                }
            ),
            1e-8
        );

    [Fact]
    public void TriangularPlateFollowsEquations24And26And30()
    {
        // At 30° and A = 1/2: L = (π/2)(1/3)(π/6)(3/4), and X = (4/3)(1/4)(3√3/8).
        var (linear, crossflow) = (Math.PI * Math.PI / 48, Math.Sqrt(3) / 8);
        var plate = At(30, 2, cv: 5) with { Section = Section.Flat with { Planform = Planform.Triangular } };
        Near.Equal(linear + crossflow, Lift("shuford", plate), 1e-12);
        Near.Equal((linear + 2 * crossflow / 3) / (linear + crossflow), Predict("shuford", plate).CenterOfPressure, 1e-12);
        Near.Equal(Math.Sqrt(3) / 75, PurePlaning.Buoyancy(plate), 1e-12);

        // The wedge under a triangle has its centroid at half the length, and half of its buoyancy counts.
        var buoyant = Math.Sqrt(3) / 150;
        var center = (linear + 2 * crossflow / 3 + buoyant / 2) / (linear + crossflow + buoyant);
        Near.Equal(center, Predict("shuford-buoyant", plate).CenterOfPressure, 1e-12);
    }

    [Theory]
    [InlineData("shuford")]
    [InlineData("shuford-buoyant")]
    [InlineData("calibrated")]
    public void DragIsFrictionPlusLiftTimesTanTrim(string model)
    {
        // tan 15° = 2 − √3
        var prediction = Predict(model, At(15, 2, 20) with { SkinFriction = 0.003 });
        Near.Equal(prediction.Lift * (2 - Math.Sqrt(3)) + 0.003, prediction.Drag, 1e-12);
        Assert.Null(Predict(model, At(15, 2, 20)).Drag);
    }

    /// <summary>A flat plate has no whisker spray, nor has a V at high trim. The others have a laminar and a turbulent one.</summary>
    [Theory]
    [InlineData(4, 0, 5e6, 0.005659940026)]
    [InlineData(24, 20, 5e6, 0.1144132248)]
    [InlineData(4, 20, 5e6, 0.005385667052)]
    [InlineData(4, 20, 5e8, 0.003705686144)]
    public void VeeDragMatchesAnIndependentEvaluation(double trim, double deadrise, double reynolds, double expected)
    {
        var prediction = Predict("vee-drag", At(trim, 3, deadrise) with { SkinFriction = Schoenherr.Friction(reynolds) });
        Near.Equal(expected, prediction.Drag, 1e-8);
        Assert.Null(prediction.CenterOfPressure);
        Assert.Null(Predict("vee-drag", At(trim, 3, deadrise)).Drag);
    }

    /// <summary>The displaced volume is cut into slices along the keel, apart from the three solids of equation 29.</summary>
    [Theory]
    [InlineData(0, 3, 3)]
    [InlineData(20, 2.5, 3.5)]
    [InlineData(40, 0.2, 1.6)]
    [InlineData(20, 0, 2)]
    public void BuoyancyActsAtTheCentroidOfTheDisplacedVolume(double deadrise, double chine, double keel)
    {
        const int slices = 20_000;
        var (volume, moment) = (0.0, 0.0);
        var (sin2τ, tanβ) = (Math.Sin(Math.PI / 9), Math.Tan(deadrise * Math.PI / 180));
        for (var i = 0; i < slices; i++)
        {
            var x = (i + 0.5) * keel / slices;
            var area = x < chine ? (chine - x) * sin2τ / 2 + tanβ / 4 : tanβ / 4 * Math.Pow((keel - x) / (keel - chine), 2);
            (volume, moment) = (volume + area * keel / slices, moment + x * area * keel / slices);
        }

        var λ = (chine + keel) / 2;
        var condition = At(10, λ, deadrise, cv: 2) with { ChineLength = chine, KeelLength = keel };
        var (pure, buoyant) = (Predict("shuford", condition), Predict("shuford-buoyant", condition));
        var added = buoyant.Lift - pure.Lift;
        Near.Equal(volume / (4 * λ), added, 1e-6);
        Near.Equal(moment / volume / λ, (buoyant.Lift * buoyant.CenterOfPressure - pure.Lift * pure.CenterOfPressure) / added, 1e-6);
    }

    [Fact]
    public void NegativeLiftIsNotClipped() => Assert.True(Lift("korvin-savitsky-lehman", At(2, 1, 40)) < 0);

    [Fact]
    public void PerryMeasuredInterpolatesAndNeverExtrapolates()
    {
        var wings = new Wings([new(1, [4, 12], [0.1, 0.3]), new(2, [4, 12], [0.2, 0.6])]);
        Prediction? Measured(Condition condition) => ModelCatalog.Get("perry-measured").Predict(condition with { Data = wings });

        Near.Equal(Perry.LiftRatio(At(8, 1 / 1.5)) * 0.3, Measured(At(8, 1 / 1.5))?.Lift, 1e-12);
        Near.Equal(Perry.LiftRatio(At(12, 1)) * 0.3, Measured(At(12, 1))?.Lift, 1e-12);
        Assert.All([At(3, 1), At(13, 1), At(8, 1.1), At(8, 0.4)], condition => Assert.Null(Measured(condition)));
    }

    [Theory]
    [InlineData(1, 0.2)] // The mean of two wings, at their first point.
    [InlineData(1.5, 0.25)]
    [InlineData(3, 0.4)]
    public void PerryMeasuredAveragesWingsOfOneAspectRatio(double aspectRatio, double airfoil)
    {
        var wings = new Wings([new(1, [4, 12], [0.1, 0.3]), new(1, [4, 8], [0.3, 0.5]), new(3, [4, 12], [0.4, 0.9])]);
        var condition = At(4, 1 / aspectRatio) with { Data = wings };
        Near.Equal(Perry.LiftRatio(condition) * airfoil, Lift("perry-measured", condition), 1e-12);
    }

    [Fact]
    public void AFlatPlateHasNoChineImmersion() => Assert.Null(Shuford.LiftAtChineImmersion(At(8, 2)));

    [Theory]
    [InlineData(0, 1, 0)]
    [InlineData(90, 1, 0)]
    [InlineData(double.NaN, 1, 0)]
    [InlineData(8, 0, 0)]
    [InlineData(8, 1, -1)]
    [InlineData(8, 1, 90)]
    public void ImpossibleConditionsCannotBeMade(double trim, double length, double deadrise) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => At(trim, length, deadrise));

    private sealed record Wings(AirfoilCurve[] Airfoils) : IModelData
    {
        public Calibrated? Refit(in Condition condition) => null;
    }
}
