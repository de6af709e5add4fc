using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>Conversions and uncertainties of one row, against values worked from their definitions.</summary>
public class RowValuesTests
{
    private static readonly double Root3 = Math.Sqrt(3);

    /// <summary>A triangle 0.2 m wide and 0.6 m long has 0.06 m², on which 10 m/s gives ½ρV²·S = 3,000 N. CV² is 50.986.</summary>
    [Theory]
    [InlineData("lift (N),drag (N)", "300,60")]
    [InlineData("cl_beam,cd_beam", "0.15,0.03")]
    [InlineData("c_delta,c_r", "3.82394,0.764787")]
    public void ATriangleHasHalfTheAreaOfItsRectangle(string names, string cells)
    {
        var table = $"trim,speed (m/s),lm (m),{names}\n8,10,0.6,{cells}";
        var rectangle = Flat with { Beam = "0.2m", Density = "1000kg/m3" };
        var row = Data(table, rectangle with { Planform = Planform.Triangular }).Rows().At(0);
        Near.Equal(0.1, row[Variable.Lift], 1e-5);
        Near.Equal(0.02, row[Variable.Drag], 1e-5);
        Near.Equal(0.05, Data(table, rectangle).Rows().At(0)[Variable.Lift], 1e-5);
    }

    /// <summary>At 10 m/s on 0.2 m by 0.6 m, ½ρV²·S is 6,000 N, so CD 0.02 is 120 N. Drag goes as the square of speed.</summary>
    [Theory]
    [InlineData("drag", "3 N", 3.0 / 120)]
    [InlineData("drag", "2%", 0.02)]
    [InlineData("speed", "0.1 m/s", 0.02)]
    [InlineData("lift", "3 N", 0)]
    public void DragAnswersToItsOwnLimits(string key, string limit, double expected) =>
        Near.Equal(expected / Root3, Stated((key, limit)).Drag(Run(12), 0.02, 0.2, 1000), 1e-9);

    /// <summary>Drag as Shuford's lift force times τ, differentiated numerically.</summary>
    [Fact]
    public void DragAnswersToTrimAndLengthThroughTheLift()
    {
        static double Force(double trim, double length) => ShufordLift(At(trim, length)) * length * trim;

        var byTrim = Math.Log(Force(12.001, 3) / Force(11.999, 3)) / 0.002 * 0.15;
        var byLength = Math.Log(Force(12, 3.001) / Force(12, 2.999)) / 0.002 * (0.01 / 0.2);
        var accuracy = Stated(("trim", "0.15"), ("length", "1 cm"), ("drag", "3 N"));
        var expected = Math.Sqrt(byTrim * byTrim + byLength * byLength + 0.025 * 0.025) / Root3;
        Near.Equal(expected, accuracy.Drag(Run(12), 0.02, 0.2, 1000), 1e-6);
    }

    /// <summary>CL 0.1 is 600 N, so at 60° the normal force is 1,200 N. It acts at 0.75 of 0.6 m, and so has 540 N·m.</summary>
    [Fact]
    public void TheCenterAnswersToMomentLiftAndLength()
    {
        var accuracy = Stated(("moment", "10.8 N*m"), ("lift", "18 N"), ("length", "36 mm"), ("speed", "5%"), ("drag", "5%"));

        // 2 %, 3 % and 6 % add in squares to 7 %.
        Near.Equal(0.07 / Root3, accuracy.Center(Run(60), 0.75, 0.1, 0.2, 1000), 1e-9);
    }

    private static Condition Run(double trim) => At(trim, 3, cv: 10 / Math.Sqrt(9.80665 * 0.2));

    private static Accuracy Stated(params (string Key, string Limit)[] limits) => Accuracy.Parse(limits.ToDictionary())!;
}
