using System.Text.Json;
using Planing.Validation;
using static Planing.Cli.Tests.Tool;

namespace Planing.Cli.Tests;

/// <summary>Sea trials as owners write them down. Every trial here is made up.</summary>
public sealed class SeaTrialTests : IDisposable
{
    private const double Knot = 1852.0 / 3600;
    private const string Runabout = "boat --weight 3t --beam 2.2m --deadrise 18 --lcg 2.8m --vcg 0.6m";
    private const string AtPower = $"{Runabout} --power 245kW --efficiency 0.55";
    private const string Trial = "RPM,GPS speed (kn),Shaft power (kW),Fuel (l/h),Running angle (deg)\n3000,20,95,28,4.3\n4000,28,155,45,3.4\n5000,35,245,70,2.6\n";
    private const string Loaded = "Speed (kn),Power (kW),Weight (kg),LCG (m)\n20,95,3000,2.8\n28,155,3000,2.8\n35,245,3000,2.8\n";

    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData("--efficiency 0.5")]
    [InlineData("--efficiency 0.6 --windage 3m2")]
    [InlineData("--efficiency 0.55 --spray --tab-chord 0.2m --tab-span 0.6m --tab-angle 3")]
    public void TheTrialsPowerGivesTheTrialsSpeed(string options) => Near.Equal(35, Knots($"{Runabout} --power 245kW {options}", Trial), 0.01);

    /// <summary>Each is 35 kn with 245 kW.</summary>
    [Theory]
    [InlineData("SOG (mph),Brake power (hp)\n40.28,328.5\n")]
    [InlineData("Speed over ground [km/h];Engine power [PS]\n64,82;333,1\n")]
    [InlineData("speed_m_s,power_kW\n18.01,245\n")]
    [InlineData("RPM,Knots,Total SHP,GPH\n5000,35,328.5,18\n")]
    [InlineData("Engine,Boat speed,Power,Fuel\nrpm,kn,hp,gph\n5000,35,328.5,18\n")]
    [InlineData("Speed (kn)\tPB (W)\n35\t245000\n")]
    [InlineData("Speed,Shaft power\n35 kn,245 kW\n")]
    [InlineData("MPH,Knots,Power (bkW),Power (hp),Load (%),Trim (%)\n40.28,35,245,328.5,98,40\n")]
    [InlineData("Mean speed (kn),Power (kW),All-up (kg)\n35,245,3000\n")]
    [InlineData("STW (kn),SOG (kn),kW\n35,36.5,245\n")]
    [InlineData("Speed (kn),Port power (kW),Stbd power (kW),Total power (kW)\n35,120,125,245\n")]
    public void OtherNamesUnitsAndLayoutsAreRead(string trial) => Near.Equal(35, Knots($"{AtPower} --strict", trial), 0.005);

    [Fact]
    public void RoughnessAndAirAreNotAddedToAMeasuredResistance()
    {
        var entry = Entry($"{Runabout} --speed 34kn --windage 3m2", "Speed (kn),Trim (deg),Resistance (kN)\n20,5.0,4.9\n27,3.8,5.6\n34,2.9,6.8\n");
        Near.Equal(6800, entry.GetProperty("models")[0].Number("resistance_n"), 0.01);
    }

    [Fact]
    public void ALargerEngineIsFasterAndAHeavierBoatSlower()
    {
        Assert.InRange(Knots($"{Runabout} --power 300kW --efficiency 0.55", Loaded), 37, 40);
        Assert.InRange(Knots(AtPower.Replace("3t", "3.6t"), Loaded), 31, 34.7);
        Assert.InRange(Knots(AtPower.Replace("2.8m", "2.5m"), Loaded), 35.3, 39);
        Assert.Contains("least resistance", Ask($"{Runabout.Replace("2.8m", "2.4..3m")} --speed 28kn --efficiency 0.55", Loaded).Output);
    }

    [Fact]
    public void TheOutputSaysWhatIsTakenFromTheBoat()
    {
        Assert.Contains("gives no weight or LCG", Ask(AtPower, Trial).Output);
        Assert.Contains("gives no LCG,", Ask(AtPower, $"Weight,3000 kg\n\n{Trial}").Output);
        Assert.Contains("gives no weight,", Ask(AtPower, Loaded.Replace("155,3000", "155,")).Output);
        Assert.DoesNotContain("gives no", Ask(AtPower, Loaded).Output);
    }

    [Fact]
    public void EachRunThatIsLeftOutHasAReason()
    {
        var outcome = Ask(AtPower, "Speed (kn),Power (kW)\n5,8\n20,\n28,-3\n35,245\n");
        Assert.Matches("line 2 .*too slow to be on the hump.*\n.*line 3 is left out, because it gives neither.*\n.*line 4 .* power must be above zero", outcome.Error);
        Assert.Contains("aligned to 1 run of the sea trial", outcome.Output);
    }

    [Fact]
    public void OppositeRunsAtOnePowerAreAveraged()
    {
        const string bothWays = "Speed (kn),Power (kW)\n27,155\n29,155\n34,245\n36,245\n";
        Assert.Equal(Knots(AtPower, "Speed (kn),Power (kW)\n28,155\n35,245\n"), Knots(AtPower, bothWays), 1e-4);
        Assert.Matches("aligned to 2 runs(.|\n)*4 rows make 2 runs", Ask(AtPower, bothWays).Output);
    }

    [Fact]
    public void CloseSettingsOfTheThrottleAreNotAveragedAndContradictionsAreNamed()
    {
        Assert.Contains("aligned to 3 runs", Ask(AtPower, "Speed (kn),Power (kW)\n19,150\n22,152\n25,154\n").Output);
        Assert.Contains("disagree with one another", Ask(AtPower, "Speed (kn),Power (kW)\n20,95\n20.5,245\n35,245\n").Error);
    }

    /// <summary>The theory gives this boat a hump that needs more than the trial's power, but the trial shows that it got over.</summary>
    [Fact]
    public void ALighterBoatIsNoSlowerThanOnItsTrial()
    {
        double At(string weight) =>
            Knots($"boat --weight {weight} --beam 2.2m --deadrise 12 --vcg 0.6m --lcg 1.8m --efficiency 0.55 --power 120kW", "Speed (kn),Power (kW),Weight (kg)\n24,120,4000\n");

        Near.Equal(24, At("4t"), 0.02);
        Assert.InRange(At("3.85t"), 24, At("3.5t"));
    }

    /// <summary>40 kW at 20 kn means 2.1 kN, but the pressure drag at 5.3° is 2.7 kN.</summary>
    [Fact]
    public void ARunBelowThePressureDragDrawsAWarning() =>
        Assert.Matches("less than the pressure drag.*all engines", Ask(AtPower, "Speed (kn),Power (kW)\n20,40\n35,200\n").Error);

    [Fact]
    public void ACopyOfATrialCountsOnce()
    {
        var outcome = Succeed(AtPower, "--trial", _temp.Write("a.csv", Trial), "--trial", _temp.Write("b.csv", Trial));
        Assert.Matches("b.csv: each of lines 2–4 .*copy.*a.csv", outcome.Error);
        Assert.Contains("aligned to 3 runs", outcome.Output);
    }

    [Theory]
    [InlineData("RPM,Speed (kn),Fuel (l/h)\n5000,35,70\n", "Engine speed, fuel flow and effective power are not converted")]
    [InlineData("Speed (kn),Effective power (kW)\n35,135\n", "not converted to shaft power")]
    [InlineData("Speed (kn),Power per engine (kW)\n35,122.5\n", "=2*shaft_power [kW]")]
    [InlineData("Speed (kn),Power (hp/engine)\n35,164\n", "=2*shaft_power [hp]")]
    [InlineData("Speed (kn),Power (kW) each\n35,122.5\n", "power of one engine")]
    [InlineData("Speed (kn),Power (kW)\n,per engine\n35,122.5\n", "power of one engine")]
    [InlineData("Speed,Power\nkn,kW/engine\n35,122.5\n", "power of one engine")]
    [InlineData("Speed (kn),Port power (kW),Stbd power (kW)\n35,120,125\n", "Total power")]
    [InlineData("Speed (kn),Left engine (kW),Right engine (kW)\n35,120,125\n", "Total power")]
    [InlineData("Speed (kn),Power\n35,245\n", "it has no unit")]
    [InlineData("Speed (kn),Power (kW),Weight\n35,245,3000\n", "it has no unit")]
    [InlineData("RPM,Power (kW)\n5000,245\n", "needs the boat's speed")]
    [InlineData("Speed (kn),Power (kW)\n5,8\n", "too slow")]
    [InlineData("Speed (kn),Power (kW)\n35,245000\n", "greater than the boat's weight")]
    public void ATrialThatCannotBeUsedExitsTwoAndSaysWhatIsNeeded(string trial, string remedy)
    {
        var outcome = Run(AtPower, "--trial", _temp.Write("trial.csv", trial));
        Assert.Equal((2, ""), (outcome.Exit, outcome.Output));
        Assert.Contains(remedy, outcome.Error);
    }

    [Theory]
    [InlineData("Speed (kn),Power (hp/engine)\n35,164.25\n", "Power (hp/engine)=2*shaft_power [hp]")]
    [InlineData("Speed (kn),Power per engine (kW)\n35,122.5\n", "Power per engine (kW)=2*shaft_power [kW]")]
    public void ThePowerOfOneEngineCanBeMultiplied(string trial, string mapping) => Near.Equal(35, Knots($"{AtPower} --strict", trial, "--column", mapping), 0.005);

    [Theory]
    [InlineData("# Twin 200 hp outboards\nSpeed (kn),Power (kW)\n35,180\n")]
    [InlineData("Power is per engine\nSpeed (kn),Power (kW)\n35,180\n")]
    [InlineData("Speed (kn),Power (kW),Engines\n35,180,2\n")]
    [InlineData("Engines:,2\nSpeed (kn),Power (kW)\n35,180\n")]
    [InlineData("Speed (kn),Power (kW)\n35,180\n\nPower is per engine\n")]
    [InlineData("Speed (kn),Power (kW),Note\n35,180,per engine\n")]
    [InlineData("Speed (kn),Power (kW),Power 2 (kW)\n35,180,180\n")]
    public void WordsAboutSeveralEnginesDrawAWarning(string trial)
    {
        Assert.Contains("is read as the power of all engines together", Ask(AtPower, trial).Error);
        Assert.DoesNotContain("warning", Ask(AtPower, trial, "--column", "Power (kW)=1*shaft_power").Error);
    }

    [Theory]
    [InlineData($"{Runabout} --speed 30kn", "needs --efficiency")]
    [InlineData($"{AtPower} --align fridsma-1969", "--align and --trial")]
    [InlineData("boat --weight 3t --beam 2.2m --deadrise 18 --lcg 2.4..3m --vcg 0.6m --speed 30kn --efficiency 0.5", "the boat's LCG is a range")]
    public void OptionsThatDoNotSuitATrialExitTwo(string line, string remedy)
    {
        var outcome = Run(line, "--trial", _temp.Write("trial.csv", Trial));
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(remedy, outcome.Error);
    }

    [Theory]
    [InlineData(Trial, 0)]
    [InlineData("Weight (kg),Speed (kn),Trim (deg),Power (kW)\n3000,35,2.6,245\n", 0)]
    [InlineData("Speed (kn),Power (kW)\n35,245\n", 2)]
    public void AlignPointsToTrialWhenItSeesPower(string trial, int exit)
    {
        var outcome = Run(AtPower, "--align", _temp.Write("trial.csv", trial));
        Assert.Equal(exit, outcome.Exit);
        Assert.Matches("power in '.*--trial", outcome.Error);
    }

    /// <summary>A tank's table often lists the full-size boat's speed and power beside the model's own.</summary>
    [Fact]
    public void ATrialsColumnsAreNotReadFromOtherTables()
    {
        const string hull = "check --deadrise 20 --beam 9in --density 1000kg/m3 --weight 71N --lcg 0.47m";
        var file = _temp.Write("tank.csv", "V (m/s),Trim (deg),RT (N),Boat speed (kn),Power (kW),Drag kW,Running angle (deg)\n4,4.1,11,27,n/a?,1,4\n");
        Assert.Contains("ignored 'Boat speed (kn)', 'Power (kW)', 'Drag kW', 'Running angle (deg)'", Succeed(hull, file).Error);
    }

    [Fact]
    public void TheManualsLibraryExampleGivesTheTrialsSpeed()
    {
        var path = Repository.Path("docs/examples/sea-trial.csv");
        var boat = new Boat(Si.Force("3 t"), beam: 2.2, Section.Vee(Angle.FromDegrees(18)), lcg: 2.8, vcg: 0.6);
        var options = new BoatOptions { Trial = new BoatRuns(boat).AsTrial(path), Efficiency = 0.55 };
        var topSpeed = BoatStudy.AtPower(boat, Si.Power("240 kW"), options).Speeds[0].Speed;
        Near.Equal(35 * Knot, topSpeed, 0.005);

        var shown = File.ReadAllText(Repository.Path("docs/sea-trials.md")).Split("```csharp")[1].Split("```")[0];
        var compiled = File.ReadAllText(Repository.Path("tests/Planing.Cli.Tests/SeaTrialTests.cs"));
        Assert.All(shown.Split('\n', StringSplitOptions.TrimEntries), line => Assert.Contains(line, compiled));
    }

    private Outcome Ask(string line, string trial, params string[] more) => Succeed(line, ["--trial", _temp.Write("trial.csv", trial), .. more]);

    private JsonElement Entry(string line, string trial, params string[] more) => Ask($"{line} --format json", trial, more).Json.GetProperty("speeds")[0];

    private double Knots(string line, string trial, params string[] more) => Entry(line, trial, more).Number("speed_m_s") / Knot;
}
