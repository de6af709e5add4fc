using Planing.Validation.Datasets;
using Planing.Validation.Reading;
using Planing.Validation.Screening;
using static Planing.Validation.Tests.Given;

namespace Planing.Validation.Tests;

/// <summary>What a file says outside its columns. The rows are stand-ins, for these tests only.</summary>
public class ParticularsTests
{
    private const string Names = "Speed (m/s),Trim (deg),Resistance (N)\n";
    private const string First = "4,6,16\n6,5,19\n";
    private const string Second = "4.1,4,11\n";
    private const string Opening = $"# mass 10 kg, LCG 480 mm\n{Names}{First}";

    private static readonly Descriptor Hull = Descriptor
        .None.With(Field.Deadrise, 20.0)
        .With(Field.Beam, "0.25 m")
        .With(Field.LoaLength, "1.2 m")
        .With(Field.Density, "1000 kg/m3")
        .With(Field.Viscosity, "1e-6 m2/s");

    private static readonly Descriptor Loaded = Hull.With(Field.Weight, "10 kg").With(Field.LcgLength, "480 mm");

    [Theory]
    [InlineData("Displacement (kg),10\nLCG from transom (mm),480")]
    [InlineData("Tank test 7\nDate,2024-05-01\nMass,10,kg\nLCG,0.48,m,from transom\nWater temperature (C),18")]
    [InlineData("Mass,kg,10\nLCG,mm,480")]
    [InlineData("Mass:,10 kg,,LCG:,720 mm,from bow")]
    [InlineData(",Weight [N],98.0665,LCG [mm],480,Scale,8")]
    [InlineData("Model mass = 10kg; LCG = 40 % LOA from transom")]
    [InlineData("mass 10 kg, LCG 480 mm,")]
    [InlineData("# Condition 1: mass 10 kg, LCG 480 mm")]
    [InlineData("# Calm water, with a mass of 10 kg and the LCG at 480 mm from the transom")]
    [InlineData("Model 5631 - m = 10 kg - LCG 480 mm")]
    [InlineData("Particular,Symbol,Value,Unit\nDisplacement,Δ,10,kg\nLongitudinal CG,LCG,480,mm\n")]
    [InlineData("Displacement (litres),10\nLCG (mm aft of midship),120")]
    [InlineData("% weight=22.046lb  lcg=18.9in")]
    [InlineData("# Δ = 10 kg (fresh water), LCG = 480 mm forward of the transom")]
    [InlineData("# Displaced volume: 0.01 m3\n# Displacement: 10 kg\n# LCG/b = 1.92")]
    [InlineData("# CΔ = 0.64\n# Centre of gravity: 48 cm from transom")]
    [InlineData("Mass (kg),LCG (mm),Beam (m),Deadrise (deg)\n10,480,0.25,20")]
    [InlineData("Weight,LCG,Hull\nkg,mm,\n10,480,A")]
    [InlineData("Full scale\nDisplacement (t),5.12\nLCG (m),3.84\nModel\nDisplacement (kg),10\nLCG (m),0.48")]
    [InlineData(",Model,Ship\nDisplacement (kg),10,5120\nLCG (m),0.48,3.84")]
    [InlineData("Particular,Unit,Full scale,Model\nDisplacement,kg,5120,10\nLCG,m,3.84,0.48")]
    [InlineData("All-up weight: 10 kg\nC.G. 480 mm forward of transom")]
    [InlineData("Ship displacement (t),5.12\nBallast mass (kg),2\nMass (kg),10\nLCG (mm),480\nTrim (deg),0.5")]
    public void ParticularsAboveTheTableHoldForEveryRun(string above)
    {
        var text = $"{above}\n{Names}{First}";
        foreach (var dataset in new[] { Data(text, Hull), Data(text, Loaded), Data(Workbook.Of(TestSheet.Of(text)), Hull) })
        {
            AssertLoads(dataset, (10, 0.48), (10, 0.48));
        }

        Assert.Contains(Data(text, Hull).Table.Notes, note => note.ForTool.Contains("for every run"));
    }

    [Theory]
    [InlineData("Masse;x\nMass (kg);10,0\nLCG (m);0,48\nSpeed (m/s);Trim (deg);Resistance (N)\n4,0;6;16\n6,0;5;19")]
    [InlineData("Mass: 10 kg\nLCG: 480 mm\nballast mass 2 kg\n\nSpeed (m/s)  Trim (deg)  Resistance (N)\n4.0          6           16\n6.0          5           19")]
    [InlineData("# mass 10 kg LCG 480 mm\nSpeed[m/s] Trim[deg] Drag[N]\n4.0 6 16\n6.0 5 19")]
    [InlineData($"{Names}mass 10 kg, LCG 480 mm\n{First}")]
    [InlineData($"{Names}{First}Mass (kg),10\nLCG (mm),480")]
    [InlineData("Speed (m/s),Trim (deg),Resistance (N),,Mass (kg),10\n4,6,16,,LCG (mm),480\n6,5,19,,,")]
    public void SoTheyDoInOtherLayouts(string text) => AssertLoads(Data(text, Hull), (10, 0.48), (10, 0.48));

    [Fact]
    public void AFileCanGiveAllThatItNeeds()
    {
        const string above = "Chine beam (mm),250\nDeadrise at transom,20,deg\nWater density (kg/m3),999\nKinematic viscosity (m2/s),1.1e-6\nVCG above keel (mm),60\n";
        var boat = BoatScreen.Run(Data(above + Opening, Descriptor.None)).First().Boat;
        Assert.Equal((0.25, 20, 999, 1.1e-6, 0.06), (boat.Beam, boat.Section.Deadrise.Degrees, boat.Density, boat.Viscosity, Math.Round(boat.Vcg, 9)));
    }

    [Theory]
    [InlineData("Mass (kg),10,5120")]
    [InlineData("Mass,10")]
    [InlineData("# mass 8 to 10 kg")]
    [InlineData("# mass 10 kg, full scale")]
    [InlineData("# mass 10 kg for one side")]
    [InlineData("# Weight 1,262 N")]
    [InlineData("# Case A: mass 10 kg\n# Case B: mass 7 kg")]
    public void AnUnclearOneIsNotGuessed(string above) => AssertRefused(() => Data($"{above}\n# LCG 480 mm\n{Names}{First}", Hull), "no weight");

    [Theory]
    [InlineData("# LCG 120 mm aft of the step")]
    [InlineData("LCG,120,mm,from station 4")]
    [InlineData("# LCG = 40 %")]
    public void NorIsADatumDropped(string above) => Assert.Throws<InputException>(() => Data($"{above}\n# mass 10 kg\n{Names}{First}", Hull));

    [Fact]
    public void AnOptionThatContradictsOneIsUsedWithAWarningThatCanBeAnswered()
    {
        var lighter = Hull.With(Field.Weight, "7 kg");
        var dataset = Data(Opening, lighter);
        Assert.Contains("'mass' on line 1 is 10 kg, but an option", dataset.Table.Warnings.Single().ForTool);
        Assert.Equal(7, Loads(dataset)[0].Mass, 6);
        AssertLoads(Data(Opening, lighter, new() { Columns = new Dictionary<string, string> { ["mass"] = "ignore" } }), (7, 0.48), (7, 0.48));

        // The file gives no decimals.
        AssertLoads(Data(Opening, Hull.With(Field.Weight, "10.3 kg")), (10.3, 0.48), (10.3, 0.48));
    }

    [Fact]
    public void OptionsThatStateAQuestionGiveWayToTheFile()
    {
        var loader = new DatasetLoader { Defaults = Hull.With(Field.Weight, "5 t"), WarnOfUnusedDefaults = false };
        AssertLoads(loader.Assemble("runs", null, Text(Opening), null, Origin.File), (10, 0.48), (10, 0.48));
    }

    [Theory]
    [InlineData($"{Opening}# Condition 2: mass 7 kg, LCG 400 mm\n{Second}", 7, 0.4)]
    [InlineData($"{Opening}# LCG = 0.4 m\n{Second}", 10, 0.4)]
    [InlineData($"{Opening}Condition 2: mass 7 kg, LCG 400 mm\n{Second}", 7, 0.4)]
    [InlineData($"{Opening}Mass (kg),7\n{Second}# end", 7, 0.48)]
    [InlineData($"Loading A\nMass (kg),10\nLCG (mm),480\nTemp (C),18\n{Names}{First}\nLoading B\nMass (kg),7\nLCG (mm),400\nTemp (C),19\n{Names}{Second}", 7, 0.4)]
    [InlineData($"# mass 10 kg, LCG 480 mm\nRun,{Names}A,4,6,16\nB,6,5,19\nMass (kg),7\nC,{Second}", 7, 0.48)]
    public void EachBlockHasItsOwn(string text, double mass, double lcg)
    {
        AssertLoads(Data(text, Hull), (10, 0.48), (10, 0.48), (mass, lcg));
        AssertLoads(Data(Workbook.Of(TestSheet.Of(text.Replace(" = ", ": "))), Hull), (10, 0.48), (10, 0.48), (mass, lcg));
        Assert.NotEmpty(Data(text, Loaded).Table.Warnings);
    }

    [Theory]
    [InlineData("# mass 7 kg")]
    [InlineData("# LCG moved aft")]
    [InlineData("# added 2 kg of lead")]
    [InlineData("# heavy condition")]
    [InlineData("# ballast shifted 50 mm forward")]
    [InlineData("// CG now at 35 %")]
    [InlineData("# trim tabs 5 deg down")]
    [InlineData("# deadrise = 10")]
    public void ACommentThatMayChangeTheRunsIsNeverPassedOver(string comment)
    {
        var text = $"{Names}{First}{comment}\n{Second}";
        Assert.Contains("a comment on line 4 seems to set", Data(text, Loaded).Table.Warnings.Single().ForTool);
        Assert.Empty(Data(text, Loaded, new() { SkipNotes = true }).Table.Warnings);
    }

    [Theory]
    [InlineData("# load cell zeroed, 2 runs repeated")]
    [InlineData("# speed 7 m/s aborted")]
    [InlineData("# lunch")]
    public void AnotherIs(string comment) => Assert.Empty(Data($"{Names}{First}{comment}\n{Second}", Loaded).Table.Warnings);

    [Theory]
    [InlineData($"{Names}{First}Mass (kg),7\n{Second}")]
    [InlineData($"{Opening}mass 7 kg with spray rails\n{Second}")]
    [InlineData($"Hull 1\n{Names}{First}Hull 2\n{Names}{Second}")]
    [InlineData($"Mass (kg),10\nWith flaps of type 1\n{Names}{First}Mass (kg),7\nWith flaps of type 2\n{Names}{Second}")]
    [InlineData($"Mass (kg),10\n{Names}{First}Mass (kg),7,8\n{Names}{Second}")]
    public void TextBetweenRunsThatIsNotWhollyReadStops(string text) => Assert.Throws<InputException>(() => Data(text, Loaded));

    [Theory]
    [InlineData("Tab angle (deg),5", 1)]
    [InlineData("# interceptor height 2 mm", 1)]
    [InlineData("Tab angle (deg),0", 0)]
    [InlineData("Tab. 3: runs without tabs", 0)]
    public void ATabAboveTheTableDrawsAWarning(string above, int warnings) => Assert.Equal(warnings, Data($"{above}\n{Names}{First}", Loaded).Table.Warnings.Count);

    [Fact]
    public void AStaticTrimAboveTheTableIsAddedToAChangeOfTrim()
    {
        var dataset = Data($"Static trim (deg),1.5\n{Names.Replace("Trim", "Trim change")}{First}", Loaded);
        Assert.Equal([7.5, 6.5], BoatScreen.Run(dataset).Select(row => row.TrimDeg));
        Assert.Contains("may or may not include", Data($"Static trim (deg),1.5\n{Names}{First}", Loaded).Table.Warnings.Single().ForTool);
    }

    [Fact]
    public void ARunIsNeverTakenForTheTitleThatItResembles() =>
        Assert.Equal(2, Data($"Test 5\nRun,{Names}Test 6,4,6,16\nTest 7,6,-,19", Loaded).RowCount);

    [Fact]
    public void AFixedTrimTableTakesOnlyWhatItHasAUseFor()
    {
        var dataset = Data($"Deadrise: 0 deg\nModel weight: 3 kg\nLCG: 0.2 m\nLength: 0.9 m\nSpeed: 9 m/s\n{Clean}", Descriptor.None);
        AssertClean(dataset);
        Assert.Empty(dataset.Table.Warnings);
        AssertClean(Data($"Beam: 0 m\nViscosity (m2/s): 1.14\n# air: rho = 1.2 kg/m3\n{Clean}"));
        Assert.Equal(Data(Clean).Hash, Data($"Deadrise: 0 deg\nLOA: 0.9 m\n{Clean}").Hash);
        Assert.Equal([8, 12], Screen.Run(Data("cv,lm_b,cl_area\n# trim = 8\n18,1.29,0.1195\n# trim = 12\n18,1.62,0.1781")).Select(point => point.TrimDeg));
    }

    [Theory]
    [InlineData("# symmetry plane: half model, mass and forces are for one side", true)]
    [InlineData("Half-hull RANS results", true)]
    [InlineData("# forces per side", true)]
    [InlineData("# symmetryPlane at y = 0; forces not doubled", true)]
    [InlineData("# half domain, forces must be multiplied by 2", true)]
    [InlineData("# symmetry used, forces not doubled", true)]
    [InlineData("# half model; the mass is for the whole hull", true)]
    [InlineData("# half model, forces doubled", false)]
    [InlineData("# full model, no symmetry plane", false)]
    [InlineData("# first half of the campaign", false)]
    public void ANoteOfAHalfModelDrawsAWarning(string note, bool warns)
    {
        Assert.Equal(warns, Data($"{note}\n{Names}{First}", Loaded).Table.Warnings.Any(warning => warning.ForTool.Contains("half model")));
        Assert.Equal(warns, Data($"{Names}{First}# {note}", Loaded).Table.Warnings.Any());
        Assert.Empty(Data($"{note}\n{Names}{First}", Loaded, new() { SkipNotes = true }).Table.Warnings);
    }

    [Theory]
    [InlineData("# half model", null, "Mass Resistance")]
    [InlineData("# half model: the drag is for one side", null, "Resistance")]
    [InlineData("# half model", "Resistance", "")]
    [InlineData("# half model", "Mass", "Resistance")]
    [InlineData("# mass and forces are for one side", "Resistance", "Mass")]
    public void OnlyWhatIsStillInDoubtIsOfferedForDoubling(string note, string? doubled, string offered)
    {
        var columns = new Dictionary<string, string> { ["Mass"] = "2*weight", ["Resistance"] = "2*drag" };
        var options = new ReadOptions { Columns = columns.Where(pair => pair.Key == doubled).ToDictionary() };
        var table = Data($"{note}\nMass (kg),LCG (mm),{Names}10,480,4,6,16", Hull, options).Table;
        var warnings = string.Concat(table.Warnings.Select(warning => warning.ForTool));
        Assert.Equal(offered, string.Join(' ', columns.Keys.Where(warnings.Contains)));
    }

    [Theory]
    [InlineData("# Trim is measured relative to static trim", "Trim (deg)=trim_change_deg")]
    [InlineData("Trim gauge zeroed before each run", "Trim (deg)=trim_change_deg")]
    [InlineData("# LCG is from midship, positive aft", "LCG (mm)=lcg_aft_of_midship")]
    [InlineData("Interceptors fitted", "bare hull")]
    [InlineData("Mass,7", "lacks a unit")]
    [InlineData("# LCG is from the transom; trim from the horizontal", null)]
    [InlineData("# calm water, with no tabs fitted", null)]
    [InlineData("# tab separated, with units", null)]
    public void ATitleThatBearsOnTheNumbersDrawsAWarning(string title, string? words)
    {
        var text = $"{title}\nLCG (mm),{Names}480,4,6,16\n470,6,5,19";
        var hull = Hull.With(Field.Weight, "10 kg");
        Assert.Equal(words is null ? [] : [true], Data(text, hull).Table.Warnings.Select(warning => warning.ForTool.Contains(words ?? "")));
        Assert.Empty(Data(text, hull, new() { SkipNotes = true }).Table.Warnings);
    }

    [Theory]
    [InlineData("mass now 12 kg", 1)]
    [InlineData("tabs down 5 deg", 1)]
    [InlineData("tabs 0 deg", 0)]
    [InlineData("light spray", 0)]
    public void SoDoesARemarkBesideARun(string remark, int warnings)
    {
        var text = $"Notes,{Names},4,6,16\n{remark},6,5,19";
        Assert.Equal(warnings, Data(text, Loaded).Table.Warnings.Count);
        Assert.Empty(Data(text, Loaded, new() { Columns = new Dictionary<string, string> { ["Notes"] = "ignore" } }).Table.Warnings);
    }

    private static List<(double Mass, double Lcg)> Loads(Dataset dataset) =>
        [.. BoatScreen.Run(dataset).Select(row => (row.Boat.Weight / Similarity.Gravity, row.Boat.Lcg))];

    private static void AssertLoads(Dataset dataset, params (double Mass, double Lcg)[] expected)
    {
        Assert.Empty(dataset.Table.Warnings);
        Assert.Equal(expected, Loads(dataset).Select(load => (Math.Round(load.Mass, 2), Math.Round(load.Lcg, 3))));
    }
}
