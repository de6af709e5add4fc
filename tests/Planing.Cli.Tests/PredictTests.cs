using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

public sealed class PredictTests : IDisposable
{
    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    /// <summary>OpenPlaning 0.4.8 gives cl_beam 0.0781421 for τ 4°, λ 2, CV 3 and β 10°. With a 2 m beam, CV 3 is 13.28607 m/s.</summary>
    [Fact]
    public void LiftInNewtonsIsTheCoefficientTimesPressureAndBeamSquared()
    {
        var savitsky = Succeed("predict --trim 4 --deadrise 10 --length-beam 2 --cv 3 --beam 2m --density 1025kg/m3 --format json")
            .Json.Model("predictions", "savitsky");
        Near.Equal(0.0781421 * 1025 / 2 * 13.28607 * 13.28607 * 4, savitsky.Number("lift_n"), 1e-5);
    }

    /// <summary>Re = 20·5/1e-6 = 1e8, where the Schoenherr line has Cf = 0.002072: 0.242/√Cf and log₁₀(Re·Cf) are both 5.316.</summary>
    [Fact]
    public void FrictionIsTakenAtTheReynoldsNumberOfTheWettedLength()
    {
        var shuford = Succeed("predict --trim 4 --deadrise 0 --length 5m --beam 2m --speed 20m/s --viscosity 1e-6m2/s --format json")
            .Json.Model("predictions", "shuford");
        Near.Equal(0.002072, shuford.Number("cd_area") - shuford.Number("cl_area") * 0.0699268, 5e-4);
    }

    [Fact]
    public void ATableOfConditionsGivesALineForEachRow()
    {
        var table = _temp.Write("sweep.txt", "Trim;V (m/s);lm (m)\n4;13,28607;4\n-2;13,28607;4\n6;20;3\n");
        var outcome = Succeed("predict --deadrise 10 --beam 2m --model savitsky --conditions", table);
        var lines = outcome.Output.TrimEnd().Split('\n').Select(line => line.Split(',')).ToList();
        var column = Array.IndexOf(lines[0], "cl_beam.savitsky");
        Assert.Equal(4, lines.Count);
        Near.Equal(0.0781421, double.Parse(lines[1][column], null), 1e-5);
        Assert.Equal(("quarantined", ""), (lines[2][6], lines[2][column]));
        Assert.Contains("no prediction for row 2", outcome.Error);

        var third = Succeed("predict --deadrise 10 --beam 2m --format json --conditions", table).Json.GetProperty("conditions")[2];
        var alone = Succeed("predict --deadrise 10 --beam 2m --trim 6 --speed 20m/s --length 3m --format json").Json;
        Assert.Equal(alone.Model("predictions", "shuford").Number("cl_area"), third.Model("predictions", "shuford").Number("cl_area"));
    }

    [Fact]
    public void ATableOfConditionsSaysWhereAFitOrAModelDoesNotReach()
    {
        var table = _temp.Write("sweep.csv", "trim,cv,lm_b\n8,12,3\n");
        Succeed("fit shuford-1e --save", _temp["rounded.json"]);
        var untested = Run("predict --deadrise 20 --strict --conditions", table, "--chine", _temp["rounded.json"]);
        Assert.Equal(1, untested.Exit);
        Assert.Contains("row 1 is outside the range that the chine file was tested in", untested.Error);
        Assert.Contains("perry gives no number for any row", Succeed("predict --deadrise 20 --model perry --conditions", table).Error);
    }
}
